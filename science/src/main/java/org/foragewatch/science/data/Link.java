package org.foragewatch.science.data;

import org.jspecify.annotations.Nullable;

/**
 * A predator stock and a prey stock that it depends on.
 *
 * @param dietShare the share of the predator's diet taken by the prey's taxon, if known
 */
public record Link(
        String predator,
        String prey,
        Role role,
        Origin origin,
        @Nullable Double dietShare,
        Overlap overlap) {

    /** Who made the link. */
    public enum Origin {
        CURATED,
        DERIVED
    }

    /** The evidence that the two stocks meet. */
    public enum Overlap {
        BOUNDARY,
        AREA,
        REGION,
        NONE
    }
}
