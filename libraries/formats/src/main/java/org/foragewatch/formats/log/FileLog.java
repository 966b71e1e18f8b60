package org.foragewatch.formats.log;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.foragewatch.formats.FileReport;
import org.foragewatch.formats.InputError;
import org.foragewatch.formats.LimitExceededException;
import org.foragewatch.formats.RejectedUploadException;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.YearSpans;
import org.foragewatch.science.data.Metric;
import org.jspecify.annotations.Nullable;

/** What the reply will say about one file. */
public final class FileLog {

    private static final int MAX_NAMED = 25;
    private static final int MAX_QUOTED = 60;

    private final String name;
    private final UploadLog upload;
    private final Set<String> stocks = new LinkedHashSet<>();
    private final Set<Metric> metrics = EnumSet.noneOf(Metric.class);
    private final Set<String> units = new TreeSet<>();
    private final IntSummaryStatistics years = new IntSummaryStatistics();
    private final Set<String> converted = new LinkedHashSet<>();
    private final List<String> ignored = new ArrayList<>();
    private final Map<String, Set<String>> skippedByReason = new LinkedHashMap<>();
    private final Map<String, Map<String, SortedSet<Integer>>> skippedYears = new LinkedHashMap<>();
    private String format = "none";
    private long rows;

    FileLog(String name, UploadLog upload) {
        this.name = name;
        this.upload = upload;
    }

    /** A step in reading a file. */
    public interface Step {
        void run() throws IOException;
    }

    /** A user's text as a message shows it: in quotes, and cut short. */
    public static String quote(String text) {
        return '"' + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text) + '"';
    }

    /** The first few of many names. */
    public static String some(Collection<String> names) {
        String first = names.stream().limit(MAX_NAMED).collect(Collectors.joining(", "));
        return names.size() > MAX_NAMED ? first + " and " + (names.size() - MAX_NAMED) + " more" : first;
    }

    /** Runs a step, and records its failure as this file's error. */
    public void attempt(Step step) {
        try {
            step.run();
        } catch (RejectedUploadException | LimitExceededException e) {
            throw e;
        } catch (BadFileException e) {
            error(e);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The libraries that parse binary formats fail on damaged bytes in ways that none of them lists.
            System.getLogger(FileLog.class.getName()).log(System.Logger.Level.DEBUG, "Unreadable upload", e);
            Throwable cause = e instanceof UncheckedIOException wrapper ? wrapper.getCause() : e;
            String detail = cause instanceof IOException && cause.getMessage() != null ? ": " + cause.getMessage() : "";
            error(null, null, "The file is damaged or cut short" + detail);
        }
    }

    public String name() {
        return name;
    }

    public void error(BadFileException fault) {
        error(fault.row, fault.column, fault.reason);
    }

    public void error(@Nullable Integer row, @Nullable String column, String message) {
        upload.error(new InputError(name, row, column, message));
    }

    public void warn(String check, String stock, @Nullable Metric metric, List<Integer> inYears, String message) {
        upload.warn(new DataWarning(check, stock, metric, inYears, message));
    }

    public void warnOfAssumedMetric(String stock, Metric metric, String column, String doubt) {
        warn(
                "metric-assumed",
                stock,
                metric,
                List.of(),
                "%s: %s was stored as %s %s: %s.".formatted(name, column, stock, metric.label(), doubt));
    }

    public void format(String formatName) {
        format = formatName;
    }

    public void countRow() {
        rows++;
    }

    public void stored(String stock) {
        stocks.add(stock);
    }

    public void stored(String stock, Metric metric, String unit, IntSummaryStatistics inYears) {
        stocks.add(stock);
        metrics.add(metric);
        years.combine(inYears);
        if (!unit.isEmpty()) {
            units.add(unit);
        }
    }

    public void converted(String change) {
        converted.add(change);
    }

    public void ignored(List<String> columns) {
        ignored.addAll(columns);
    }

    /** Things skipped for the same reason are reported together. */
    public void skipped(String what, String why) {
        skippedByReason.computeIfAbsent(why, reason -> new LinkedHashSet<>()).add(what);
    }

    /** Skips one year of a series. The report names the years of each series together. */
    public void skippedYear(String series, int year, String why) {
        skippedYears
                .computeIfAbsent(why, reason -> new LinkedHashMap<>())
                .computeIfAbsent(series, absent -> new TreeSet<>())
                .add(year);
    }

    /** Whether a series of this metric was stored from the file. Known once the upload's series are settled. */
    public boolean gave(Metric metric) {
        return metrics.contains(metric);
    }

    FileReport report() {
        skippedYears.forEach((why, bySeries) ->
                bySeries.forEach((series, lost) -> skipped(series + " " + YearSpans.of(List.copyOf(lost)), why)));
        boolean dated = years.getCount() > 0;
        return new FileReport(
                name,
                format,
                rows,
                List.copyOf(stocks),
                metrics.stream().map(Metric::label).toList(),
                dated ? years.getMin() : null,
                dated ? years.getMax() : null,
                List.copyOf(units),
                List.copyOf(converted),
                List.copyOf(ignored),
                skippedByReason.entrySet().stream()
                        .map(entry -> new FileReport.Skipped(some(entry.getValue()), entry.getKey()))
                        .toList());
    }
}
