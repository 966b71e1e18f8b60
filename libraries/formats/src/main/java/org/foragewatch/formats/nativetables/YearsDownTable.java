package org.foragewatch.formats.nativetables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.text.Cells;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;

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
    public Header interpret(Header header, Options options) {
        return SeriesHeader.of(header);
    }

    @Override
    public boolean accepts(Header header, Options options) {
        if (!MetricColumns.assigned(header).isEmpty()) {
            return true;
        }
        List<Integer> columns = valueColumns(header);
        boolean saysWhat = !header.has("stock")
                || (!header.has("metric")
                        && (options.metric() != null
                                || !MetricColumns.of(header).isEmpty()));
        return !header.has("value") && !columns.isEmpty() && saysWhat && header.hasYearsBelow(header.find("year"));
    }

    @Override
    public void read(Table table, Intake intake) {
        Options options = intake.options();
        Header header = table.header();
        SortedMap<Integer, MetricHeading> metrics = MetricColumns.of(header);
        boolean mapped = !MetricColumns.assigned(header).isEmpty();
        boolean byMetric = mapped || (!header.has("metric") && options.column().isEmpty() && !metrics.isEmpty());
        if (byMetric) {
            requireOneColumnEach(header, metrics, options);
        }
        boolean byStock = !byMetric && !header.has("stock") && options.stock().isEmpty();
        if (byStock && !header.has("metric") && options.metric() == null) {
            throw new BadFileException(
                    header.row(),
                    "metric",
                    "The headings name no metric. If they are stocks, set the option metric. "
                            + "If they are the indices of one stock, as in a JABBA file, set the options stock and column. "
                            + "For any other table, say which column is what with the option map");
        }
        if (!byStock && !header.has("stock")) {
            options.requiredStock();
        }
        List<Integer> columns = byMetric
                ? List.copyOf(metrics.keySet())
                : byStock && options.column().isEmpty()
                        ? valueColumns(header)
                        : List.of(options.pick(header, estimates(header, options)));
        int year = table.column("year");
        int metric = mapped ? Header.ABSENT : table.column("metric");
        RowLabels labels = new RowLabels(table, intake, table.column("stock"), metric);
        List<ValueColumn> values = new ArrayList<>();
        for (int column : columns) {
            table.use(column);
            String heading = header.fullName(column);
            Optional<MetricHeading> named = byStock
                    ? Optional.empty()
                    : mapped ? Optional.ofNullable(metrics.get(column)) : labels.understand(heading);
            // A stock's id may itself have brackets, so only a subheading can give its unit.
            String unit = MetricHeading.unitIn(
                    byStock ? heading.substring(header.name(column).length()) : heading);
            values.add(new ValueColumn(column, named, unit));
        }
        TotalRows totals = new TotalRows(table, intake);
        labels.shareUnitColumn(values.stream()
                        .map(value -> value.metric().map(MetricHeading::metric))
                        .distinct()
                        .count()
                > 1);
        table.forEachRow(row -> {
            totals.check(row);
            int when = row.year(year);
            String ofRow = byStock ? "" : labels.stock(row);
            for (ValueColumn value : values) {
                String stock = byStock ? Cells.unescape(header.name(value.column())) : ofRow;
                labels.add(row, value.column(), stock, value.metric().or(() -> labels.metric(row, value.unit())), when);
            }
        });
    }

    /** @param metric empty if the heading names none, so that the row or an option must */
    private record ValueColumn(int column, Optional<MetricHeading> metric, String unit) {}

    /** The columns to choose from: without bounds, unless the user names one. */
    private static List<Integer> estimates(Header header, Options options) {
        List<Integer> estimates = valueColumns(header).stream()
                .filter(column -> !MetricHeading.isBound(header.name(column)))
                .toList();
        return options.column().isEmpty() && !estimates.isEmpty() ? estimates : valueColumns(header);
    }

    private static List<Integer> valueColumns(Header header) {
        return header.named()
                .filter(column -> !header.isAssigned(column) && !LABELS.contains(Header.key(header.name(column))))
                .boxed()
                .toList();
    }

    /** With the option {@code combine}, two columns of one metric would count it twice unless the user joined them. */
    private static void requireOneColumnEach(Header header, Map<Integer, MetricHeading> columns, Options options) {
        Map<Metric, Integer> first = new EnumMap<>(Metric.class);
        columns.forEach((column, heading) -> {
            Integer earlier = first.putIfAbsent(heading.metric(), column);
            if (earlier != null && options.combine() != null && !header.isAssigned(column)) {
                throw new BadFileException(
                        header.row(),
                        header.name(column),
                        "%s and %s both hold %s. Choose one with the option map, or join them there with +"
                                .formatted(
                                        header.name(earlier),
                                        header.name(column),
                                        heading.metric().label()));
            }
        });
    }
}
