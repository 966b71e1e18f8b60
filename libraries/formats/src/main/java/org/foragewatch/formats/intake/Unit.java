package org.foragewatch.formats.intake;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.foragewatch.formats.text.Decimals;
import org.foragewatch.formats.text.Keywords;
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

    /** Why a fishing mortality in percent is stored as an exploitation rate. */
    public static final String PERCENT_IS_NO_MORTALITY =
            "a percentage is a share of the stock, never an instantaneous rate. If it is 100 times F, divide it and remove the unit";

    private static final Set<String> FRACTIONS = Set.of("", RATIO, "fraction", "proportion");
    private static final Keywords PERCENT = new Keywords("[%％]|per ?cent|\\bpct\\b");

    /** What a unit's free text means for one metric. A unit that is not known is kept as a label, never guessed. */
    public static Unit of(String text, Metric metric) {
        if (metric == Metric.EXPLOITATION_RATE) {
            return isPercent(text)
                    ? new Unit(RATIO, new BigDecimal("0.01"))
                    : label(FRACTIONS.contains(text.toLowerCase(Locale.ROOT)) ? RATIO : text);
        }
        if (text.isEmpty() && metric.isMass()) {
            return label(Series.TONNES);
        }
        return metric.scalesWithStock() ? new UnitWords(text).unit() : label(text);
    }

    /** The two readings of a unit that has them, what was done, and the way out. It completes "The unit ...". */
    static Optional<String> ambiguity(String text, Metric metric) {
        return metric.isAmount() ? new UnitWords(text).ambiguity(metric.isMass()) : Optional.empty();
    }

    public static boolean isPercent(String text) {
        return PERCENT.in(text);
    }

    static Unit label(String label) {
        return new Unit(label, BigDecimal.ONE);
    }

    public static boolean isMass(String text) {
        return new UnitWords(text).unit().label().equals(Series.TONNES);
    }

    /** Whether the text counts animals, also where it is kept as a label, as "adult spawners" is. */
    public static boolean isCount(String text) {
        return new UnitWords(text).countsAnimals();
    }

    /** Multiplies in decimal, so that 1.1 kt and 1100 t give the same double. */
    public double convert(double value) {
        return scales() ? Decimals.of(value).multiply(factor).doubleValue() : value;
    }

    boolean scales() {
        return factor.compareTo(BigDecimal.ONE) != 0;
    }
}
