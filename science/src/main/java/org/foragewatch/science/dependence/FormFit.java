package org.foragewatch.science.dependence;

import java.util.Arrays;
import java.util.List;
import org.foragewatch.science.production.Sample;

/** One form's fit to a population's whole sample, and how well it forecast each year from those before. */
record FormFit(Form form, Estimate estimate, Hindcast hindcast) {

    /** The fit of every form, in their order; none if the sample is too short or its fit is degenerate. */
    static List<FormFit> allOf(Sample sample, double shape) {
        double[] production = sample.production();
        RunningFit fit = new RunningFit(sample, shape);
        Hindcast.Errors errors = new Hindcast.Errors();
        for (int t = RunningFit.FEWEST_YEARS; t < production.length; t++) {
            if (fit.followsOn(t) && fit.solveFirst(t)) {
                errors.add(fit.forecast(), production[t] - production[t - 1]);
            }
        }
        if (!fit.solveFirst(production.length)) {
            return List.of();
        }
        return Arrays.stream(Form.values())
                .map(form -> new FormFit(form, fit.estimate(form), errors.of(form)))
                .toList();
    }
}
