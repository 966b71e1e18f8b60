package org.foragewatch.science.harvest;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.foragewatch.science.support.Exponential;

/**
 * What a prey's years say of its parameters, over the {@link Grid}.
 *
 * @param capacity K: its weighted geometric mean, and bounds on the grid
 * @param rate r, likewise
 * @param curves the weight of each curve, summed over rho: a ninth of the memory that every cell's would take
 */
record Posterior(Band capacity, Band rate, double sigma, double rho, Weights curves) {

    static Posterior of(FittedYears years) {
        Grid grid = new Grid(years);
        double[] logScales = new double[Grid.CURVE_COUNT];
        double[] weights = new double[Grid.CURVE_COUNT];
        double[] sigmas = new double[Grid.CURVE_COUNT];
        double[] rhos = new double[Grid.CURVE_COUNT];
        for (int curve = 0; curve < Grid.CURVE_COUNT; curve++) {
            Grid.Cells cells = grid.cellsOf(curve);
            // Weights span hundreds of orders of magnitude, so each curve's are taken relative to its greatest.
            logScales[curve] = StatUtils.max(cells.logWeights());
            for (int i = 0; i < Grid.RHO_COUNT; i++) {
                double weight = Exponential.of(cells.logWeights()[i] - logScales[curve]);
                weights[curve] += weight;
                sigmas[curve] += weight * cells.sigmas()[i];
                rhos[curve] += weight * Grid.rho(i);
            }
            sigmas[curve] /= weights[curve];
            rhos[curve] /= weights[curve];
        }
        double greatest = StatUtils.max(logScales);
        Arrays.setAll(weights, curve -> weights[curve] * Exponential.of(logScales[curve] - greatest));

        double[] byCapacity = new double[Grid.CAPACITY_COUNT];
        double[] byRate = new double[Grid.RATE_COUNT];
        for (int k = 0; k < byCapacity.length; k++) {
            for (int r = 0; r < byRate.length; r++) {
                byCapacity[k] += weights[Grid.curve(k, r)];
                byRate[r] += weights[Grid.curve(k, r)];
            }
        }
        Weights curves = new Weights(weights);
        return new Posterior(
                estimate(new Weights(byCapacity), grid::capacity),
                estimate(new Weights(byRate), Grid::rate),
                curves.mean(curve -> sigmas[curve]),
                curves.mean(curve -> rhos[curve]),
                curves);
    }

    private static Band estimate(Weights margin, IntToDoubleFunction valueAt) {
        return new Band(
                Math.exp(margin.mean(index -> Math.log(valueAt.applyAsDouble(index)))),
                valueAt.applyAsDouble(margin.quantile(Band.LOW_SHARE)),
                valueAt.applyAsDouble(margin.quantile(Band.HIGH_SHARE)));
    }

    /** The curve at the estimates. */
    Growth growth() {
        return Growth.of(capacity.centre(), rate.centre());
    }

    /** The fishing rate that gives the largest lasting catch, {@code r / 2}, per year. */
    Band fMsy() {
        return new Band(rate.centre() / 2, rate.low() / 2, rate.high() / 2);
    }
}
