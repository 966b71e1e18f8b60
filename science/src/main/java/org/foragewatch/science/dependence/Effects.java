package org.foragewatch.science.dependence;

import java.util.Optional;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.production.Sample;

/**
 * Estimates additive effects, without hindcasts, and remembers each population's.
 *
 * @param shape the production curve's p, above 0 and at most 1
 * @param smallestChange the least change in yearly growth that is not called small
 */
public record Effects(Execution execution, double shape, double smallestChange) {

    /** Raised when the same sample would give another effect. */
    public static final int VERSION = 1;

    /**
     * The effect of the sample's covariate; {@link Effect#UNKNOWN} with under ten years or a degenerate fit.
     *
     * @param sample from {@link Exposure#sample}, or any other with scaled sizes and z-scores
     */
    public Effect of(Sample sample) {
        Optional<Estimate> estimate = execution.remember(
                "dependence-effect",
                Fingerprint.of(VERSION, shape, sample),
                () -> RunningFit.of(sample, shape).map(fit -> fit.estimate(Form.ADDITIVE)));
        return estimate.map(found -> found.judged(smallestChange)).orElse(Effect.UNKNOWN);
    }
}
