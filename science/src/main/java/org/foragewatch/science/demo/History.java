package org.foragewatch.science.demo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;

/** One stock's series as they are simulated, and its own stream of chance. */
final class History {

    private static final MathContext REPORTED_DIGITS = new MathContext(5);

    private final String stock;
    private final Random random;
    private final Map<Metric, SortedMap<Integer, Double>> values = new EnumMap<>(Metric.class);

    History(String stock, long seed) {
        this.stock = stock;
        // The algorithms of Random, String.hashCode and StrictMath are specified, so every JVM gives the same numbers.
        random = new Random(seed * stock.hashCode());
    }

    double normal(double deviation) {
        return deviation * random.nextGaussian();
    }

    /** A lognormal factor whose median is 1. */
    double factor(double deviation) {
        return StrictMath.exp(normal(deviation));
    }

    void report(Metric metric, int year, double value) {
        double rounded = new BigDecimal(value).round(REPORTED_DIGITS).doubleValue();
        values.computeIfAbsent(metric, unused -> new TreeMap<>())
                .put(year, metric == Metric.ABUNDANCE ? Math.rint(rounded) : rounded);
    }

    List<Series> series() {
        return values.entrySet().stream()
                .map(entry -> Series.of(stock, entry.getKey(), unit(entry.getKey()), null, entry.getValue()))
                .toList();
    }

    private static String unit(Metric metric) {
        return switch (metric) {
            case BIOMASS, SSB, CATCH -> Series.TONNES;
            case ABUNDANCE, RECRUITS -> Series.INDIVIDUALS;
            case BREEDING_SUCCESS -> "young per female";
            case SST -> "degC";
            default -> "";
        };
    }
}
