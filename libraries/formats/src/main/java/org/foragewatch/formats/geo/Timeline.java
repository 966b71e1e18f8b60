package org.foragewatch.formats.geo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The steps of all the grids of one upload, and the part of a year that each covers. */
final class Timeline {

    private static final double DAY = 1 / 365.0;
    private static final double MONTH = 1 / 12.0;

    /** The longest gap that leaves a year whole: one missing day. */
    private static final double LONGEST_GAP = 1.5 * DAY;

    /** A longer mean that runs over New Year says too little about either year. */
    private static final double SEASON = 0.26;

    /** Each step with the usual gap between the stamps of its file, or NaN if that file has too few. */
    private final Map<Step, Double> steps = new LinkedHashMap<>();

    /**
     * What a step covers of one year.
     *
     * @param assumed whether more than a month rests on a convention, and not on what the file states
     */
    record Share(Step step, Step covered, boolean assumed) {

        /** Weeks do not divide a year, and a stamp may stand anywhere in its month, so only a whole missing step shows. */
        private double longestGap() {
            double slack = covered.length() < MONTH ? 0.9 * covered.length() : MONTH / 2;
            return step.isBounded() ? LONGEST_GAP : Math.max(LONGEST_GAP, slack);
        }
    }

    void add(List<Step> ofOneFile) {
        double gap = ofOneFile.size() > 2 ? usualGap(ofOneFile) : Double.NaN;
        ofOneFile.forEach(step -> steps.putIfAbsent(step, gap));
    }

    /** Each year's shares, in order of time. */
    SortedMap<Integer, List<Share>> byYear() {
        double gapBetweenFiles = usualGap(steps.keySet());
        SortedMap<Integer, List<Share>> byYear = new TreeMap<>();
        steps.forEach((step, gap) -> {
            if (step.isBounded()) {
                for (int year = (int) (step.start() + 1e-6); year < step.end() - 1e-6; year++) {
                    byYear.computeIfAbsent(year, absent -> new ArrayList<>()).add(within(year, step));
                }
            } else {
                byYear.computeIfAbsent((int) step.start(), absent -> new ArrayList<>())
                        .add(around(step, gap.isNaN() ? gapBetweenFiles : gap));
            }
        });
        byYear.values()
                .forEach(shares -> shares.sort(
                        Comparator.comparingDouble(share -> share.covered().start())));
        return byYear;
    }

    /** The mean of a year's values by their length of time; NaN if those that are not NaN leave a gap. */
    static double mean(List<Share> year, ToDoubleFunction<Step> values) {
        double sum = 0;
        double weights = 0;
        double first = Double.NaN;
        double reached = Double.NaN;
        double allowed = 0;
        for (Share share : year) {
            double value = values.applyAsDouble(share.step());
            Step covered = share.covered();
            if (Double.isNaN(value) || !covered.isBounded()) {
                continue;
            }
            allowed = share.longestGap();
            if (weights == 0) {
                first = covered.start();
                reached = first;
            } else if (covered.start() - reached > allowed) {
                return Double.NaN;
            }
            reached = Math.max(reached, covered.end());
            sum += value * covered.length();
            weights += covered.length();
        }
        return first + 1 - reached <= allowed ? sum / weights : Double.NaN;
    }

    private static Share within(int year, Step step) {
        Step inside = new Step(Math.max(year, step.start()), Math.min(year + 1, step.end()));
        boolean split = step.length() - inside.length() > LONGEST_GAP;
        return split && step.length() > SEASON
                ? nothing(step)
                : new Share(step, inside, split && step.length() > 1.1 * MONTH);
    }

    /** A yearly mean is stamped at the start, middle or end of its year. Any other yearly stamp is of a month or a day. */
    private static Share around(Step stamp, double gap) {
        double length = Math.abs(gap - MONTH) < 4 * DAY ? MONTH : 1 / Math.rint(1 / gap);
        boolean conventional = Math.abs(Math.IEEEremainder(stamp.start(), 0.5)) < 2.6 * DAY;
        if (Double.isNaN(gap) || gap > 1.1 || (length == 1 && !conventional)) {
            return nothing(stamp);
        }
        return new Share(stamp, new Step(stamp.start() - length / 2, stamp.start() + length / 2), length > MONTH);
    }

    private static Share nothing(Step step) {
        return new Share(step, new Step(step.start(), step.start()), false);
    }

    /** The lower median, so that the leap from one summer to the next does not count; NaN for one time. */
    private static double usualGap(Collection<Step> steps) {
        double[] times =
                steps.stream().mapToDouble(Step::middle).sorted().distinct().toArray();
        double[] gaps = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .sorted()
                .toArray();
        return gaps.length == 0 ? Double.NaN : gaps[(gaps.length - 1) / 2];
    }
}
