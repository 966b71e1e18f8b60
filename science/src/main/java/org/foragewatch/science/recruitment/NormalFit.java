package org.foragewatch.science.recruitment;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/** The normal distribution that best fits a growing sample. */
final class NormalFit {

    /** Keeps the likelihood of equal values finite. */
    private static final double LEAST_VARIANCE = 1e-8;

    // Running moments, since differences of cumulative sums would leave rounding noise above the tolerance for ties.
    private final Mean mean = new Mean();
    private final Variance variance = new Variance(false);

    static NormalFit of(double[] values, int from, int to) {
        NormalFit spread = new NormalFit();
        Arrays.stream(values, from, to).forEach(spread::add);
        return spread;
    }

    void add(double value) {
        mean.increment(value);
        variance.increment(value);
    }

    double mean() {
        return mean.getResult();
    }

    /** With the divisor m, the number of values. */
    double deviation() {
        return Math.sqrt(variance.getResult());
    }

    /** Twice the negative log-likelihood: {@code m (ln(2 pi w) + v / w)}, with w the variance v or its floor. */
    double deviance() {
        double floored = Math.max(variance.getResult(), LEAST_VARIANCE);
        return variance.getN() * (Math.log(2 * Math.PI * floored) + variance.getResult() / floored);
    }
}
