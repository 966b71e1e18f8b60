package org.foragewatch.science.robustness;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.foragewatch.science.linking.Population;
import org.foragewatch.science.production.Fit;
import org.foragewatch.science.production.Fitter;
import org.foragewatch.science.production.Influence;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.Sample;

/**
 * Everything that can be checked of one population without the others.
 *
 * @param lags the refits at lags 0, 1 and 2
 * @param peels the refits with 0, 1, ... years dropped
 */
record Checks(
        Fit fit,
        ProfileInterval interval,
        double pValue,
        double shiftPValue,
        double residualAutocorrelation,
        List<Refit> lags,
        List<Refit> peels) {

    /** One more than the model has parameters. */
    static final int FEWEST_YEARS = 5;

    private static final double TIE = 1e-9;

    /** The estimate from a changed sample. */
    record Refit(double theta, double thetaSe, Influence influence, int years) {

        static Refit of(PellaTomlinson model, Sample sample, UnaryOperator<Sample> scaling) {
            int years = sample.years().length;
            if (years < FEWEST_YEARS
                    || !Population.varies(sample.covariate())
                    || Arrays.stream(sample.size()).allMatch(size -> size == 0)) {
                return new Refit(Double.NaN, Double.NaN, Influence.UNIDENTIFIABLE, years);
            }
            Fit fit = new Fitter(model, scaling.apply(sample)).fixedEffect();
            return new Refit(fit.theta(), fit.thetaSe(), fit.influence(), years);
        }
    }

    static Checks of(PellaTomlinson model, Sample sample, List<Sample> lagged, int peels) {
        Fitter fitter = new Fitter(model, sample);
        Fit fit = fitter.fixedEffect();
        int years = sample.years().length;
        return new Checks(
                fit,
                ProfileInterval.of(fitter, fit),
                // The upper tail of chi-squared with one degree of freedom at twice the gain, exact also far out.
                Erf.erfc(Math.sqrt(Math.max(0, fitter.base().nll() - fit.nll()))),
                shiftPValue(model, sample, fit),
                residualAutocorrelation(model, sample, fit),
                lagged.stream()
                        .map(one -> Refit.of(model, one, raw -> raw.rescaled().standardised()))
                        .toList(),
                IntStream.rangeClosed(0, Math.min(peels, years))
                        .mapToObj(peel ->
                                Refit.of(model, sample.where(row -> row < years - peel), UnaryOperator.identity()))
                        .toList());
    }

    private static double shiftPValue(PellaTomlinson model, Sample sample, Fit fit) {
        double[] x = sample.covariate();
        long asGood = IntStream.range(1, x.length)
                .mapToObj(shift -> IntStream.range(0, x.length)
                        .mapToDouble(t -> x[(t + shift) % x.length])
                        .toArray())
                .filter(rotated ->
                        new Fitter(model, sample.with(rotated)).fixedEffect().nll() <= fit.nll() + TIE)
                .count();
        return (1.0 + asGood) / x.length;
    }

    private static double residualAutocorrelation(PellaTomlinson model, Sample sample, Fit fit) {
        double products = 0;
        double squares = 0;
        double previous = 0;
        for (int t = 0; t < sample.years().length; t++) {
            double residual = sample.production()[t]
                    - model.production(
                            fit.rate(), fit.capacity(), sample.size()[t], fit.theta() * sample.covariate()[t]);
            if (t > 0 && sample.years()[t] == sample.years()[t - 1] + 1) {
                products += previous * residual;
            }
            squares += residual * residual;
            previous = residual;
        }
        return products / squares;
    }
}
