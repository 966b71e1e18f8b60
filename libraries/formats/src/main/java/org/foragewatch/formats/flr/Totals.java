package org.foragewatch.formats.flr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.foragewatch.formats.flr.Quant.Cell;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Meaning;
import org.foragewatch.formats.intake.Unit;
import org.foragewatch.formats.intake.Values;
import org.foragewatch.formats.log.BadFileException;
import org.foragewatch.formats.log.FileLog;
import org.foragewatch.formats.text.DecimalMark;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.science.data.Metric;

/**
 * One metric by year and replicate.
 *
 * @param sums NaN where a cell is missing
 * @param begun the years that have any value
 */
record Totals(Metric metric, String unit, SortedMap<Integer, Map<String, Double>> sums, Set<Integer> begun, int row) {

    /** FLR's own test for a cohort that has not yet recruited. */
    private static final double NONE_YET = 1e-6;

    static Totals of(Quant quant, Metric metric, FileLog log) {
        Predicate<Cell> counts = counted(quant, metric);
        Totals totals = new Totals(metric, quant.unit(), new TreeMap<>(), new HashSet<>(), quant.firstRow());
        Map<List<Object>, Integer> parts = new HashMap<>();
        quant.cells().forEach((cell, value) -> {
            if (counts.test(cell)) {
                totals.add(cell, value);
                parts.merge(List.of(cell.year(), cell.replicate()), 1, Integer::sum);
            }
        });
        int usual = parts.values().stream().reduce(1, Math::max);
        if (usual > 1 && !metric.isAmount()) {
            throw new BadFileException("A year has several ages, units, seasons or areas, and " + metric.label()
                    + " cannot be added up. Reduce it in FLR first, as fbar does");
        } else if (usual > 1) {
            log.converted(metric.label() + ": added up over ages, units and areas"
                    + (metric == Metric.CATCH ? ", and over seasons" : ""));
        }
        // Rows that were removed for being NA are as missing as those that say so.
        totals.sums.forEach((year, replicates) -> replicates.replaceAll(
                (replicate, sum) -> parts.getOrDefault(List.of(year, replicate), 0) < usual ? Double.NaN : sum));
        return totals;
    }

    /** The sum of two parts, which is missing where either is, and everywhere if their units do not convert. */
    Totals plus(Totals other) {
        Totals sum = new Totals(metric, unit, new TreeMap<>(), new HashSet<>(begun), row);
        sum.begun.addAll(other.begun);
        Totals addend = other.in(unit);
        sums.forEach((year, ours) -> {
            Map<String, Double> theirs = addend.sums.getOrDefault(year, Map.of());
            sum.sums.put(
                    year,
                    (ours.size() >= theirs.size() ? ours : theirs)
                            .keySet().stream()
                                    .collect(Collectors.toMap(
                                            Function.identity(),
                                            replicate -> Decimals.sum(at(ours, replicate), at(theirs, replicate)))));
        });
        return sum;
    }

    /** These totals, and another source's for the years that they lack. */
    Totals orElse(Totals other) {
        if (!hasValues()) {
            other.begun.addAll(begun);
            return other;
        }
        Totals filled = new Totals(metric, unit, new TreeMap<>(other.in(unit).sums), new HashSet<>(begun), row);
        filled.begun.addAll(other.begun);
        sums.keySet().stream().filter(this::has).forEach(year -> filled.sums.put(year, sums.get(year)));
        return filled;
    }

    boolean hasValues() {
        return sums.keySet().stream().anyMatch(this::has);
    }

    /** Stores each year's median replicate. */
    void store(String stock, String doubt, Intake intake) {
        Values values = intake.pending();
        sums.forEach((year, replicates) -> {
            if (replicates.size() > 1) {
                intake.log().converted("the median of the replicates (iter) taken in each year");
            }
            values.add(year, median(replicates), row);
        });
        intake.store(stock, new Meaning.Stored(metric, unit, doubt), null, "data", values);
        intake.leaveOut(
                stock,
                metric,
                begun.stream().filter(year -> !has(year)).toList(),
                "a slot, age, unit, season or area is missing then, and missing is not zero. Write 0 where it is");
    }

    private void add(Cell cell, double value) {
        sums.computeIfAbsent(cell.year(), year -> new HashMap<>()).merge(cell.replicate(), value, Decimals::sum);
        if (!Double.isNaN(value)) {
            begun.add(cell.year());
        }
    }

    private boolean has(int year) {
        return !Double.isNaN(median(sums.getOrDefault(year, Map.of())));
    }

    private Totals in(String wanted) {
        Unit from = Unit.of(unit, metric);
        Unit to = Unit.of(wanted, metric);
        Totals converted = new Totals(metric, wanted, new TreeMap<>(), begun, row);
        if (from.label().equals(to.label())) {
            double factor = from.factor().doubleValue() / to.factor().doubleValue();
            sums.forEach((year, replicates) -> {
                Map<String, Double> scaled = new HashMap<>(replicates);
                scaled.replaceAll((replicate, sum) -> sum * factor);
                converted.sums.put(year, scaled);
            });
        }
        return converted;
    }

    /** A lone replicate holds for every replicate. */
    private static double at(Map<String, Double> replicates, String replicate) {
        return replicates.size() == 1
                ? replicates.values().iterator().next()
                : replicates.getOrDefault(replicate, Double.NaN);
    }

    private static double median(Map<String, Double> replicates) {
        return new Median()
                .evaluate(replicates.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }

    /** Catch is of all seasons and a size of the first. Recruits and spawners are of the first that has any. */
    private static Predicate<Cell> counted(Quant quant, Metric metric) {
        if (metric == Metric.CATCH || !metric.isAmount()) {
            return cell -> true;
        }
        Comparator<String> order = Comparator.comparingDouble(DecimalMark.POINT::read);
        Function<Function<Cell, String>, String> first = dimension -> quant.cells().keySet().stream()
                .map(dimension)
                .distinct()
                .min(order)
                .orElse("");
        String youngest = first.apply(Cell::age);
        String firstSeason = first.apply(Cell::season);
        if (metric != Metric.RECRUITS && metric != Metric.SSB) {
            return cell -> cell.season().equals(firstSeason);
        }
        Predicate<Cell> ofAge = cell -> metric == Metric.SSB || cell.age().equals(youngest);
        Set<List<String>> everFilled = new HashSet<>();
        quant.cells().forEach((cell, value) -> {
            if (ofAge.test(cell) && value > NONE_YET) {
                everFilled.add(List.of(cell.component(), cell.season()));
            }
        });
        // A gap in the usual season is a missing year, and does not move it to the next.
        Map<List<Object>, String> seasons = new HashMap<>();
        quant.cells().forEach((cell, value) -> {
            if (ofAge.test(cell)
                    && (value > NONE_YET
                            || (value.isNaN() && everFilled.contains(List.of(cell.component(), cell.season()))))) {
                seasons.merge(
                        List.of(cell.year(), cell.component()),
                        cell.season(),
                        (one, other) -> order.compare(one, other) <= 0 ? one : other);
            }
        });
        return ofAge.and(cell ->
                cell.season().equals(seasons.getOrDefault(List.of(cell.year(), cell.component()), firstSeason)));
    }
}
