package org.foragewatch.formats.nativetables;

import java.util.ArrayList;
import java.util.List;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;

/** The native series table: a row for each stock, year and metric. */
final class SeriesTable implements TableFormat {

    @Override
    public String name() {
        return "native/series";
    }

    @Override
    public List<String> required(Options options) {
        List<String> required = new ArrayList<>(List.of("stock", "year", "metric", "value"));
        if (!options.stock().isEmpty()) {
            required.remove("stock");
        }
        if (options.metric() != null) {
            required.remove("metric");
        } else if (!options.column().isEmpty()) {
            required.set(required.size() - 1, options.column() + "|value");
        }
        return required;
    }

    /** The values may be headed with their unit, as "Value (kt)". */
    @Override
    public Header interpret(Header header, Options options) {
        Header dated = SeriesHeader.of(header);
        List<Integer> values = dated.named()
                .filter(column -> Header.key(dated.name(column)).startsWith("value"))
                .filter(column -> !dated.isAssigned(column))
                .filter(column -> {
                    HeadingText text = HeadingText.of(dated.name(column));
                    return Header.key(text.name()).equals("value")
                            && text.remarks().isEmpty();
                })
                .boxed()
                .toList();
        return dated.has("value") || values.size() != 1 ? dated : dated.assigning("value", values);
    }

    @Override
    public void read(Table table, Intake intake) {
        int year = table.column("year");
        int value = table.column(intake.options().column() + "|value");
        RowLabels labels = new RowLabels(table, intake, table.column("stock"), table.column("metric"));
        String unit = MetricHeading.unitIn(table.header().fullName(value));
        TotalRows totals = new TotalRows(table, intake);
        table.forEachRow(row -> {
            totals.check(row);
            if (row.endsBefore(value)) {
                row.error(value, "The row ends before this column. Leave the cell empty for a missing year");
            } else {
                String stock = labels.stock(row);
                int when = row.year(year);
                labels.add(row, value, stock, labels.metric(row, unit), when);
            }
        });
    }
}
