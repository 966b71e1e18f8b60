package org.foragewatch.science.production;

/**
 * The sums of squares and products from which {@link CurveSolver} fits r and K at one theta.
 *
 * <p>Each year has a production P, a weight {@code v = B exp(theta x)} and a growth per head {@code h = (1 - B^p) / p},
 * for a scaled size B of at least 0. Mean production is a sum of multiples of v and of {@code g = v (h - meanGrowth)}.
 * Centring h makes those two orthogonal; plain sums would cancel when a large theta lets one year outweigh the rest.
 */
final class RegressionSums {

    /** Moving the centre afterwards may cost two digits; beyond that the years are added again. */
    private static final double LEAST_REMAINDER = 0.01;

    /** {@code sum P^2}. */
    double productionSquares;
    /** {@code sum v^2}. */
    double weightSquares;
    /** {@code sum v P}. */
    double weightByProduction;
    /** {@code sum v^2 h / sum v^2}. */
    double meanGrowth;
    /** {@code sum g^2}. */
    double growthSquares;
    /** {@code sum g P}. */
    double growthByProduction;

    /**
     * Adds up the years.
     *
     * @param effect {@code exp(theta x)} in each
     * @param guess at the weighted mean of h; a good one saves a second pass
     */
    void over(FitData years, double[] effect, double guess) {
        productionSquares = years.squaredProduction();
        if (!around(years, effect, guess)) {
            around(years, effect, meanGrowth);
        }
    }

    private boolean around(FitData years, double[] effect, double centre) {
        double[] size = years.size;
        double[] growthPerHead = years.growthPerHead;
        double[] production = years.production;
        double weights = 0;
        double weightProducts = 0;
        double weightedGrowth = 0;
        double growths = 0;
        double growthProducts = 0;
        for (int t = 0; t < size.length; t++) {
            double v = size[t] * effect[t];
            double centred = v * (growthPerHead[t] - centre);
            weights += v * v;
            weightProducts += v * production[t];
            weightedGrowth += v * centred;
            growths += centred * centred;
            growthProducts += centred * production[t];
        }
        double shift = weights > 0 ? weightedGrowth / weights : 0;
        double remainder = growths - shift * weightedGrowth;
        boolean accurate = remainder > LEAST_REMAINDER * growths;
        weightSquares = weights;
        weightByProduction = weightProducts;
        meanGrowth = centre + shift;
        growthSquares = accurate ? remainder : growths;
        growthByProduction = accurate ? growthProducts - shift * weightProducts : growthProducts;
        return accurate;
    }

    /** The squared error if r and K had no bounds and no penalty, so that no score is lower; NaN if h never varies. */
    double unconstrainedError() {
        return productionSquares
                - weightByProduction * weightByProduction / weightSquares
                - growthByProduction * growthByProduction / growthSquares;
    }
}
