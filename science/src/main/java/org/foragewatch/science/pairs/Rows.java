package org.foragewatch.science.pairs;

import java.util.List;
import java.util.function.Predicate;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.support.Selection;
import org.jspecify.annotations.Nullable;

/** The tables of {@code pairs}. */
final class Rows {

    private Rows() {}

    record Regression(
            String predator,
            String prey,
            String group,
            Line.Status status,
            int n,
            @Nullable Integer firstYear,
            @Nullable Integer lastYear,
            double slope,
            double intercept,
            double stdSlope,
            double stdLower,
            double stdUpper,
            double rSquared,
            double pValue,
            Line.@Nullable Direction direction,
            String predatorName,
            String preyName) {

        static Regression of(Predator predator, Stock prey, Line line) {
            double r = line.correlation();
            return new Regression(
                    predator.stock().id(),
                    prey.id(),
                    predator.group(),
                    line.status(),
                    line.n(),
                    line.firstYear(),
                    line.lastYear(),
                    line.slope(),
                    line.intercept(),
                    r,
                    r - line.margin(),
                    r + line.margin(),
                    r * r,
                    line.pValue(),
                    line.direction(),
                    Selection.name(predator.stock()),
                    Selection.name(prey));
        }
    }

    record Summary(
            String group,
            int pairs,
            long fitted,
            long positiveSlopes,
            long significantPositive,
            long significantNegative,
            long upperAboveHalf) {

        static Summary of(String group, List<Regression> rows) {
            return new Summary(
                    group,
                    rows.size(),
                    count(rows, row -> row.status() == Line.Status.OK),
                    count(rows, row -> row.slope() > 0),
                    count(rows, row -> row.direction() == Line.Direction.POSITIVE),
                    count(rows, row -> row.direction() == Line.Direction.NEGATIVE),
                    count(rows, row -> row.stdUpper() > 0.5));
        }

        private static long count(List<Regression> rows, Predicate<Regression> test) {
            return rows.stream().filter(test).count();
        }
    }

    record Trend(
            String predator,
            Line.Status status,
            int n,
            @Nullable Integer firstYear,
            @Nullable Integer lastYear,
            double slope,
            double pValue,
            Line.@Nullable Direction direction,
            String name) {

        static Trend of(Stock predator, Line line) {
            return new Trend(
                    predator.id(),
                    line.status(),
                    line.n(),
                    line.firstYear(),
                    line.lastYear(),
                    line.slope(),
                    line.pValue(),
                    line.direction(),
                    Selection.name(predator));
        }
    }
}
