package org.foragewatch.formats.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Doubles as the decimals that people wrote, so that arithmetic on them adds no binary noise. */
public final class Decimals {

    private Decimals() {}

    /** The shortest decimal that gives this double. Before Java 19, {@code Double.toString} is not always that. */
    public static BigDecimal of(double value) {
        return new BigDecimal(NumberOutput.toString(value, true));
    }

    /** Without an exponent, unless the number is very large or very small. */
    public static String text(double value) {
        BigDecimal decimal = of(value).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 20 ? decimal.toString() : decimal.toPlainString();
    }

    /** NaN if either is missing. */
    public static double sum(double a, double b) {
        return Double.isFinite(a + b) ? of(a).add(of(b)).doubleValue() : a + b;
    }
}
