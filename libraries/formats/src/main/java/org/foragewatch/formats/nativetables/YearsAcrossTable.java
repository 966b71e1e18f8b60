package org.foragewatch.formats.nativetables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;
import org.foragewatch.formats.text.Years;

/** A wide table with a row for each series and a column for each year. */
final class YearsAcrossTable implements TableFormat {

    @Override
    public String name() {
        return "native/years-across";
    }

    @Override
    public List<String> required(Options options) {
        return List.of("stock|metric|year");
    }

    /** R leaves the corner above its row names empty. */
    @Override
    public Header interpret(Header header, Options options) {
        boolean rowNames = header.row() == 1
                && header.name(0).isEmpty()
                && header.width() > 1
                && years(header).size() == header.width() - 1
                && !header.isAssigned(0)
                && !header.hasNumbersBelow(0);
        return rowNames ? header.assigning("year", List.of(0)) : header;
    }

    @Override
    public boolean accepts(Header header, Options options) {
        // One year beside one label is more likely a line of a title, such as "Year, 2020".
        return years(header).size() > (header.has("stock") && !header.has("year") ? 0 : 1);
    }

    @Override
    public void read(Table table, Intake intake) {
        Options options = intake.options();
        Map<Integer, Integer> years = years(table.header());
        years.keySet().forEach(table::use);
        // In a table turned on its side, the column headed "year" holds whichever label the options leave open.
        int stock = table.column(options.stock().isEmpty() && options.metric() != null ? "stock|year" : "stock");
        int metric = table.column(options.metric() == null ? "metric|year" : "metric");
        if (stock == Header.ABSENT) {
            options.requiredStock();
        }
        if (metric == Header.ABSENT) {
            options.requiredMetric();
        }
        RowLabels labels = new RowLabels(table, intake, stock, metric);
        table.forEachRow(row -> {
            String id = labels.stock(row);
            Optional<MetricHeading> what = labels.metric(row);
            years.forEach((column, year) -> labels.add(row, column, id, what, year));
        });
    }

    /** The year of each column that is headed by one. R writes an X before it. */
    static Map<Integer, Integer> years(Header header) {
        Map<Integer, Integer> years = new LinkedHashMap<>();
        header.named()
                .forEach(column ->
                        years.put(column, Years.read(header.name(column).replaceFirst("^[Xx]", ""))));
        years.values().removeIf(year -> year == Years.NONE);
        return years;
    }
}
