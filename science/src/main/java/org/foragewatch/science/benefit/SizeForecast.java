package org.foragewatch.science.benefit;

/**
 * Follows {@code dB/dt = (R/p) B (1 - (B/K)^p) - u B}, where R is r times the prey's effect. In {@code y = B^-p} this is
 * {@code dy/dt = R K^-p - (R - p u) y}, which has a closed form; yearly steps would overshoot for fast growers.
 */
record SizeForecast(double shape, double startSize, double exploitation, int horizon) {

    // A wild draw must not overflow. At such rates and capacities the result has long stopped changing.
    private static final double LARGEST_EXPONENT = 100;

    /** The logarithm of the size at the horizon. */
    double logFinalSize(double logCapacity, double logRate) {
        double rate = boundedExp(logRate);
        double decay = (rate - shape * exploitation) * horizon;
        double meanSurvival = decay == 0 ? 1 : -Math.expm1(-decay) / decay;
        double y = Math.exp(-shape * Math.log(startSize) - decay)
                + rate * boundedExp(-shape * logCapacity) * horizon * meanSurvival;
        return -Math.log(y) / shape;
    }

    private static double boundedExp(double exponent) {
        return Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
    }
}
