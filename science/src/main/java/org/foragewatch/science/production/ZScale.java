package org.foragewatch.science.production;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Turns a covariate into z-scores; the standard deviation is taken with n - 1. */
public record ZScale(double mean, double deviation) {

    /** The scale of these values, leaving out any NaN. */
    public static ZScale of(double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        return new ZScale(StatUtils.mean(known), Math.sqrt(StatUtils.variance(known)));
    }

    public double score(double value) {
        return (value - mean) / deviation;
    }

    public double[] scores(double[] values) {
        return Arrays.stream(values).map(this::score).toArray();
    }
}
