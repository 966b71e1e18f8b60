package org.foragewatch.testing;

import java.util.Random;

/** Three fished stocks with logistic growth: a predator, the prey that its growth follows, and another. */
final class Sea {
    private static final double CAPACITY = 1_000_000;

    private Sea() {}

    /** In tonnes, by stock and year. A longer run begins like a shorter one. */
    static double[][] sizes(int years) {
        Random random = new Random(1);
        double[][] sizes = new double[3][years];
        for (double[] stock : sizes) {
            stock[0] = CAPACITY / 2;
        }
        for (int year = 1; year < years; year++) {
            for (int stock = 0; stock < sizes.length; stock++) {
                double size = sizes[stock][year - 1];
                double luck = stock == 0
                        ? 0.4 * (sizes[1][year - 1] / CAPACITY - 0.6) + 0.02 * random.nextGaussian()
                        : 0.12 * random.nextGaussian();
                sizes[stock][year] = Math.rint(size * (1 + 0.6 * (1 - size / CAPACITY) + luck - rate(stock, year - 1)));
            }
        }
        return sizes;
    }

    /** The share that is caught. */
    static double rate(int stock, int year) {
        return 0.24 + 0.17 * Math.sin(year / (5.0 - stock) + 2 * stock);
    }
}
