package org.foragewatch.science.robustness;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Column.As;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.production.Influence;

/**
 * The least-squares line of theta on the forage share of the diet. Its 95% band at share s is the line plus or minus
 * {@code tCritical * sqrt(residualSd^2 / populations + slopeSe^2 (s - meanShare)^2)}.
 */
record DietRegression(
        @Column(title = "Intercept", about = "The line's theta for a diet with no forage fish.")
        double intercept,

        @Column(title = "Slope", about = "The change of theta from a diet with no forage fish to one of nothing else.")
        double slope,

        @Column(title = "Standard error of the slope", about = "The least-squares standard error of the slope.")
        double slopeSe,

        @Column(title = "p-value", about = "The two-sided t test of the slope against 0.", as = As.PROBABILITY)
        @JsonProperty("p_value")
        double pValue,

        @Column(title = "Populations", about = "The identifiable populations with a diet, to which the line is fitted.")
        int populations,

        @Column(
                title = "Mean share of forage fish",
                about = "The mean forage_share of those populations.",
                as = As.PERCENT)
        double meanShare,

        @Column(title = "Scatter about the line", about = "The standard deviation of theta about the line.")
        double residualSd,

        @Column(
                title = "Critical t",
                about =
                        "Student's 97.5% point; the line's 95% band at a share s has the half-width t_critical sqrt(residual_sd^2 / populations + slope_se^2 (s - mean_share)^2).")
        @JsonProperty("t_critical")
        double tCritical) {

    /** Empty unless three identifiable populations have a diet, and their shares differ. */
    static Optional<DietRegression> of(List<Evidence.Row> evidence) {
        List<Evidence.Row> usable = evidence.stream()
                .filter(row -> row.influence() != Influence.UNIDENTIFIABLE && Double.isFinite(row.forageShare()))
                .toList();
        double[] shares = usable.stream().mapToDouble(Evidence.Row::forageShare).toArray();
        if (usable.size() < 3 || !Population.varies(shares)) {
            return Optional.empty();
        }
        SimpleRegression line = new SimpleRegression();
        usable.forEach(row -> line.addData(row.forageShare(), row.theta()));
        return Optional.of(new DietRegression(
                line.getIntercept(),
                line.getSlope(),
                line.getSlopeStdErr(),
                line.getSignificance(),
                usable.size(),
                Arrays.stream(shares).average().orElseThrow(),
                Math.sqrt(line.getMeanSquareError()),
                new TDistribution(usable.size() - 2).inverseCumulativeProbability(0.975)));
    }
}
