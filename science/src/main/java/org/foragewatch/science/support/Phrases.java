package org.foragewatch.science.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.foragewatch.science.data.Series;

/** Statistics and labels as headlines and notes spell them, in any locale. */
public final class Phrases {

    private static final int NAMED = 5;

    private Phrases() {}

    /** "1 link", "1,396 links". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** A fraction as a whole percentage. */
    public static String percent(double fraction) {
        return Double.isFinite(fraction)
                ? BigDecimal.valueOf(fraction).movePointRight(2).setScale(0, RoundingMode.HALF_UP) + "%"
                : "undefined";
    }

    /** The first few ids, and how many more there are. */
    public static String some(List<String> ids) {
        return ids.size() <= NAMED
                ? String.join(", ", ids)
                : String.join(", ", ids.subList(0, NAMED)) + " and " + (ids.size() - NAMED) + " more";
    }

    /** To three significant digits, without trailing zeros. It rounds the decimal that people see, so 2.675 gives 2.68. */
    public static String number(double value) {
        return rounded(value, 3);
    }

    /** To two significant digits, for a figure that is only a guide. */
    public static String roughly(double value) {
        return rounded(value, 2);
    }

    private static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : "undefined";
    }

    /** "40% to 60%", or one figure if all the fractions round to it. */
    public static String percentRange(DoubleSummaryStatistics fractions) {
        String low = percent(fractions.getMin());
        String high = percent(fractions.getMax());
        return low.equals(high) ? low : low + " to " + high;
    }

    public static String pValue(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + number(p);
    }

    /** A series' unit, or "no unit". */
    public static String unit(Series series) {
        return series.unit().isEmpty() ? "no unit" : series.unit();
    }

    /** A constant as tables spell it, such as {@code prey_first}. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A note that ends with the stocks that it applies to, or no note if there are none. */
    public static List<String> noteOn(String note, Stream<String> stocks) {
        List<String> named = stocks.distinct().toList();
        return named.isEmpty() ? List.of() : List.of(note + ": " + some(named) + ".");
    }
}
