package org.foragewatch.formats.intake;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/**
 * A unit as it is stored, and the factor that takes a file's values there.
 *
 * @param label {@code t}, {@code individuals}, {@code ratio}, or the file's own text
 */
public record Unit(String label, BigDecimal factor) {

    public static final String RATIO = "ratio";
    public static final String PER_YEAR = "1/yr";

    private static final Set<String> FRACTIONS = Set.of("", RATIO, "fraction", "proportion");
    private static final Set<String> PERCENT = Set.of("%", "percent", "per cent", "percentage", "pct");

    /** What a unit's free text means for one metric. A unit that is not known is kept as a label, never guessed. */
    public static Unit of(String text, Metric metric) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (metric.quantity() == Metric.Quantity.RATE) {
            boolean instantaneous = metric == Metric.FISHING_MORTALITY;
            if (PERCENT.contains(lower)) {
                return new Unit(instantaneous ? PER_YEAR : RATIO, new BigDecimal("0.01"));
            }
            return label(!instantaneous && FRACTIONS.contains(lower) ? RATIO : text);
        }
        if (text.isEmpty() && metric.isMass()) {
            return label(Series.TONNES);
        }
        return metric.scalesWithStock() ? UnitWords.read(text) : label(text);
    }

    static Unit label(String label) {
        return new Unit(label, BigDecimal.ONE);
    }

    public static boolean isMass(String text) {
        return UnitWords.read(text).label().equals(Series.TONNES);
    }

    /** Whether the text counts animals, also where it is kept as a label, as "adult spawners" is. */
    public static boolean isCount(String text) {
        return UnitWords.countsAnimals(text);
    }

    /** Multiplies in decimal, so that 1.1 kt and 1100 t give the same double. */
    public double convert(double value) {
        return scales() ? Decimals.of(value).multiply(factor).doubleValue() : value;
    }

    boolean scales() {
        return factor.compareTo(BigDecimal.ONE) != 0;
    }
}
