package org.foragewatch.science.dependence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.Sample;

/**
 * All that is found of one population.
 *
 * @param forms empty if it has no estimate, as is {@code prey}
 */
record Examined(Case population, Effect effect, List<FormFit> forms, List<PreyEffect> prey) {

    /**
     * The effect of one linked prey alone.
     *
     * @param isCovariate whether it is the whole covariate, so that this only repeats the population's verdict
     */
    record PreyEffect(Predator.Prey link, Effect effect, boolean isCovariate) {}

    static Examined of(Case population, DependenceSettings settings, Execution execution) {
        List<FormFit> forms = population
                .sample()
                .map(sample -> execution.remember(
                        "dependence",
                        Fingerprint.of(Effects.VERSION, settings.shape(), sample),
                        () -> FormFit.allOf(sample, settings.shape())))
                .orElse(List.of());
        if (forms.isEmpty()) {
            return new Examined(population, Effect.UNKNOWN, forms, List.of());
        }
        Sample sample = population.sample().orElseThrow();
        Effect effect = forms.get(0).estimate().judged(settings.smallestChange());
        Effects effects = new Effects(execution, settings.shape(), settings.smallestChange());
        List<PreyEffect> prey = population.prey().stream()
                .map(alone -> alone.scores()
                        .map(scores -> Arrays.equals(scores, sample.covariate())
                                ? new PreyEffect(alone.link(), effect, true)
                                : new PreyEffect(alone.link(), effects.of(sample.with(scores)), false))
                        .orElseGet(() -> new PreyEffect(alone.link(), Effect.UNKNOWN, false)))
                .toList();
        return new Examined(population, effect, forms, prey);
    }

    Predator predator() {
        return population.predator();
    }

    /** The prey whose own effect is a further test. */
    Stream<PreyEffect> otherPrey() {
        return prey.stream().filter(one -> !one.isCovariate());
    }
}
