package org.foragewatch.science.production;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.SeriesId;
import org.foragewatch.science.linking.Predator;

/** What a predator's production may depend on. */
public enum Covariate {
    PRIMARY_PREY("primary prey"),
    COMPOSITE_PREY("composite prey"),
    SST("sea surface temperature");

    private final String words;

    Covariate(String words) {
        this.words = words;
    }

    /** Its name in settings and in models' names. */
    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Its name in sentences. */
    public String words() {
        return words;
    }

    public String fixedModel() {
        return label() + "-fixed";
    }

    String randomModel() {
        return label() + "-random";
    }

    /** How a history names its effect on a predator. */
    public String effectOn(Predator predator) {
        return "the effect of %s on %s".formatted(words, predator.stock().label());
    }

    /** The series that its effect on a predator is estimated from. */
    public List<SeriesId> series(Predator predator) {
        return this == SST
                ? Stream.concat(predator.series().stream(), Stream.of(new SeriesId(predator.id(), Metric.SST)))
                        .toList()
                : predator.series();
    }

    /** The series that a conclusion about all these predators rests on. */
    public List<SeriesId> series(Stream<Predator> predators) {
        return predators
                .flatMap(predator -> series(predator).stream())
                .distinct()
                .toList();
    }
}
