package org.foragewatch.science.support;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The adjustment of Benjamini and Hochberg (1995). */
public final class FalseDiscovery {

    private FalseDiscovery() {}

    /** For each p-value, the least false discovery rate at which its test would pass. */
    public static double[] qValues(double[] pValues) {
        List<Integer> ascending = IntStream.range(0, pValues.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pValues[i]))
                .toList();
        double[] qValues = new double[pValues.length];
        double least = 1;
        for (int rank = pValues.length; rank >= 1; rank--) {
            int i = ascending.get(rank - 1);
            least = Math.min(least, pValues[i] * pValues.length / rank);
            qValues[i] = least;
        }
        return qValues;
    }
}
