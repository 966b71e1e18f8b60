package org.foragewatch.science.dependence;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.linking.Predator;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Sample;
import org.foragewatch.science.production.ZScale;

/**
 * The prey that a predator met in its window: what its effect is estimated from, and the range in which that holds.
 *
 * @param prey the ids of the stocks that are summed
 * @param lowest the least of that sum in the window, in the prey's unit, as is {@code highest}
 * @param sample what {@link Effects#of} takes
 */
public record Exposure(List<String> prey, double lowest, double highest, ZScale scale, Sample sample) {

    /**
     * An included population's exposure to its primary or its composite prey.
     *
     * @throws IllegalArgumentException for SST, which is no prey
     */
    public static Exposure of(Population population, Covariate covariate) {
        if (covariate == Covariate.SST) {
            throw new IllegalArgumentException("An exposure is to primary or composite prey, not to SST");
        }
        double[] sums = Sample.values(population, covariate);
        ZScale scale = ZScale.of(sums);
        Predator predator = population.predator();
        List<Predator.Prey> summed = covariate == Covariate.PRIMARY_PREY ? predator.primaryPrey() : predator.prey();
        return new Exposure(
                summed.stream().map(prey -> prey.stock().id()).toList(),
                StatUtils.min(sums),
                StatUtils.max(sums),
                scale,
                Sample.of(population).with(scale.scores(sums)));
    }

    /** Whether the predator was observed at this sum of its prey, or between two such sums. */
    public boolean covers(double sum) {
        return sum >= lowest && sum <= highest;
    }

    /** The z-score of a sum of its prey, which is first kept within the window's range. */
    public double score(double sum) {
        return scale.score(Math.max(lowest, Math.min(highest, sum)));
    }
}
