package org.foragewatch.science.recovery;

import java.util.Set;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.support.Parameters;

/**
 * The model of Samhouri et al. (2017), in its symbols: prey X, and a generalist predator P that also eats other prey y.
 * Rates are per year.
 *
 * <pre>
 * dX/dt = X [rx (1 - X/kx) - ax P - hx]
 * dP/dt = P [g(X) (1 - P/kp) - hp],    g(X) = c (ax X + ay y) - dp
 * </pre>
 */
record Model(double rx, double kx, double kp, double ax, double ay, double y, double c, double dp) {

    static final String DEFAULTS = """
            {"r_x": 1, "k_x": 100, "k_p": 25, "a_x": 0.03, "a_y": 0.03, "y": 500, "c": 0.05, "d_p": 0.25,
             "h_x": 0.65, "h_p": 0.325}""";

    private static final double EXTINCT = 1e-6;

    static void check(Parameters parameters) {
        parameters.requireKnown(DEFAULTS);
        parameters.require(Set.of("r_x", "k_x", "k_p", "a_x", "c")::contains, value -> value > 0, "must be above 0");
    }

    static Model of(Parameters given) {
        return new Model(
                given.get("r_x"),
                given.get("k_x"),
                given.get("k_p"),
                given.get("a_x"),
                given.get("a_y"),
                given.get("y"),
                given.get("c"),
                given.get("d_p"));
    }

    double g(double prey) {
        return c * (ax * prey + ay * y) - dp;
    }

    /** The rate of change of ln X. */
    double preyGrowth(double prey, double predator, Harvest harvest) {
        return rx * (1 - prey / kx) - ax * predator - harvest.prey();
    }

    /** The rate of change of ln P. */
    double predatorGrowth(double prey, double predator, Harvest harvest) {
        return g(prey) * (1 - predator / kp) - harvest.predator();
    }

    /** Where both settle; if they cannot coexist, where the survivor does. */
    Equilibrium equilibrium(Harvest harvest) {
        double alone = kx * (1 - harvest.prey() / rx);
        double b = kx * ax * kp / rx;
        double m = c * ax;
        double g0 = g(0);
        double linear = g0 + m * (b - alone);
        double constant = g0 * (b - alone) - b * harvest.predator();
        // The larger root of m X^2 + linear X + constant, in forms that cannot round below zero or cancel.
        double root = Math.sqrt(Math.pow(g0 - m * (b - alone), 2) + 4 * m * b * harvest.predator());
        double prey = linear > 0 ? -2 * constant / (linear + root) : (root - linear) / (2 * m);
        if (!(prey > EXTINCT)) {
            return Equilibrium.without(0, g0 > harvest.predator() ? kp * (1 - harvest.predator() / g0) : 0);
        }
        double predator = (alone - prey) * kp / b;
        return predator > EXTINCT ? coexisting(prey, predator) : Equilibrium.without(Math.max(alone, 0), 0);
    }

    private Equilibrium coexisting(double prey, double predator) {
        // The Jacobian in X and P. At an equilibrium each species' growth is zero, which shortens the diagonal.
        double xx = -rx * prey / kx;
        double xp = -ax * prey;
        double px = c * ax * predator * (1 - predator / kp);
        double pp = -g(prey) * predator / kp;
        double symmetric = (xp + px) / 2;
        return new Equilibrium(
                Status.OK,
                prey,
                predator,
                -1 / leadingEigenvalue(xx, pp, xp * px),
                leadingEigenvalue(xx, pp, symmetric * symmetric));
    }

    /** The largest real part for a 2 by 2 matrix, from its diagonal and the product of its other two entries. */
    private static double leadingEigenvalue(double first, double second, double offDiagonalProduct) {
        return (first + second) / 2 + Math.sqrt(Math.max(0, Math.pow((first - second) / 2, 2) + offDiagonalProduct));
    }

    /**
     * A steady state. Its last two numbers are NaN unless both species are present.
     *
     * @param characteristicTime the years in which a small disturbance finally shrinks by a factor e
     * @param reactivity the fastest rate at which one can grow at first
     */
    record Equilibrium(
            @Column(
                    title = "Status",
                    about =
                            "Ok if both species are present, else no_coexistence, and the row shows where the other settles alone.")
            Status status,

            @Column(title = "Prey", unit = "model units", about = "The prey's biomass at the equilibrium.")
            double prey,

            @Column(title = "Predator", unit = "model units", about = "The predator's biomass at the equilibrium.")
            double predator,

            @Column(
                    title = "Characteristic time",
                    unit = "years",
                    about =
                            "The time in which a small disturbance finally shrinks by a factor e; blank without coexistence.")
            double characteristicTime,

            @Column(
                    title = "Reactivity",
                    unit = "per year",
                    about =
                            "The fastest rate at which a small disturbance can grow at first; blank without coexistence.")
            double reactivity) {

        private static Equilibrium without(double prey, double predator) {
            return new Equilibrium(Status.NO_COEXISTENCE, prey, predator, Double.NaN, Double.NaN);
        }

        boolean coexists() {
            return status == Status.OK;
        }
    }
}
