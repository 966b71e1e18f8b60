package org.foragewatch.formats.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.science.data.Series;
import org.jspecify.annotations.Nullable;

/** Makes one series of all that an upload says about one stock and metric. */
final class SeriesMerger {

    private SeriesMerger() {}

    private record Value(SeriesSink sink, int index) {
        double value() {
            return sink.values.value(index);
        }

        int row() {
            return sink.values.row(index);
        }
    }

    /**
     * The highest assessment wins, or the wanted one. Undated values join it, so that none is lost unseen.
     *
     * @param sinks not empty, and none of them empty
     */
    static Optional<Series> merge(List<SeriesSink> sinks, Options options, int thisYear) {
        Integer wanted = options.assessmentYear();
        Integer assessed = wanted != null
                ? wanted
                : sinks.stream()
                        .map(sink -> sink.key.assessmentYear())
                        .filter(Objects::nonNull)
                        .max(Integer::compare)
                        .orElse(null);
        List<SeriesSink> kept = new ArrayList<>();
        for (SeriesSink sink : sinks) {
            Integer year = sink.key.assessmentYear();
            if (year == null || year.equals(assessed)) {
                kept.add(sink);
                Plausibility.check(sink, assessed, thisYear);
            } else {
                sink.key
                        .file()
                        .skipped(
                                name(sink) + " assessed in " + year,
                                wanted == null
                                        ? "the upload holds a later assessment; the option assessment_year picks another"
                                        : "the option assessment_year asks for " + wanted);
            }
        }
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        List<SeriesSink> agreeing = inOneUnit(kept);
        agreeing.forEach(SeriesMerger::report);
        Combination combination = options.combine();
        return Optional.of(combination == null ? join(agreeing, assessed) : combination.combine(agreeing, assessed));
    }

    /** The sinks that have the first one's unit. Any other is an error. */
    private static List<SeriesSink> inOneUnit(List<SeriesSink> sinks) {
        SeriesSink first = sinks.get(0);
        List<SeriesSink> agreeing = new ArrayList<>();
        for (SeriesSink sink : sinks) {
            if (sink.unit.label().equalsIgnoreCase(first.unit.label())) {
                agreeing.add(sink);
            } else {
                sink.key
                        .file()
                        .error(
                                sink.values.row(0),
                                "unit",
                                "%s is in %s here, but in %s in %s. A series has one unit"
                                        .formatted(
                                                name(sink),
                                                FileLog.quote(sink.unit.label()),
                                                FileLog.quote(first.unit.label()),
                                                place(new Value(first, 0), sink)));
            }
        }
        return agreeing;
    }

    private static Series join(List<SeriesSink> sinks, @Nullable Integer assessed) {
        SeriesSink first = sinks.get(0);
        SortedMap<Integer, Value> byYear = new TreeMap<>();
        for (SeriesSink sink : sinks) {
            for (int i = 0; i < sink.values.size(); i++) {
                Value value = new Value(sink, i);
                Value earlier = byYear.putIfAbsent(sink.values.year(i), value);
                if (earlier != null && earlier.value() != value.value()) {
                    sink.key
                            .file()
                            .error(
                                    value.row(),
                                    sink.key.column(),
                                    "%s has two different values for %d: %s here, and %s in %s. If both count, set the option combine to sum or mean"
                                            .formatted(
                                                    name(sink),
                                                    sink.values.year(i),
                                                    Decimals.text(value.value()),
                                                    Decimals.text(earlier.value()),
                                                    place(earlier, sink)));
                }
            }
        }
        return new Series(
                first.key.stock(),
                first.key.metric(),
                first.unit.label(),
                assessed,
                byYear.keySet().stream().mapToInt(Integer::intValue).toArray(),
                byYear.values().stream().mapToDouble(Value::value).toArray());
    }

    private static void report(SeriesSink sink) {
        SeriesSink.Key key = sink.key;
        key.file()
                .stored(
                        key.stock(),
                        key.metric(),
                        sink.unit.label(),
                        sink.values.years().summaryStatistics());
        if (!sink.ambiguity.isEmpty()) {
            key.file()
                    .warn(
                            "unit-ambiguous",
                            key.stock(),
                            key.metric(),
                            List.of(),
                            "%s: the unit %s in %s %s."
                                    .formatted(
                                            name(sink),
                                            FileLog.quote(key.statedUnit()),
                                            key.file().name(),
                                            sink.ambiguity));
        }
        if (key.statedUnit().isEmpty() && key.metric().isMass()) {
            key.file()
                    .warn(
                            "unit-assumed",
                            key.stock(),
                            key.metric(),
                            List.of(),
                            name(sink) + " has no unit and was read as tonnes.");
        } else if (!key.statedUnit().isEmpty() && !key.statedUnit().equals(sink.unit.label())) {
            String factor = sink.unit.scales()
                    ? " (× " + sink.unit.factor().stripTrailingZeros().toPlainString() + ")"
                    : "";
            key.file().converted(key.metric().label() + ": " + key.statedUnit() + " to " + sink.unit.label() + factor);
        }
    }

    private static String name(SeriesSink sink) {
        return sink.key.stock() + " " + sink.key.metric().label();
    }

    private static String place(Value value, SeriesSink seenFrom) {
        FileLog file = value.sink().key.file();
        return "row " + value.row() + (file.equals(seenFrom.key.file()) ? "" : " of " + file.name());
    }
}
