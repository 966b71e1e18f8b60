package org.foragewatch.science.decline;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.foragewatch.science.decline.DeclineSettings.Method;

/**
 * A predator's worst window of each length, by each method, from which any range of lengths takes its own.
 *
 * @param smoothed the spline's size in each usable year
 * @param worst by method, in order of length
 */
record Declines(Predator predator, double[] smoothed, Map<Method, List<Window>> worst) {

    /** Scores that differ by less than this fraction are equal but for rounding. */
    private static final double TIE = 1e-12;

    static Declines of(Predator predator, int longest) {
        List<Predator.Year> years = predator.years();
        double[] smoothed = SmoothingSpline.smooth(
                years.stream().mapToDouble(Predator.Year::year).toArray(),
                years.stream().mapToDouble(Predator.Year::size).toArray());
        Map<Method, List<Window>> worst = new EnumMap<>(Method.class);
        for (Method method : Method.values()) {
            worst.put(method, worstByLength(years, smoothed, method, longest));
        }
        return new Declines(predator, smoothed, worst);
    }

    /** The window with the lowest score; of equals, the shortest and then the earliest. */
    Optional<Window> worst(Method method, int shortest, int longest) {
        return worst.getOrDefault(method, List.of()).stream()
                .filter(window -> window.period() >= shortest && window.period() <= longest)
                .reduce((held, next) -> isLower(next.score(), held.score()) ? next : held);
    }

    private static List<Window> worstByLength(
            List<Predator.Year> years, double[] smoothed, Method method, int longest) {
        SortedMap<Integer, Window> byLength = new TreeMap<>();
        for (int first = 0; first < years.size(); first++) {
            Predator.Year start = years.get(first);
            SimpleRegression trend = new SimpleRegression();
            trend.addData(0, start.size());
            for (int last = first + 1; last < years.size() && last - first < longest; last++) {
                Predator.Year end = years.get(last);
                if (end.year() - start.year() != last - first) {
                    break;
                }
                trend.addData(last - first, end.size());
                double score = switch (method) {
                    case RATIO -> end.size() / start.size();
                    case SLOPE -> trend.getSlope();
                    case SMOOTH ->
                        smoothed[first] > 0 && smoothed[last] > 0 ? smoothed[last] / smoothed[first] : Double.NaN;
                };
                Window held = byLength.get(last - first);
                if (!Double.isNaN(score) && (held == null || isLower(score, held.score()))) {
                    byLength.put(last - first, new Window(years.subList(first, last + 1), score));
                }
            }
        }
        return List.copyOf(byLength.values());
    }

    private static boolean isLower(double score, double than) {
        return score < than - TIE * Math.abs(than);
    }

    /** Consecutive usable years. */
    record Window(List<Predator.Year> years, double score) {

        int start() {
            return years.get(0).year();
        }

        int period() {
            return years.size();
        }

        boolean holds(int year) {
            return year >= start() && year < start() + period();
        }

        double biomassRatio() {
            return years.get(period() - 1).size() / years.get(0).size();
        }

        double mean(ToDoubleFunction<Predator.Year> value) {
            double sum = 0;
            for (Predator.Year year : years) {
                sum += value.applyAsDouble(year);
            }
            return sum / period();
        }
    }
}
