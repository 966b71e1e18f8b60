package org.foragewatch.formats.jabba;

import java.util.List;
import java.util.regex.Pattern;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.SeriesSink;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.nativetables.MetricHeading;
import org.foragewatch.formats.nativetables.SeriesHeader;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;
import org.foragewatch.science.data.Metric;

/** A JABBA input: the year, then the catch or a column for each index. Indices have unrelated scales, so one is read. */
public final class JabbaTable implements TableFormat {

    /** Nothing but JABBA's naming tells its standard errors from its indices. */
    private static final Pattern ERRORS_FILE = Pattern.compile("(?:.*/)?(?:se(?![a-z])|SE[_.-])[^/]*");

    @Override
    public String name() {
        return "jabba/input";
    }

    @Override
    public List<String> required(Options options) {
        return List.of("year|yr");
    }

    @Override
    public boolean accepts(Header header, Options options) {
        int year = header.find("year|yr");
        List<Integer> columns = columns(header);
        boolean namesMetrics = columns.stream()
                .anyMatch(column -> MetricHeading.of(header.name(column)).isPresent());
        boolean catchAlone = columns.size() == 1 && header.has("catch");
        boolean oneStock = !options.stock().isEmpty() || !options.format().isEmpty();
        return header.named().findFirst().orElse(Header.ABSENT) == year
                && !columns.isEmpty()
                && !header.has("stock|metric|value|unit|units|assessment_year")
                && header.hasYearsBelow(year)
                && !SeriesHeader.hasUnitsRow(header)
                && (catchAlone || (oneStock && !namesMetrics));
    }

    @Override
    public void read(Table table, Intake intake) {
        Options options = intake.options();
        Header header = table.header();
        String stock = options.requiredStock();
        boolean isCatch = header.has("catch");
        if (!isCatch && ERRORS_FILE.matcher(intake.log().name()).matches()) {
            intake.log().skipped("the whole file", "JABBA's files named se hold standard errors, not indices");
            return;
        }
        int year = table.column("year|yr");
        int column = table.use(isCatch ? header.find("catch") : options.pick(header, columns(header)));
        Metric metric = isCatch ? Metric.CATCH : metric(stock, header.name(column), intake);
        String unit = metric == Metric.INDEX ? header.name(column) : "";
        SeriesSink series = intake.series(stock, metric, unit, null, header.name(column));
        table.forEachRow(row -> series.add(row.year(year), row.number(column), row.line()));
    }

    private static Metric metric(String stock, String heading, Intake intake) {
        if (intake.options().metric() != null || intake.options().column().isEmpty()) {
            return intake.options().requiredMetric();
        }
        intake.log()
                .warn(
                        "metric-assumed",
                        stock,
                        Metric.INDEX,
                        List.of(),
                        "%s was read as an index of %s. JABBA's catches by fleet and its standard errors look the same."
                                .formatted(heading, stock));
        return Metric.INDEX;
    }

    private static List<Integer> columns(Header header) {
        return header.named().skip(1).boxed().toList();
    }
}
