package org.foragewatch.science.support;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Random series for simulations. */
public final class Noise {

    private Noise() {}

    /** A stationary AR(1) series with variance 1. */
    public static double[] red(SplittableRandom random, int length, double rho) {
        return DoubleStream.iterate(
                        random.nextGaussian(), last -> rho * last + Math.sqrt(1 - rho * rho) * random.nextGaussian())
                .limit(length)
                .toArray();
    }
}
