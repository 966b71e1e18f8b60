package org.foragewatch.science.production;

import static org.foragewatch.science.production.Laplace.LOG_CAPACITY;
import static org.foragewatch.science.production.Laplace.LOG_RATE;
import static org.foragewatch.science.production.Laplace.LOG_SIGMA;
import static org.foragewatch.science.production.Laplace.MU;
import static org.foragewatch.science.production.Laplace.TAU;

import org.jspecify.annotations.Nullable;

/** One population of a random-effects model, with its own ln K, ln r and ln sigma free while mu and tau are held. */
final class PopulationTerm implements Newton.Position<PopulationTerm> {

    private static final double[] LOWER = {-PellaTomlinson.LOG_CAPACITY_BOUND, PellaTomlinson.LEAST_LOG_RATE, -50};
    private static final double[] UPPER = {PellaTomlinson.LOG_CAPACITY_BOUND, PellaTomlinson.GREATEST_LOG_RATE, 700};
    private static final double DIFFERENCE = 1e-5;
    private static final int MAX_STEPS = 100;
    private static final double LONGEST_STEP = 1;
    private static final double TOLERANCE = 1e-10;

    private final Laplace laplace;
    private final Laplace.Point point;
    private @Nullable Symmetric3 hessian;

    /**
     * A member at its best for this mu and tau. The arrays run over mu and tau, and allow for its own parameters
     * following them.
     *
     * @param ownVariance of theta, with mu and tau taken as known; NaN if it is unidentifiable
     * @param drift how its own three parameters follow mu, and tau
     */
    record Settled(
            PopulationTerm member,
            double[] gradient,
            double[][] hessian,
            double[] modeGradient,
            double[][] drift,
            double ownVariance) {

        Laplace.Point point() {
            return member.point;
        }

        /** Settles again at another mu and tau. */
        Settled at(double mu, double tau) {
            double[] from = member.point.parameters();
            double[] step = new double[3];
            for (int i = 0; i < step.length; i++) {
                step[i] = drift[0][i] * (mu - from[MU]) + drift[1][i] * (tau - from[TAU]);
            }
            PopulationTerm predicted = member.moved(step, mu, tau);
            PopulationTerm unmoved = member.moved(new double[3], mu, tau);
            return (predicted.value() < unmoved.value() ? predicted : unmoved).settle();
        }
    }

    private PopulationTerm(Laplace laplace, Laplace.Point point) {
        this.laplace = laplace;
        this.point = point;
    }

    static PopulationTerm startingAt(Laplace laplace, Fit fit, double mu, double tau) {
        double[] parameters = {Math.log(fit.capacity()), Math.log(fit.rate()), Math.log(fit.sigma()), mu, tau};
        return new PopulationTerm(laplace, laplace.at(parameters, fit.theta()));
    }

    Settled settle() {
        return Newton.minimise(this, MAX_STEPS, LONGEST_STEP, TOLERANCE).eliminateOwnParameters();
    }

    /** The Schur complement of this member's block, so that the whole model's Hessian is never formed. */
    private Settled eliminateOwnParameters() {
        Symmetric3 inverse = hessian().damped().inverse();
        double[][] cross = {gradientChange(MU), gradientChange(TAU)};
        double[] gradient = new double[2];
        double[] modeGradient = new double[2];
        double[][] reduced = new double[2][2];
        double[][] drift = new double[2][];
        for (int i = 0; i < 2; i++) {
            gradient[i] = point.gradient()[MU + i];
            modeGradient[i] = point.modeGradient()[MU + i] - inverse.form(cross[i], point.modeGradient());
            double[] against = inverse.times(cross[i]);
            drift[i] = new double[] {-against[0], -against[1], -against[2]};
            for (int j = 0; j < 2; j++) {
                reduced[i][j] = cross[i][MU + j] - inverse.form(cross[i], cross[j]);
            }
        }
        double tau = point.parameters()[TAU];
        boolean identifiable = hessian().positiveDefinite()
                && point.sharpness() >= Laplace.LEAST_SHARPNESS
                && Fit.inside(Math.exp(point.parameters()[LOG_RATE]), point.mode());
        double variance = tau * tau / point.sharpness() + inverse.form(point.modeGradient(), point.modeGradient());
        return new Settled(this, gradient, reduced, modeGradient, drift, identifiable ? variance : Double.NaN);
    }

    @Override
    public double value() {
        return point.value();
    }

    @Override
    public double[] gradient() {
        return withoutPinned(point.gradient().clone());
    }

    @Override
    public Symmetric3 hessian() {
        if (hessian == null) {
            double[] k = ownColumn(LOG_CAPACITY);
            double[] r = ownColumn(LOG_RATE);
            double[] s = ownColumn(LOG_SIGMA);
            hessian = new Symmetric3(k[0], (k[1] + r[0]) / 2, k[2], r[1], r[2], s[2]);
        }
        return hessian;
    }

    private double[] ownColumn(int parameter) {
        if (!pinned(parameter)) {
            return gradientChange(parameter);
        }
        // A parameter on its bound stays there, as if it were known almost exactly.
        double[] column = new double[3];
        column[parameter] = 1e12;
        return column;
    }

    /** A column of the Hessian, as a difference of exact gradients. */
    private double[] gradientChange(int parameter) {
        double[] parameters = point.parameters().clone();
        // K and r are known about as closely as sigma is small.
        double difference =
                parameter < LOG_SIGMA ? DIFFERENCE * Math.min(1, 1e3 * Math.exp(parameters[LOG_SIGMA])) : DIFFERENCE;
        parameters[parameter] += difference;
        double[] change = laplace.near(point, parameters).gradient();
        for (int i = 0; i < change.length; i++) {
            change[i] = (change[i] - point.gradient()[i]) / difference;
        }
        return withoutPinned(change);
    }

    private double[] withoutPinned(double[] vector) {
        for (int i = 0; i < LOWER.length; i++) {
            vector[i] = pinned(i) ? 0 : vector[i];
        }
        return vector;
    }

    private boolean pinned(int i) {
        double value = point.parameters()[i];
        return point.gradient()[i] > 0 ? value <= LOWER[i] + 1e-9 : value >= UPPER[i] - 1e-9;
    }

    @Override
    public PopulationTerm moved(double[] step) {
        return moved(step, point.parameters()[MU], point.parameters()[TAU]);
    }

    private PopulationTerm moved(double[] step, double mu, double tau) {
        double[] parameters = {0, 0, 0, mu, tau};
        for (int i = 0; i < LOWER.length; i++) {
            parameters[i] = Math.max(LOWER[i], Math.min(UPPER[i], point.parameters()[i] + step[i]));
        }
        return new PopulationTerm(laplace, laplace.near(point, parameters));
    }
}
