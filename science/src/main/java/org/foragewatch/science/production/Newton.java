package org.foragewatch.science.production;

import org.jspecify.annotations.Nullable;

/** Damped Newton steps in up to three dimensions. */
final class Newton {

    private static final int MAX_HALVINGS = 20;

    /** A position from which a search can go on. */
    interface Position<P extends Position<P>> {
        double value();

        double[] gradient();

        Symmetric3 hessian();

        P moved(double[] step);
    }

    private Newton() {}

    /** Descends until a step promises less than the tolerance, or no step helps. The result is never worse than the start. */
    static <P extends Position<P>> P minimise(P start, int maxSteps, double longestStep, double tolerance) {
        P position = start;
        for (int i = 0; i < maxSteps; i++) {
            double[] gradient = position.gradient();
            Symmetric3 inverse = position.hessian().damped().inverse();
            if (!(inverse.form(gradient, gradient) > tolerance)) {
                break;
            }
            P next = backtrack(position, inverse.times(gradient), longestStep);
            if (next == null) {
                break;
            }
            position = next;
        }
        return position;
    }

    private static <P extends Position<P>> @Nullable P backtrack(P from, double[] uphill, double longestStep) {
        double length = Math.max(Math.abs(uphill[0]), Math.max(Math.abs(uphill[1]), Math.abs(uphill[2])));
        double factor = -Math.min(1, longestStep / length);
        for (int i = 0; i < MAX_HALVINGS; i++, factor /= 2) {
            P next = from.moved(new double[] {factor * uphill[0], factor * uphill[1], factor * uphill[2]});
            if (next.value() < from.value()) {
                return next;
            }
        }
        return null;
    }
}
