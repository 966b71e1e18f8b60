package org.foragewatch.science.harvest;

import org.foragewatch.science.analysis.Fingerprint;

/**
 * All that the loop reads of one prey.
 *
 * @param fCurrent the recent fishing rate, per year
 */
record PreyModel(String stock, FittedYears years, Posterior posterior, double fCurrent, Limit limit) {

    /** Covers the posterior too, which follows from the years. */
    Fingerprint fingerprint() {
        return Fingerprint.of(HarvestAnalysis.VERSION, stock, years, fCurrent, limit.size());
    }

    /** The mean residual of the last years, at the estimates. */
    double recentResidual() {
        return FittedYears.meanOfLast(FittedYears.PRODUCTIVITY_YEARS, years.residuals(posterior.growth()));
    }
}
