package org.foragewatch.science.pairs;

import java.util.List;
import java.util.function.Predicate;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.support.Selection;
import org.jspecify.annotations.Nullable;

/** The tables of {@code pairs}. */
final class Rows {

    private Rows() {}

    record Regression(
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String predator,

            @Column(title = "Prey", about = "The id of the prey stock.", as = As.STOCK)
            String prey,

            @Column(title = "Group", about = "The predator's group in the stocks table; empty if it has none.")
            String group,

            @Column(
                    title = "Status",
                    about =
                            "Ok, or why there are no statistics: the predator's catch cannot be added to its size (units_differ), too few years, or a variable that never changes.")
            Line.Status status,

            @Column(title = "Years", about = "The number of years with both the response and the prey.")
            int n,

            @Column(title = "First year", about = "The first of those years; blank if there is none.", as = As.YEAR)
            @Nullable
            Integer firstYear,

            @Column(title = "Last year", about = "The last of those years; blank if there is none.", as = As.YEAR)
            @Nullable
            Integer lastYear,

            @Column(
                    title = "Slope",
                    about = "The change of the response for one unit more of the prey; blank unless the status is ok.")
            double slope,

            @Column(title = "Intercept", about = "The line's response with no prey; blank unless the status is ok.")
            double intercept,

            @Column(
                    title = "Correlation",
                    about = "The slope in standard deviations, which is Pearson's r; blank unless the status is ok.")
            double stdSlope,

            @Column(
                    title = "Interval from",
                    about =
                            "The lower end of the correlation's interval at the level 1 - alpha, which can pass -1; blank unless the status is ok.")
            double stdLower,

            @Column(
                    title = "Interval to",
                    about = "The upper end of that interval, which can pass 1; blank unless the status is ok.")
            double stdUpper,

            @Column(
                    title = "Variance explained",
                    about = "The square of the correlation; blank unless the status is ok.",
                    as = As.PERCENT)
            double rSquared,

            @Column(
                    title = "p-value",
                    about =
                            "The F test of the slope, corrected neither for the number of pairs nor for autocorrelation; blank unless the status is ok.",
                    as = As.PROBABILITY)
            double pValue,

            @Column(
                    title = "Significance",
                    about = "The slope's sign if p_value is below alpha, else none; blank unless the status is ok.")
            Line.@Nullable Direction direction,

            @Column(title = "Predator's name", about = "The predator's common name, else its name, else its id.")
            String predatorName,

            @Column(title = "Prey's name", about = "The prey's common name, else its name, else its id.")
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
            @Column(
                    title = "Group",
                    about = "All pairs, then each group of predators; one with no group counts only under all.")
            String group,

            @Column(title = "Pairs", about = "The number of links.")
            int pairs,

            @Column(title = "Fitted", about = "The pairs whose status is ok.")
            long fitted,

            @Column(title = "Positive slopes", about = "The pairs with a slope above 0, significant or not.")
            long positiveSlopes,

            @Column(
                    title = "Significantly positive",
                    about = "The pairs with a positive slope and a p-value below alpha.")
            long significantPositive,

            @Column(
                    title = "Significantly negative",
                    about = "The pairs with a negative slope and a p-value below alpha.")
            long significantNegative,

            @Column(
                    title = "Interval reaches past 0.5",
                    about = "The pairs whose interval still allows a correlation above 0.5.")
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
            @Column(title = "Predator", about = "The id of the predator population.", as = As.STOCK)
            String predator,

            @Column(
                    title = "Status",
                    about =
                            "Ok, or why there are no statistics: the predator is left out (units_differ), too few years, or a size that never changes.")
            Line.Status status,

            @Column(
                    title = "Years",
                    about = "The years with a positive size, from its first regression year to one past its last.")
            int n,

            @Column(title = "First year", about = "The first of those years; blank if there is none.", as = As.YEAR)
            @Nullable
            Integer firstYear,

            @Column(title = "Last year", about = "The last of those years; blank if there is none.", as = As.YEAR)
            @Nullable
            Integer lastYear,

            @Column(
                    title = "Trend in log size",
                    unit = "per year",
                    about =
                            "The least-squares slope of ln size on year, so 0.01 is growth of about 1% a year; blank unless the status is ok.")
            double slope,

            @Column(
                    title = "p-value",
                    about =
                            "The F test of the slope, not corrected for autocorrelation; blank unless the status is ok.",
                    as = As.PROBABILITY)
            double pValue,

            @Column(
                    title = "Significance",
                    about = "The slope's sign if p_value is below alpha, else none; blank unless the status is ok.")
            Line.@Nullable Direction direction,

            @Column(title = "Name", about = "The predator's common name, else its name, else its id.")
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
