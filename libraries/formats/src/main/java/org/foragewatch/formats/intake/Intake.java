package org.foragewatch.formats.intake;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.ledger.Sampling;
import org.foragewatch.ledger.YearSpans;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.Tables;
import org.jspecify.annotations.Nullable;

/** Where a reader puts what it finds in one file. */
public final class Intake {

    private final Collector collector;
    private final FileLog log;

    public Intake(Collector collector, FileLog log) {
        this.collector = collector;
        this.log = log;
    }

    public Options options() {
        return collector.options;
    }

    public FileLog log() {
        return log;
    }

    /** A stock's id as the whole upload spells it. The file's report will name the stock. */
    public String id(String stock) {
        String id = collector.spelling(stock);
        log.stored(id);
        return id;
    }

    /**
     * The place for one series' values.
     *
     * @param unit as the file states it; if empty, the option {@code unit} applies
     * @param column the heading of the values, for errors
     */
    public SeriesSink series(
            String stock, Metric metric, String unit, @Nullable Integer assessmentYear, String column) {
        // One option cannot be the unit of both a catch and its fishing mortality.
        boolean optionApplies = unit.isEmpty() && (metric.scalesWithStock() || !collector.options.unitIsAmount());
        String stated = optionApplies ? options().unit() : unit;
        return collector.sink(
                new SeriesSink.Key(log, collector.spelling(stock), metric, stated, assessmentYear, column));
    }

    /** A place for values whose fate the rest of the file decides. */
    public Values pending() {
        return new Values(this::countPending);
    }

    /** Counts a value that a reader holds in a form of its own against the limit on rows. */
    public void countPending() {
        collector.countPending();
    }

    /** Counts what a file's own compression hides against the limit on bytes. */
    public void countUnpacked(long bytes) {
        collector.countUnpacked(bytes);
    }

    /** Stores pending values as what they mean, or reports why not. */
    public void store(String stock, Meaning meaning, @Nullable Integer assessmentYear, String column, Values values) {
        if (values.isEmpty()) {
            return;
        }
        if (meaning instanceof Meaning.Stored stored) {
            series(stock, stored.metric(), stored.unit(), assessmentYear, column)
                    .addAll(values);
            if (!stored.doubt().isEmpty()) {
                log.warnOfAssumedMetric(collector.spelling(stock), stored.metric(), column, stored.doubt());
            }
        } else if (meaning instanceof Meaning.Skipped skipped && skipped.doubtful()) {
            unread(stock, column, skipped.why());
        } else if (meaning instanceof Meaning.Skipped skipped) {
            log.skipped(stock + " " + column, skipped.why());
        }
    }

    /** Warns that something which may be a metric was not read. */
    public void unread(String stock, String what, String why) {
        log.skipped(stock + " " + what, why);
        log.warn(
                "column-not-read",
                collector.spelling(stock),
                null,
                List.of(),
                "%s: %s of %s was not read: %s.".formatted(log.name(), what, stock, why));
    }

    /** Warns that a series lacks years for which the file has some figures. */
    public void leaveOut(String stock, Metric metric, List<Integer> years, String why) {
        if (!years.isEmpty()) {
            String what = "%s %s, %s".formatted(stock, metric.label(), YearSpans.of(years));
            log.skipped(what, why);
            log.warn(
                    "years-left-out",
                    collector.spelling(stock),
                    metric,
                    years.stream().distinct().sorted().toList(),
                    "%s: left out of %s, since %s.".formatted(what, log.name(), why));
        }
    }

    /** Adds a row that may be repeated. */
    public <R extends Record> void add(Function<Tables.Builder, List<R>> table, R row) {
        collector.countRow();
        table.apply(collector.tables).add(row);
    }

    /** Adds a row unless its key is taken, and tells whether it agrees with the row that has the key. */
    public <R extends Record> boolean addOnce(Function<Tables.Builder, List<R>> table, R row, Object... key) {
        Record earlier = collector.rowsByKey.putIfAbsent(List.of(row.getClass(), List.of(key)), row);
        if (earlier == null) {
            add(table, row);
        }
        return earlier == null || earlier.equals(row);
    }

    /** Adds a reference point. Its assessment year counts as a series' does. */
    public void referencePoint(ReferencePoint point, int row) {
        Integer wanted = options().assessmentYear();
        Integer year = point.assessmentYear() == null ? wanted : point.assessmentYear();
        if (wanted != null && !wanted.equals(year)) {
            log.skipped("reference points of " + year, "the option assessment_year asks for " + wanted);
            return;
        }
        ReferencePoint dated = new ReferencePoint(id(point.stock()), point.name(), point.metric(), point.value(), year);
        if (!addOnce(tables -> tables.referencePoints, dated, dated.stock(), dated.name(), String.valueOf(year))) {
            log.error(row, point.name(), "An earlier row gives " + dated.stock() + " another " + point.name());
        }
    }

    /** The columns that the upload sets for a stock, to read or add to. */
    public Map<String, String> stockColumns(String stock) {
        return collector.stocks.computeIfAbsent(id(stock), id -> {
            collector.countRow();
            return new HashMap<>();
        });
    }

    /** Fills in what an agency's file says about a stock, but never over what the user or another file has said. */
    public void describe(String stock, String column, String text) {
        describe(stock, column, text, "");
    }

    /** The same, but it does replace a text that only stood in for it. */
    public void describe(String stock, String column, String text, String standIn) {
        String stored = collector.held.stock(stock).column(column);
        if (!text.isEmpty() && (stored.isEmpty() || stored.equals(text) || stored.equals(standIn))) {
            stockColumns(stock)
                    .merge(
                            column,
                            text,
                            (earlier, later) -> earlier.isEmpty() || earlier.equals(standIn) ? later : earlier);
        }
    }

    /** The stocks and boundaries of the dataset, with those that the upload has brought so far. */
    public KnownStocks known() {
        return new KnownStocks(collector);
    }

    /** Notes for which place a stock's temperatures are read from a grid. */
    public void sampled(Sampling sampling) {
        collector.samplings.add(sampling);
    }

    public void settings(ObjectNode settings) {
        if (collector.settings != null && !collector.settings.equals(settings)) {
            throw new BadFileException("The upload holds two different sets of settings");
        }
        collector.settings = settings;
    }
}
