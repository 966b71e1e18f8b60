package org.foragewatch.science.data;

/**
 * A row of the diets table.
 *
 * @param predator a species
 * @param prey a species, {@code Genus spp.}, {@code Family spp.}, or several of these joined by {@code /}
 * @param proportion the prey's share of the diet, 0 to 1
 */
public record Diet(String predator, String region, String prey, double proportion, Basis basis, String reference) {

    /** How a share was measured, most trusted first. */
    public enum Basis {
        WEIGHT,
        COUNT,
        ENERGY,
        OCCURRENCE,
        MODEL,
        UNKNOWN
    }
}
