package org.foragewatch.science.linking;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Series;

/**
 * A linked predator with its series, in the user's units.
 *
 * @param primaryPrey the sum of its primary prey, by the prey's own year
 * @param compositePrey the sum of all its prey, by the prey's own year
 * @param window the years with production, and with composite prey {@code lag} years earlier
 * @param forageShare the share of all forage species in its diet, or NaN
 */
public record Population(
        Predator predator,
        Series size,
        Optional<Series> catches,
        Series production,
        Series primaryPrey,
        Series compositePrey,
        Optional<Series> sst,
        int lag,
        int[] window,
        double forageShare) {

    /**
     * The populations that can be fitted, in byte order of id.
     *
     * @throws NotApplicableException if there is none
     */
    public static List<Population> included(Dataset data, List<Link> links, LinkSettings settings) {
        List<Screening.Outcome> outcomes = new Screening(data, settings).of(links);
        List<Population> included = outcomes.stream()
                .filter(Screening.Outcome::included)
                .flatMap(outcome -> outcome.population().stream())
                .toList();
        if (outcomes.isEmpty()) {
            throw new NotApplicableException("No predator is linked to a prey. " + Screening.whatToUpload(settings));
        }
        if (included.isEmpty()) {
            Screening.Outcome first = outcomes.get(0);
            throw new NotApplicableException(
                    "No linked predator can be fitted; the links finding says why of each. For %s: %s"
                            .formatted(first.predator().stock().label(), first.reason()));
        }
        return included;
    }

    /** A series in each year of the window. */
    public double[] inWindow(Series series) {
        return Arrays.stream(window).mapToDouble(series::at).toArray();
    }

    /** A prey sum as it bears on each year of the window, that is, {@code lag} years earlier. */
    public double[] lagged(Series prey) {
        return Arrays.stream(window).mapToDouble(year -> prey.at(year - lag)).toArray();
    }

    /** The catch in each year of the window: 0 for a predator with no catch series. */
    public double[] catchInWindow() {
        return catches.map(this::inWindow).orElseGet(() -> new double[window.length]);
    }

    /** The fraction that a projection removes each year: catch over size, at most 0.95, and 0 where there is no stock. */
    public static double exploitation(double catches, double size) {
        return size > 0 ? Math.min(0.95, catches / size) : 0;
    }

    /** Whether values differ by more than the rounding of their sums. */
    public static boolean varies(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin() > 1e-12 * Math.abs(range.getMax());
    }
}
