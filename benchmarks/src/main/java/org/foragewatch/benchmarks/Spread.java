package org.foragewatch.benchmarks;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.support.Phrases;

/** The middle and the extremes of repeated measurements. */
record Spread(double median, double least, double greatest) {

    static Spread of(double... values) {
        return new Spread(StatUtils.percentile(values, 50), StatUtils.min(values), StatUtils.max(values));
    }

    String format(DoubleFunction<String> unit) {
        return "%s (%s to %s)".formatted(unit.apply(median), unit.apply(least), unit.apply(greatest));
    }

    @Override
    public String toString() {
        return format(Phrases::number);
    }
}
