package org.foragewatch.ledger;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/** The checks that compare an upload with what was held, and their wording. */
final class Warnings {

    static final String CATCH_EXCEEDS_BIOMASS = "catch-exceeds-biomass";

    /** Honest reassessments move a whole series severalfold, as when the age of recruitment changes; hardly tenfold. */
    private static final double LARGE_FACTOR = 9;

    /** A few years that move by this much are a slip of units, whatever the others do. */
    private static final double SLIPPED_UNIT_FACTOR = 300;

    /** A catch of young fish can outweigh the spawners, but not tenfold. */
    private static final double CATCH_OVER_SPAWNERS = 10;

    private Warnings() {}

    static List<DataWarning> ofUpdate(Series stored, Series incoming, Series next) {
        List<DataWarning> warnings = new ArrayList<>();
        rescaled(stored, incoming).ifPresent(warnings::add);
        if (!stored.unit().equalsIgnoreCase(next.unit())) {
            warnings.add(about(
                    incoming,
                    "unit-changed",
                    years(incoming, year -> true),
                    "the unit changed from '%s' to '%s'; no stored value was converted"
                            .formatted(stored.unit(), next.unit())));
        }
        List<Integer> lost = years(stored, year -> !next.has(year));
        if (!lost.isEmpty()) {
            warnings.add(
                    about(
                            stored,
                            "years-lost",
                            lost,
                            "the new series replaces the old one whole and lacks these years; upload with mode=append to keep them"));
        }
        return warnings;
    }

    private static Optional<DataWarning> rescaled(Series stored, Series incoming) {
        List<Integer> shared = years(incoming, year -> incoming.at(year) > 0 && stored.at(year) > 0);
        if (shared.isEmpty() || stored.metric().quantity() == Metric.Quantity.TEMPERATURE) {
            return Optional.empty();
        }
        Function<Integer, Double> logRatio = year -> Math.log(incoming.at(year)) - Math.log(stored.at(year));
        boolean whole = Math.abs(median(shared, logRatio)) >= Math.log(LARGE_FACTOR);
        double least = Math.log(whole ? LARGE_FACTOR : SLIPPED_UNIT_FACTOR);
        List<Integer> moved = shared.stream()
                .filter(year -> Math.abs(logRatio.apply(year)) >= least)
                .toList();
        if (moved.isEmpty()) {
            return Optional.empty();
        }
        double typical = median(moved, logRatio);
        String factor = BigDecimal.valueOf(Math.min(Math.exp(Math.abs(typical)), Double.MAX_VALUE))
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
        return Optional.of(about(
                incoming,
                "rescaled",
                moved,
                "the new values are about %s times %s than those held before; check the unit of both"
                        .formatted(factor, typical > 0 ? "larger" : "smaller")));
    }

    private static double median(List<Integer> years, Function<Integer, Double> value) {
        return years.stream().map(value).sorted().toList().get(years.size() / 2);
    }

    static List<DataWarning> ofSizeMetric(String stock, SeriesStore before, SeriesStore after) {
        List<DataWarning> warnings = new ArrayList<>();
        for (List<Metric> ranking : List.of(Metric.PREDATOR_SIZE, Metric.STOCK_SIZE)) {
            before.first(stock, ranking)
                    .ifPresent(old -> after.first(stock, ranking)
                            .filter(now -> now.metric() != old.metric())
                            .ifPresent(now -> warnings.add(about(
                                    now,
                                    "size-metric-changed",
                                    years(now, year -> true),
                                    "this series now serves as the stock's size, in place of "
                                            + old.metric().label()))));
        }
        return warnings;
    }

    static Optional<DataWarning> ofCatch(String stock, SeriesStore store) {
        Series caught = store.get(stock, Metric.CATCH);
        Series mass = store.first(stock, Metric.WEIGHED_SIZE).orElse(null);
        if (caught == null || mass == null || !caught.unit().equals(mass.unit())) {
            return Optional.empty();
        }
        boolean total = mass.metric() == Metric.BIOMASS;
        List<Integer> years =
                years(caught, year -> caught.at(year) > mass.at(year) * (total ? 1 : CATCH_OVER_SPAWNERS));
        String remark =
                total ? "the catch exceeds the biomass" : "the catch exceeds the spawning biomass more than tenfold";
        return years.isEmpty() ? Optional.empty() : Optional.of(about(caught, CATCH_EXCEEDS_BIOMASS, years, remark));
    }

    /** If adding years would put another unit's label on some that are stored. */
    static Optional<DataWarning> ofMixedUnits(Series stored, Series added) {
        List<Integer> kept = years(stored, year -> !added.has(year));
        if (kept.isEmpty()
                || stored.unit().isEmpty()
                || added.unit().isEmpty()
                || stored.unit().equalsIgnoreCase(added.unit())) {
            return Optional.empty();
        }
        return Optional.of(about(
                stored,
                DataWarning.MIXED_UNITS,
                kept,
                "these years came in '%s', and the years that join them in '%s'"
                        .formatted(stored.unit(), added.unit())));
    }

    static Optional<DataWarning> ofPlace(Series temperatures, IntPredicate sampledElsewhere) {
        List<Integer> years = years(temperatures, sampledElsewhere);
        String remark =
                "these were read from a grid for a boundary or position that has since been retracted or replaced; upload the grid again";
        return years.isEmpty() ? Optional.empty() : Optional.of(about(temperatures, "place-changed", years, remark));
    }

    static DataWarning outranked(Series stored, Series incoming) {
        return about(
                incoming,
                "outranked",
                years(incoming, year -> true),
                "the assessment of %s is outranked by that of %s, and counts only if the newer one is retracted"
                        .formatted(incoming.assessmentYear(), stored.assessmentYear()));
    }

    static DataWarning aliased(String alias, Series series) {
        return about(
                series,
                "alias",
                years(series, year -> true),
                "sent under the alias %s, and stored as this stock's".formatted(alias));
    }

    static DataWarning ambiguousAlias(String alias, List<String> owners) {
        return new DataWarning(
                "ambiguous-alias",
                alias,
                null,
                List.of(),
                "%s is an alias of several stocks (%s), so its data stay under its own id."
                        .formatted(alias, String.join(", ", owners)));
    }

    static DataWarning similarId(String id, String known) {
        return new DataWarning(
                "similar-id",
                id,
                null,
                List.of(),
                "The new stock %s differs from %s only in punctuation. If they are one stock, list one among the other's aliases."
                        .formatted(id, known));
    }

    private static DataWarning about(Series series, String check, List<Integer> years, String remark) {
        return new DataWarning(
                check,
                series.stock(),
                series.metric(),
                years,
                "%s %s, %s: %s.".formatted(series.stock(), series.metric().label(), YearSpans.of(years), remark));
    }

    private static List<Integer> years(Series series, IntPredicate test) {
        return Arrays.stream(series.years()).filter(test).boxed().toList();
    }
}
