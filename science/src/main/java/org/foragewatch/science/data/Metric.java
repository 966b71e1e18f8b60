package org.foragewatch.science.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a series measures. */
public enum Metric {
    BIOMASS,
    SSB,
    ABUNDANCE,
    INDEX,
    RECRUITS,
    CATCH,
    FISHING_MORTALITY,
    EXPLOITATION_RATE,
    SST;

    /** The metrics that can serve as a predator's size, best first. */
    public static final List<Metric> PREDATOR_SIZE = List.of(BIOMASS, ABUNDANCE, SSB, INDEX);

    /** The metrics that can serve as any other stock's size, best first. */
    public static final List<Metric> STOCK_SIZE = List.of(BIOMASS, SSB, ABUNDANCE, INDEX);

    public static Optional<Metric> labelled(String label) {
        return Arrays.stream(values())
                .filter(metric -> metric.label().equalsIgnoreCase(label.strip()))
                .findFirst();
    }

    /** The name that users read and write, such as {@code exploitation_rate}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean mayBeNegative() {
        return this == INDEX || this == SST;
    }
}
