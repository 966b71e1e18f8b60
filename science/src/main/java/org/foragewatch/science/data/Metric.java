package org.foragewatch.science.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a series measures. */
public enum Metric {
    BIOMASS(Quantity.MASS),
    SSB(Quantity.MASS),
    ABUNDANCE(Quantity.COUNT),
    INDEX(Quantity.INDEX),
    RECRUITS(Quantity.COUNT),
    CATCH(Quantity.MASS),
    FISHING_MORTALITY(Quantity.RATE),
    EXPLOITATION_RATE(Quantity.RATE),
    SST(Quantity.TEMPERATURE),
    BREEDING_SUCCESS(Quantity.PER_BREEDER);

    /** The metrics that can serve as a predator's size, best first. */
    public static final List<Metric> PREDATOR_SIZE = List.of(BIOMASS, ABUNDANCE, SSB, INDEX);

    /** The metrics that can serve as any other stock's size, best first. */
    public static final List<Metric> STOCK_SIZE = List.of(BIOMASS, SSB, ABUNDANCE, INDEX);

    /** Those of {@link #STOCK_SIZE} that are a mass, best first. */
    public static final List<Metric> WEIGHED_SIZE =
            STOCK_SIZE.stream().filter(Metric::isMass).toList();

    private final Quantity quantity;

    Metric(Quantity quantity) {
        this.quantity = quantity;
    }

    public static Optional<Metric> labelled(String label) {
        return Arrays.stream(values())
                .filter(metric -> metric.label().equalsIgnoreCase(label.strip()))
                .findFirst();
    }

    /** The name that users read and write, such as {@code exploitation_rate}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Quantity quantity() {
        return quantity;
    }

    /** Whether its values are tonnes unless a unit says otherwise. */
    public boolean isMass() {
        return quantity == Quantity.MASS;
    }

    /** Whether it is a mass or a count, so that parts add up to a whole. */
    public boolean isAmount() {
        return quantity == Quantity.MASS || quantity == Quantity.COUNT;
    }

    /** Whether it tells how much of a stock there is, absolutely or by an index, and so can have an amount's unit. */
    public boolean scalesWithStock() {
        return isAmount() || quantity == Quantity.INDEX;
    }

    public boolean mayBeNegative() {
        return quantity == Quantity.INDEX || quantity == Quantity.TEMPERATURE;
    }

    /** What kind of number a metric is. One series can still differ by its unit, as spawning output in eggs does. */
    public enum Quantity {
        MASS,
        COUNT,
        /** Follows a stock's size on a scale that is not known, whatever its unit's label. */
        INDEX,
        RATE,
        TEMPERATURE,
        /** Young per nest, pair or female, which says nothing of how many breed. */
        PER_BREEDER
    }
}
