package org.foragewatch.formats.stocksmart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;

/** The download's sheet: labelled rows that describe each column, then a row for each year. */
final class ExportSheet implements TableFormat {

    private static final String STOCK = "Stock Name";

    @Override
    public String name() {
        return "stock-smart/workbook";
    }

    @Override
    public List<String> required(Options options) {
        return List.of(STOCK);
    }

    @Override
    public boolean accepts(Header header, Options options) {
        int labels = header.find(STOCK);
        return header.below().stream()
                .anyMatch(line -> Header.key(line.cell(labels)).equals("parameter"));
    }

    @Override
    public void read(Table table, Intake intake) {
        int labels = table.column(STOCK);
        int years = labels + 1;
        List<Integer> columns = table.header()
                .named()
                .filter(column -> column > years)
                .map(table::use)
                .boxed()
                .toList();
        Map<String, Row> described = new HashMap<>();
        Map<Integer, Export.Id> ids = new HashMap<>();
        Export export = new Export(intake);
        table.forEachRow(row -> {
            if (!row.isMissing(labels)) {
                described.put(Header.key(row.text(labels)), row);
                return;
            }
            int year = row.year(years);
            columns.stream()
                    .filter(column -> !row.isMissing(column))
                    .forEach(column -> export.add(
                            ids.computeIfAbsent(column, absent -> id(table.header(), described, column)),
                            year,
                            row,
                            column));
        });
        export.store();
    }

    private static Export.Id id(Header header, Map<String, Row> described, int column) {
        UnaryOperator<String> text =
                label -> described.containsKey(label) ? described.get(label).text(column) : "";
        Row assessed = described.get("assessmentyear");
        return new Export.Id(
                header.name(column),
                assessed == null ? null : assessed.optionalYear(column),
                String.valueOf(column),
                new Parameter(text.apply("parameter"), text.apply("description"), text.apply("unit")));
    }
}
