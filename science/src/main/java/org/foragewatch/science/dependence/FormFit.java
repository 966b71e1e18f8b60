package org.foragewatch.science.dependence;

import java.util.ArrayList;
import java.util.List;
import org.foragewatch.science.production.Sample;

/** One form's fit to a population's whole sample, and how well it forecast each year from those before. */
record FormFit(Form form, Estimate estimate, Hindcast hindcast) {

    /** The fit of every form, the additive first; none if the sample is too short or its fit is degenerate. */
    static List<FormFit> allOf(Sample sample, double shape) {
        double[] production = sample.production();
        RunningFit fit = new RunningFit(sample, shape);
        List<Misses> misses = new ArrayList<>();
        double naiveError = 0;
        for (int t = RunningFit.FEWEST_YEARS; t < production.length; t++) {
            if (fit.followsOn(t) && fit.solveFirst(t)) {
                misses.add(fit.forecast());
                naiveError += Math.abs(production[t] - production[t - 1]);
            }
        }
        if (!fit.solveFirst(production.length)) {
            return List.of();
        }
        List<FormFit> fits = new ArrayList<>();
        for (Form form : Form.values()) {
            fits.add(new FormFit(form, fit.estimate(form), Hindcast.of(form, misses, naiveError)));
        }
        return List.copyOf(fits);
    }
}
