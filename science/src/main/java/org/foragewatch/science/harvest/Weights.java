package org.foragewatch.science.harvest;

import java.util.function.IntToDoubleFunction;
import org.foragewatch.science.support.Exponential;

/** A distribution over the indices of an array. */
final class Weights {

    private final double[] cumulative;

    /** From weights that are not negative and not all 0, of any sum. */
    Weights(double[] weights) {
        cumulative = weights.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    static Weights ofLogarithms(double[] logWeights) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double logWeight : logWeights) {
            greatest = Math.max(greatest, logWeight);
        }
        double[] weights = new double[logWeights.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Exponential.of(logWeights[i] - greatest);
        }
        return new Weights(weights);
    }

    /** The first index at which the cumulative weight reaches that share of the whole. */
    int quantile(double share) {
        double wanted = share * total();
        int low = 0;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] >= wanted) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    double mean(IntToDoubleFunction valueAt) {
        double sum = cumulative[0] * valueAt.applyAsDouble(0);
        for (int i = 1; i < cumulative.length; i++) {
            sum += (cumulative[i] - cumulative[i - 1]) * valueAt.applyAsDouble(i);
        }
        return sum / total();
    }

    private double total() {
        return cumulative[cumulative.length - 1];
    }
}
