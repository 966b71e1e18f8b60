package org.foragewatch.science.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.foragewatch.science.linking.Wording;

/** Statistics and labels as headlines and notes spell them, in any locale. */
public final class Phrases {

    private Phrases() {}

    /** To three significant digits, without trailing zeros. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : "undefined";
    }

    /** "40% to 60%", or one figure if all the fractions round to it. */
    public static String percentRange(DoubleSummaryStatistics fractions) {
        String low = Wording.percent(fractions.getMin());
        String high = Wording.percent(fractions.getMax());
        return low.equals(high) ? low : low + " to " + high;
    }

    public static String pValue(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + number(p);
    }

    /** A constant as tables spell it, such as {@code prey_first}. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A note that ends with the stocks that it applies to, or no note if there are none. */
    public static List<String> noteOn(String note, Stream<String> stocks) {
        List<String> named = stocks.distinct().toList();
        return named.isEmpty() ? List.of() : List.of(note + ": " + Wording.some(named) + ".");
    }
}
