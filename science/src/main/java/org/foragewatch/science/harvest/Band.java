package org.foragewatch.science.harvest;

/** A central value, with the points that have 5% and 95% of a distribution below them. */
record Band(double centre, double low, double high) {

    static final double LOW_SHARE = 0.05;
    static final double HIGH_SHARE = 0.95;
    static final Band BLANK = new Band(Double.NaN, Double.NaN, Double.NaN);

    /** The median of these numbers, and their band. */
    static Band of(double[] values) {
        double[] quantiles = Quantiles.of(values, 0.5, LOW_SHARE, HIGH_SHARE);
        return new Band(quantiles[0], quantiles[1], quantiles[2]);
    }

    Band around(double otherCentre) {
        return new Band(otherCentre, low, high);
    }
}
