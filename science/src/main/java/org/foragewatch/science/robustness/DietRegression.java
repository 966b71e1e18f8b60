package org.foragewatch.science.robustness;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.production.Influence;

/**
 * The least-squares line of theta on the forage share of the diet. Its 95% band at share s is the line plus or minus
 * {@code tCritical * sqrt(residualSd^2 / populations + slopeSe^2 (s - meanShare)^2)}.
 */
record DietRegression(
        double intercept,
        double slope,
        double slopeSe,
        @JsonProperty("p_value") double pValue,
        int populations,
        double meanShare,
        double residualSd,
        @JsonProperty("t_critical") double tCritical) {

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
