package org.foragewatch.science.production;

/** What a Wald test at the 5% level says of theta. */
public enum Influence {
    POSITIVE,
    NEGATIVE,
    NONE,
    UNIDENTIFIABLE;

    /** The half-width of a 95% interval, in standard errors. */
    public static final double Z = 1.96;

    static Influence of(double theta, double standardError) {
        if (!Double.isFinite(standardError)) {
            return UNIDENTIFIABLE;
        }
        if (Math.abs(theta) <= Z * standardError) {
            return NONE;
        }
        return theta > 0 ? POSITIVE : NEGATIVE;
    }
}
