package org.foragewatch.formats.stocksmart;

import java.util.List;
import java.util.Map;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;

/** The long table of the stocksmart R package, in snake_case or CamelCase. */
final class LongTable implements TableFormat {

    @Override
    public String name() {
        return "stock-smart/long";
    }

    @Override
    public List<String> required(Options options) {
        return List.of("stock_name", "year", "value", "metric", "description", "units");
    }

    @Override
    public boolean accepts(Header header, Options options) {
        return !header.has("stock");
    }

    @Override
    public void read(Table table, Intake intake) {
        int stock = table.column("stock_name");
        int year = table.column("year");
        int value = table.column("value");
        int metric = table.column("metric");
        int description = table.column("description");
        int unit = table.column("units");
        int assessed = table.column("assessment_year");
        int assessment = table.column("assessment_id");
        Map<String, Integer> copied = Map.of(
                "species", table.column("scientific_name"),
                "common_name", table.column("common_name"),
                "region", table.column("regional_ecosystem"));
        Export export = new Export(intake);
        table.forEachRow(row -> {
            if (row.isMissing(value)) {
                return;
            }
            Parameter parameter = new Parameter(row.requiredText(metric), row.text(description), row.text(unit));
            Export.Id id =
                    new Export.Id(row.requiredText(stock), row.optionalYear(assessed), row.text(assessment), parameter);
            export.add(id, row.year(year), row, value);
            copied.forEach((name, column) -> intake.describe(id.stock(), name, row.text(column)));
        });
        export.store();
    }
}
