package org.foragewatch.formats.nativetables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;

/** A wide table with a row for each year, and a column for each metric or for each stock. */
final class YearsDownTable implements TableFormat {

    private static final List<String> LABELS = List.of("stock", "year", "metric", "unit", "units", "assessmentyear");

    @Override
    public String name() {
        return "native/years-down";
    }

    @Override
    public List<String> required(Options options) {
        return List.of("year");
    }

    @Override
    public boolean accepts(Header header, Options options) {
        List<Integer> columns = valueColumns(header);
        boolean saysWhat = !header.has("stock")
                || (!header.has("metric")
                        && (options.metric() != null || !metricColumns(header).isEmpty()));
        return !header.has("value") && !columns.isEmpty() && saysWhat && header.hasYearsBelow(header.find("year"));
    }

    @Override
    public void read(Table table, Intake intake) {
        Options options = intake.options();
        Header header = table.header();
        boolean byMetric = !header.has("metric")
                && options.column().isEmpty()
                && !metricColumns(header).isEmpty();
        boolean byStock = !byMetric && !header.has("stock") && options.stock().isEmpty();
        if (byStock && !header.has("metric") && options.metric() == null) {
            throw new BadFileException(
                    header.row(),
                    "metric",
                    "The headings name no metric. If they are stocks, set the option metric. "
                            + "If they are the indices of one stock, as in a JABBA file, set the options stock and column");
        }
        if (!byStock && !header.has("stock")) {
            options.requiredStock();
        }
        List<Integer> columns = byMetric
                ? metricColumns(header)
                : byStock && options.column().isEmpty()
                        ? valueColumns(header)
                        : List.of(options.pick(header, valueColumns(header)));
        Map<Integer, Optional<MetricHeading>> headings = new LinkedHashMap<>();
        columns.forEach(column ->
                headings.put(table.use(column), byStock ? Optional.empty() : MetricHeading.of(header.name(column))));
        int year = table.column("year");
        RowLabels labels = new RowLabels(table, intake, table.column("stock"), table.column("metric"));
        table.forEachRow(row -> {
            int when = row.year(year);
            headings.forEach((column, heading) -> {
                String stock = byStock ? Cells.unescape(header.name(column)) : labels.stock(row);
                labels.add(row, column, stock, heading.or(() -> labels.metric(row)), when);
            });
        });
    }

    private static List<Integer> valueColumns(Header header) {
        return header.named()
                .filter(column -> !LABELS.contains(Header.key(header.name(column))))
                .boxed()
                .toList();
    }

    private static List<Integer> metricColumns(Header header) {
        return header.named()
                .filter(column -> MetricHeading.of(header.name(column)).isPresent())
                .boxed()
                .toList();
    }
}
