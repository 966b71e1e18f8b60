package org.foragewatch.science.production;

/** Finds a local minimum of a positive function of one variable by secant steps on its slope, kept inside a bracket. */
final class Descent {

    private static final int MAX_STEPS = 60;
    private static final double ROUNDING = 1e-13;

    /** A function that remembers where it was last evaluated. */
    interface Objective {
        double valueAt(double x);

        /** The derivative at the point last evaluated. */
        double slope();
    }

    private Descent() {}

    /**
     * The lowest point reached from {@code start}. The objective is left evaluated there.
     *
     * @param curvatureGuess sizes the first step
     */
    static double minimise(
            Objective objective, double from, double to, double start, double curvatureGuess, double tolerance) {
        double low = from;
        double high = to;
        double curvature = curvatureGuess;
        double x = start;
        double value = objective.valueAt(x);
        double slope = objective.slope();
        boolean evaluatedAtX = true;
        for (int step = 0; step < MAX_STEPS && slope != 0; step++) {
            low = slope > 0 ? low : x;
            high = slope > 0 ? x : high;
            double next = x - slope / curvature;
            if (!(next >= low && next <= high)) {
                next = (low + high) / 2;
            }
            if (Math.abs(next - x) < tolerance) {
                break;
            }
            double nextValue = objective.valueAt(next);
            double nextSlope = objective.slope();
            curvature = (nextSlope - slope) / (next - x);
            evaluatedAtX = nextValue <= value * (1 + ROUNDING);
            if (evaluatedAtX) {
                x = next;
                value = nextValue;
                slope = nextSlope;
            } else {
                low = next < x ? next : low;
                high = next < x ? high : next;
                // Uphill yet still sloping away: a ridge lies between, and the secant would point back at it.
                curvature = nextSlope * slope > 0 ? 0 : curvature;
            }
        }
        if (!evaluatedAtX) {
            objective.valueAt(x);
        }
        return x;
    }

    /** The second derivative of the parabola through three points. */
    static double curvature(double x0, double y0, double x1, double y1, double x2, double y2) {
        return 2 * ((y2 - y1) / (x2 - x1) - (y1 - y0) / (x1 - x0)) / (x2 - x0);
    }
}
