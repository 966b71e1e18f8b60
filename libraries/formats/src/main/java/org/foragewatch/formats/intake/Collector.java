package org.foragewatch.formats.intake;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Year;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foragewatch.formats.Limits;
import org.foragewatch.ledger.Sampling;
import org.foragewatch.ledger.Upload;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.ReferencePoint;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.jspecify.annotations.Nullable;

/** Gathers what all the files of one upload hold. Readers reach it through an {@link Intake}. */
public final class Collector {

    private static final Pattern ALIAS = Pattern.compile("[^; ](?:[^;]*[^; ])?");

    final Options options;
    final Dataset held;
    final Tables.Builder tables = new Tables.Builder();
    final Map<String, Map<String, String>> stocks = new LinkedHashMap<>();
    final Set<Sampling> samplings = new LinkedHashSet<>();
    final Map<List<Object>, Record> rowsByKey = new HashMap<>();

    @Nullable
    ObjectNode settings;

    private final Limits limits;
    private final int thisYear;
    private final Spellings spellings;
    private final Map<SeriesSink.Key, SeriesSink> sinks = new LinkedHashMap<>();
    private final Map<Metric, Map<String, StatedUnit>> units = new EnumMap<>(Metric.class);
    private long rows;
    private long pending;
    private long unpacked;

    private record StatedUnit(Unit unit, String ambiguity) {}

    public Collector(Options options, Dataset held, Limits limits) {
        this(options, held, limits, Year.now(Clock.systemUTC()));
    }

    /** @param thisYear against which years are checked */
    public Collector(Options options, Dataset held, Limits limits, Year thisYear) {
        this.thisYear = thisYear.getValue();
        this.options = options;
        this.held = held;
        this.limits = limits;
        this.spellings = new Spellings(held);
    }

    /** Settles each series, which may log more errors. Call it once. */
    public Upload upload() {
        Map<SeriesId, List<SeriesSink>> bySeries = sinks.values().stream()
                .filter(sink -> !sink.values.isEmpty())
                .collect(Collectors.groupingBy(
                        sink -> new SeriesId(sink.key.stock(), sink.key.metric()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        sinks.clear();
        bySeries.values()
                .forEach(parts -> SeriesMerger.merge(parts, options, thisYear).ifPresent(tables.series::add));
        stocks.values().forEach(columns -> columns.computeIfPresent("aliases", (name, aliases) -> respell(aliases)));
        stocks.forEach((id, columns) -> tables.stocks.add(new Stock(id, columns)));
        keepLatestReferencePoints();
        return new Upload(tables.build(), options.mode(), settings, List.copyOf(samplings), List.of());
    }

    private String respell(String aliases) {
        return ALIAS.matcher(aliases).replaceAll(alias -> Matcher.quoteReplacement(spellings.asHeld(alias.group())));
    }

    private void keepLatestReferencePoints() {
        ToIntFunction<ReferencePoint> year = point -> Objects.requireNonNullElse(point.assessmentYear(), 0);
        Map<List<String>, ReferencePoint> latest = new LinkedHashMap<>();
        for (ReferencePoint point : tables.referencePoints) {
            latest.merge(
                    List.of(point.stock(), point.name()), point, BinaryOperator.maxBy(Comparator.comparingInt(year)));
        }
        tables.referencePoints.clear();
        tables.referencePoints.addAll(latest.values());
    }

    /** The upload's first spelling of an id. */
    String spelling(String id) {
        return spellings.of(id);
    }

    SeriesSink sink(SeriesSink.Key key) {
        return sinks.computeIfAbsent(key, this::open);
    }

    private SeriesSink open(SeriesSink.Key stated) {
        SeriesSink.Key key = stated;
        if (key.metric() == Metric.FISHING_MORTALITY && Unit.isPercent(key.statedUnit())) {
            key = key.as(Metric.EXPLOITATION_RATE);
            key.file().warnOfAssumedMetric(key.stock(), key.metric(), key.column(), Unit.PERCENT_IS_NO_MORTALITY);
        }
        Metric metric = key.metric();
        StatedUnit unit = units.computeIfAbsent(metric, absent -> new HashMap<>())
                .computeIfAbsent(
                        key.statedUnit(),
                        text -> new StatedUnit(
                                Unit.of(text, metric),
                                Unit.ambiguity(text, metric).orElse("")));
        return new SeriesSink(key, unit.unit(), unit.ambiguity(), new Values(this::countRow));
    }

    Stream<SeriesId> series() {
        return sinks.values().stream().map(sink -> new SeriesId(sink.key.stock(), sink.key.metric()));
    }

    /** Readers hold more than they store, such as both catches and landings, but not without bound. */
    void countPending() {
        limits.checkRows(++pending / 2);
    }

    void countRow() {
        limits.checkRows(++rows);
    }

    void countUnpacked(long bytes) {
        unpacked += bytes;
        limits.checkBytes(unpacked, true);
    }
}
