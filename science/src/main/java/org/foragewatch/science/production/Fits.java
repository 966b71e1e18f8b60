package org.foragewatch.science.production;

import java.util.List;
import java.util.Locale;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;

/** The fits that separate by population, remembered under the same keys by every kind that needs them. */
public record Fits(Execution execution) {

    /** The shapes that are tried for the base. */
    public static final List<Double> SHAPES = List.of(1.0, 0.55, 0.2, 0.01);

    /** Raised when the same sample would be fitted differently. Every kind built on these fits adds its own changes to it. */
    public static final int VERSION = 2;

    /** The base model's name at that shape. */
    public static String baseModel(double shape) {
        return String.format(Locale.ROOT, "base-%.2f", shape);
    }

    public Fit base(PellaTomlinson model, Sample sample) {
        return execution.remember(
                baseModel(model.shape()),
                Fingerprint.of(VERSION, model, sample.size(), sample.production()),
                () -> new Fitter(model, sample).base());
    }

    public Fit fixedEffect(Covariate covariate, PellaTomlinson model, Sample sample) {
        return execution.remember(
                covariate.fixedModel(),
                Fingerprint.of(VERSION, model, sample.size(), sample.production(), sample.covariate()),
                () -> new Fitter(model, sample).fixedEffect());
    }

    /** The model at the shape that fits these whole windows best with no covariate, under standard conventions. */
    public PellaTomlinson baseOf(List<Sample> windows) {
        List<PellaTomlinson> models = SHAPES.stream()
                .map(shape -> new PellaTomlinson(shape, PellaTomlinson.STANDARD_PENALTY))
                .toList();
        return models.get(lowestTotal(models.stream()
                .map(model -> execution.<Sample, Fit>map(windows, window -> base(model, window)))
                .toList()));
    }

    /** The index of the model with the lowest total; the first of those that only rounding tells apart. */
    static int lowestTotal(List<List<Fit>> models) {
        int lowest = 0;
        for (int i = 1; i < models.size(); i++) {
            lowest = total(models.get(i)) < total(models.get(lowest)) - 1e-9 ? i : lowest;
        }
        return lowest;
    }

    static double total(List<Fit> fits) {
        return fits.stream().mapToDouble(Fit::nll).sum();
    }
}
