package org.foragewatch.science.recovery;

/** Which fishery closes first, in the order in which they win ties. */
enum Strategy {
    SYNCHRONOUS("closing both fisheries together"),
    PREDATOR_FIRST("closing the predator's fishery first"),
    PREY_FIRST("closing the prey's fishery first");

    private final String phrase;

    Strategy(String phrase) {
        this.phrase = phrase;
    }

    String phrase() {
        return phrase;
    }

    /** What is still harvested between the first closure and the second. */
    Harvest remaining(Harvest before) {
        return switch (this) {
            case SYNCHRONOUS -> Harvest.NONE;
            case PREDATOR_FIRST -> new Harvest(before.prey(), 0);
            case PREY_FIRST -> new Harvest(0, before.predator());
        };
    }
}
