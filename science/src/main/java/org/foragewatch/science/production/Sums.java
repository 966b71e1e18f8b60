package org.foragewatch.science.production;

/**
 * All that {@link CurveSolver} needs to know of the years at one theta, in its notation; y is production.
 *
 * <p>They are centred on the mean of h, weighted by v squared, since plain sums cancel when a large theta lets one year
 * outweigh the rest.
 */
final class Sums {

    /** Moving the centre afterwards may cost two digits; beyond that the years are added again. */
    private static final double LEAST_REMAINDER = 0.01;

    double yy;
    double vv;
    double vy;
    double meanH;
    double hh;
    double hy;

    /**
     * Adds up the years.
     *
     * @param effect {@code exp(theta x)} in each
     * @param guess at the weighted mean of h; a good one saves a second pass
     */
    void over(Years years, double[] effect, double guess) {
        yy = years.squaredProduction();
        if (!around(years, effect, guess)) {
            around(years, effect, meanH);
        }
    }

    private boolean around(Years years, double[] effect, double centre) {
        double[] size = years.size;
        double[] room = years.room;
        double[] production = years.production;
        double sumVv = 0;
        double sumVy = 0;
        double sumVh = 0;
        double sumHh = 0;
        double sumHy = 0;
        for (int t = 0; t < size.length; t++) {
            double v = size[t] * effect[t];
            double centred = v * (room[t] - centre);
            sumVv += v * v;
            sumVy += v * production[t];
            sumVh += v * centred;
            sumHh += centred * centred;
            sumHy += centred * production[t];
        }
        double shift = sumVv > 0 ? sumVh / sumVv : 0;
        double remainder = sumHh - shift * sumVh;
        boolean accurate = remainder > LEAST_REMAINDER * sumHh;
        vv = sumVv;
        vy = sumVy;
        meanH = centre + shift;
        hh = accurate ? remainder : sumHh;
        hy = accurate ? sumHy - shift * sumVy : sumHy;
        return accurate;
    }

    /** The squared error if r and K had no bounds and no penalty, so that no score is lower; NaN if h never varies. */
    double unconstrainedError() {
        return yy - vy * vy / vv - hy * hy / hh;
    }
}
