package org.foragewatch.formats.nativetables;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.Positions;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Row;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;

/** The native stocks table. Only the columns given are set, and an empty cell clears one. */
final class StocksTable implements TableFormat {

    /** With one of these it is another table that lacks a column, and must not pass for this one. */
    private static final String OTHER_TABLES =
            "year|metric|value|l_inf_cm|weight_a|maturity|selectivity|predator_name|min_length_cm|reference_point";

    @Override
    public String name() {
        return "native/stocks";
    }

    @Override
    public List<String> required(Options options) {
        return List.of("stock");
    }

    @Override
    public boolean accepts(Header header, Options options) {
        boolean onlyIds = header.width() == 1
                && header.row() == 1
                && header.below().stream().allMatch(line -> line.filled() == 1);
        return (onlyIds || NativeFormats.STOCK_COLUMNS.stream().anyMatch(header::has))
                && !header.has(OTHER_TABLES)
                && YearsAcrossTable.years(header).isEmpty()
                && !(SeriesHeader.of(header).has("year")
                        && !MetricColumns.of(header).isEmpty());
    }

    @Override
    public void read(Table table, Intake intake) {
        int stock = table.column("stock");
        BiConsumer<Row, String> describer = describer(table, intake, table.header()::has);
        table.forEachRow(row -> {
            String id = row.requiredText(stock);
            if (!id.isEmpty()) {
                intake.stockColumns(id);
            }
            describer.accept(row, id);
        });
    }

    /** Sets these columns of the stocks table for a stock, from its row. */
    static BiConsumer<Row, String> describer(Table table, Intake intake, Predicate<String> wanted) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        NativeFormats.STOCK_COLUMNS.stream().filter(wanted).forEach(name -> columns.put(name, table.column(name)));
        return (row, id) -> columns.forEach((name, column) -> {
            Map<String, String> stored = id.isEmpty() ? new HashMap<>() : intake.stockColumns(id);
            String text = row.isMissing(column) ? "" : cell(row, name, column);
            String earlier = stored.putIfAbsent(name, text);
            if (earlier != null && !earlier.equals(text)) {
                row.refuse(column, "differs from " + FileLog.quote(earlier) + " in an earlier row for " + id);
            }
        });
    }

    private static String cell(Row row, String name, int column) {
        return switch (name) {
            case "latitude" -> Positions.latitude(row, column);
            case "longitude" -> Positions.longitude(row, column);
            case "spawner_metric" -> {
                Metric metric = row.choice(column, Metric.class);
                yield metric == null ? "" : metric.label();
            }
            case "synthetic" -> {
                String flag = row.text(column).toLowerCase(Locale.ROOT);
                if (!flag.equals("true") && !flag.equals("false")) {
                    row.refuse(column, "must be true or false");
                }
                yield flag;
            }
            default -> row.text(column);
        };
    }
}
