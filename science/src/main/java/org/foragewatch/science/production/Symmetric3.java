package org.foragewatch.science.production;

/** A symmetric 3 by 3 matrix, by its upper triangle. Every simulated run inverts one, so the algebra is written out. */
public record Symmetric3(double aa, double ab, double ac, double bb, double bc, double cc) {

    // A pivot this small beside its diagonal entry is what rounding leaves of a singular matrix.
    private static final double LEAST_PIVOT = 1e-11;

    boolean positiveDefinite() {
        return aa > 0 && secondPivot() > LEAST_PIVOT * bb && bb > 0 && thirdPivot() > LEAST_PIVOT * cc && cc > 0;
    }

    private double secondPivot() {
        return bb - ab * ab / aa;
    }

    private double coupling() {
        return (bc - ab * ac / aa) / secondPivot();
    }

    private double thirdPivot() {
        return cc - ac * ac / aa - coupling() * coupling() * secondPivot();
    }

    /** The inverse of a positive definite matrix, through its LDL' factors. */
    Symmetric3 inverse() {
        double second = 1 / secondPivot();
        double third = 1 / thirdPivot();
        double ba = -ab / aa;
        double cb = -coupling();
        double ca = ba * cb - ac / aa;
        return new Symmetric3(
                1 / aa + ba * ba * second + ca * ca * third,
                ba * second + ca * cb * third,
                ca * third,
                second + cb * cb * third,
                cb * third,
                third);
    }

    /** This matrix, with its diagonal raised as far as is needed to make it positive definite. */
    Symmetric3 damped() {
        Symmetric3 damped = this;
        for (double ridge = 1e-4; !damped.positiveDefinite(); ridge *= 4) {
            if (ridge > 1e12) {
                return new Symmetric3(1, 0, 0, 1, 0, 1);
            }
            damped = new Symmetric3(raise(aa, ridge), ab, ac, raise(bb, ridge), bc, raise(cc, ridge));
        }
        return damped;
    }

    private static double raise(double diagonal, double ridge) {
        return Math.abs(diagonal) * (1 + ridge) + 1e-4 * ridge;
    }

    /** The product with the first three entries of a vector. */
    double[] times(double[] v) {
        return new double[] {
            aa * v[0] + ab * v[1] + ac * v[2], ab * v[0] + bb * v[1] + bc * v[2], ac * v[0] + bc * v[1] + cc * v[2]
        };
    }

    /** The bilinear form {@code u' M v}. */
    double form(double[] u, double[] v) {
        double[] product = times(v);
        return u[0] * product[0] + u[1] * product[1] + u[2] * product[2];
    }

    /** Turns three independent standard normal values into a draw with this covariance. */
    public double[] correlate(double first, double second, double third) {
        double a = first / Math.sqrt(aa);
        double b = second * Math.sqrt(secondPivot());
        return new double[] {aa * a, ab * a + b, ac * a + coupling() * b + third * Math.sqrt(Math.max(0, thirdPivot()))
        };
    }
}
