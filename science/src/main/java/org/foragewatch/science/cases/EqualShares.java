package org.foragewatch.science.cases;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Beta;

/**
 * An exact test that two or three outcomes are equally likely. Both numbers are NaN without observations.
 *
 * @param chi2 Pearson's statistic, {@code k sum(n_i^2) / n - n}
 * @param p the multinomial probability of a statistic at least as large
 */
record EqualShares(double chi2, double p) {

    static EqualShares test(int... counts) {
        int n = Arrays.stream(counts).sum();
        if (n == 0) {
            return new EqualShares(Double.NaN, Double.NaN);
        }
        long squares =
                Arrays.stream(counts).mapToLong(count -> (long) count * count).sum();
        return new EqualShares((double) (counts.length * squares - (long) n * n) / n, tail(counts.length, n, squares));
    }

    /** The probability that n draws among equally likely outcomes give counts whose squares sum to at least that. */
    static double tail(int outcomes, int n, long squares) {
        if (outcomes == 2) {
            return tailOfTwo(n, squares);
        }
        // Given the first count, the rest is the same question with one outcome fewer: n terms instead of n^2.
        BinomialDistribution first = new BinomialDistribution(null, n, 1.0 / outcomes);
        double sum = IntStream.rangeClosed(0, n)
                .mapToDouble(count ->
                        first.probability(count) * tail(outcomes - 1, n - count, squares - (long) count * count))
                .sum();
        return Math.min(1, sum);
    }

    /** Two counts that differ by d have squares summing to {@code (n^2 + d^2) / 2}. */
    private static double tailOfTwo(int n, long squares) {
        long leastDifferenceSquared = 2 * squares - (long) n * n;
        if (leastDifferenceSquared <= 0) {
            return 1;
        }
        long largestMinority = Math.floorDiv(n - (long) Math.ceil(Math.sqrt((double) leastDifferenceSquared)), 2);
        if (largestMinority < 0) {
            return 0;
        }
        // The binomial's lower tail. The library's own takes it from 1, which would round a tiny one to 0.
        return Math.min(1, 2 * Beta.regularizedBeta(0.5, (double) (n - largestMinority), largestMinority + 1.0));
    }
}
