package org.foragewatch.science.harvest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.support.Progress;

/**
 * Simulates the sum of one predator's prey. The sum is cut to a range in every run and year, so it cannot be had from
 * the stocks' own summaries: they are run again, side by side, through the same futures.
 */
final class FoodSupply {

    /** The name of the target that is every modelled prey at once. */
    static final String ALL = "all";

    private final List<PreyModel> models;
    private final Frame frame;
    private final Progress progress;
    private final List<Futures> futures = new ArrayList<>();

    /**
     * What is fixed, whatever the rule.
     *
     * @param unmodelled the sum of the refused prey, which never changes
     * @param lowest the least sum at which the predator was observed, and {@code highest} the greatest
     * @param lag the years by which prey precedes the predator's growth
     */
    record Frame(double unmodelled, double lowest, double highest, int lag, LoopSettings loop) {

        /** How many scored years t draw on that simulated year, which is {@code max(0, t - lag)}. */
        long usesOf(int year) {
            return IntStream.range(loop.settlingYears(), loop.horizon())
                    .filter(t -> Math.max(0, t - lag) == year)
                    .count();
        }
    }

    /**
     * The supply while a rule acts on one target, and any other prey is fished as now.
     *
     * @param target a prey's id, or {@link #ALL}
     * @param mean the sum, kept within the range, over runs and scored years
     * @param capped the share of those in which it lay outside
     */
    record Level(String target, double mean, double capped) {}

    /** The supply of these prey, of which there must be at least one. */
    FoodSupply(List<PreyModel> models, Frame frame, Progress progress) {
        this.models = models;
        this.frame = frame;
        this.progress = progress;
    }

    /** For each rule, a level for each prey and then, if there are several, for all of them. */
    List<List<Level>> under(List<NamedRule> rules, Execution execution) {
        Fingerprint fixed =
                Fingerprint.of(models.stream().map(PreyModel::fingerprint).toList(), frame);
        return rules.stream()
                .map(NamedRule::rule)
                .map(rule -> execution.remember("harvest-supply", Fingerprint.of(fixed, rule), () -> simulate(rule)))
                .toList();
    }

    private List<Level> simulate(HarvestRule rule) {
        if (futures.isEmpty()) {
            models.forEach(model -> futures.add(Futures.of(model, frame.loop, models.size())));
        }
        List<Iterator<Futures.Year>> years =
                futures.stream().map(stock -> stock.years().iterator()).toList();
        List<Fishery> ruled = fisheries(rule);
        List<Fishery> asNow = models.size() > 1 ? fisheries(HarvestRule.CURRENT) : List.of();
        List<Tally> tallies = tallies(ruled, asNow);
        for (int year = 0; year < frame.loop.horizon(); year++) {
            long uses = frame.usesOf(year);
            if (uses > 0) {
                tallies.forEach(tally -> tally.add(uses));
            }
            for (int stock = 0; stock < ruled.size(); stock++) {
                Futures.Year chance = years.get(stock).next();
                ruled.get(stock).advance(chance);
                if (!asNow.isEmpty()) {
                    asNow.get(stock).advance(chance);
                }
            }
            progress.advance(Forecast.ofSupplyYear(models.size(), frame.loop));
        }
        return tallies.stream().map(Tally::level).toList();
    }

    private List<Fishery> fisheries(HarvestRule rule) {
        return futures.stream()
                .map(stock -> new Fishery(stock, rule, frame.loop.productivity(), frame.loop.maxRate()))
                .toList();
    }

    private List<Tally> tallies(List<Fishery> ruled, List<Fishery> asNow) {
        if (asNow.isEmpty()) {
            return List.of(new Tally(models.get(0).stock(), ruled));
        }
        Stream<Tally> oneAtATime = IntStream.range(0, ruled.size()).mapToObj(target -> {
            List<Fishery> parts = new ArrayList<>(asNow);
            parts.set(target, ruled.get(target));
            return new Tally(models.get(target).stock(), parts);
        });
        return Stream.concat(oneAtATime, Stream.of(new Tally(ALL, ruled))).toList();
    }

    /** Adds up one target's supply as the years pass. */
    private final class Tally {

        private final String target;
        private final List<Fishery> parts;
        private final double[] supply = new double[frame.loop.runsMade()];
        private final double[] keptSums = new double[supply.length];
        private long capped;

        Tally(String target, List<Fishery> parts) {
            this.target = target;
            this.parts = parts;
        }

        void add(long uses) {
            Arrays.fill(supply, frame.unmodelled);
            for (Fishery part : parts) {
                double[] sizes = part.sizes();
                for (int run = 0; run < supply.length; run++) {
                    supply[run] += sizes[run];
                }
            }
            double weight = (double) uses;
            for (int run = 0; run < supply.length; run++) {
                keptSums[run] += weight * Math.max(frame.lowest, Math.min(frame.highest, supply[run]));
            }
            capped += uses * Counts.outside(supply, frame.lowest, frame.highest);
        }

        Level level() {
            double years = (double) supply.length * frame.loop.scoredYears();
            return new Level(target, StatUtils.sum(keptSums) / years, capped / years);
        }
    }
}
