package org.foragewatch.science.harvest;

import java.util.Optional;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.support.Numerics;
import org.foragewatch.science.support.Phrases;
import org.foragewatch.science.support.SurplusProduction;

/**
 * A prey's model, and whether it is good enough to try rules on.
 *
 * @param reason why it is refused, in a sentence; empty if it is not
 * @param fitted empty where the prey is refused before any fit
 */
record PreyFit(Prey prey, Status status, String reason, Optional<Fitted> fitted) {

    private static final double MOST_CAPACITY_OVER_LARGEST = 5;
    private static final double MOST_HINDCAST_ERROR = 1.5;

    /** The refusals, in the order in which they are checked. */
    enum Status {
        OK,
        NO_SERIES,
        UNITS_DIFFER,
        TOO_FEW_YEARS,
        CONSTANT,
        NO_CAPACITY,
        POOR_HINDCAST
    }

    record Fitted(PreyModel model, Hindcast hindcast) {}

    static PreyFit of(Prey prey, HarvestSettings settings, Execution execution) {
        if (prey.sizes().isEmpty()) {
            return unfitted(prey, Status.NO_SERIES, "It has no biomass, ssb, abundance or index series.");
        }
        if (prey.catches().isEmpty()) {
            return unfitted(prey, Status.NO_SERIES, "It has no catch series.");
        }
        Series sizes = prey.sizes().get();
        Optional<String> mismatch = SurplusProduction.of(sizes, prey.catches()).refusal();
        if (mismatch.isPresent()) {
            return unfitted(prey, Status.UNITS_DIFFER, mismatch.get());
        }
        FittedYears years = FittedYears.of(sizes, prey.catches().get());
        if (years.count() < settings.minPreyYears()) {
            return unfitted(
                    prey,
                    Status.TOO_FEW_YEARS,
                    "It has %s with a catch, a size and the next year's size, fewer than min_prey_years (%s)."
                            .formatted(Phrases.count(years.count(), "year"), settings.minPreyYears()));
        }
        if (Numerics.neverChanges(years.nextSize())) {
            return unfitted(prey, Status.CONSTANT, "Its size never varies.");
        }
        Posterior posterior = execution.remember(
                "harvest-prey", Fingerprint.of(HarvestAnalysis.VERSION, years), () -> Posterior.of(years));
        PreyModel model = new PreyModel(
                prey.id(),
                years,
                posterior,
                years.fishingRate(settings.recentYears()),
                prey.limit()
                        .orElseGet(() -> Limit.byCapacity(posterior.capacity().centre())));
        return judged(prey, new Fitted(model, Hindcast.of(years, posterior.growth())));
    }

    private static PreyFit unfitted(Prey prey, Status status, String reason) {
        return new PreyFit(prey, status, reason, Optional.empty());
    }

    private static PreyFit judged(Prey prey, Fitted fitted) {
        double capacityOverLargest = fitted.model.posterior().capacity().high()
                / fitted.model.years().largest();
        if (capacityOverLargest > MOST_CAPACITY_OVER_LARGEST) {
            String reason = "Its unfished size is a guess: the data allow %s times the largest size on record."
                    .formatted(Phrases.number(capacityOverLargest));
            return new PreyFit(prey, Status.NO_CAPACITY, reason, Optional.of(fitted));
        }
        // Negated, so that a hindcast that is no number is refused too.
        if (!(fitted.hindcast.error() <= MOST_HINDCAST_ERROR)) {
            String reason = "The model does not retrace its past: the hindcast's error is %s times a flat line's."
                    .formatted(Phrases.number(fitted.hindcast.error()));
            return new PreyFit(prey, Status.POOR_HINDCAST, reason, Optional.of(fitted));
        }
        return new PreyFit(prey, Status.OK, "", Optional.of(fitted));
    }

    /** The model, unless the prey is refused. */
    Optional<PreyModel> accepted() {
        return fitted.filter(any -> status == Status.OK).map(Fitted::model);
    }
}
