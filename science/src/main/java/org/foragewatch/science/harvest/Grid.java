package org.foragewatch.science.harvest;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The parameters that a prey's model may have, and the weight that its years give each. A curve is one capacity K and
 * one rate r; a cell is a curve and one autocorrelation rho.
 */
final class Grid {

    private static final int STEPS = 100;
    private static final double[] CAPACITY_MULTIPLES = evenInLogarithms(0.1, 10);
    private static final double[] RATES = evenInLogarithms(0.03, 3);
    private static final double[] RHOS =
            IntStream.rangeClosed(0, 8).mapToDouble(tenths -> tenths / 10.0).toArray();

    static final int CAPACITY_COUNT = CAPACITY_MULTIPLES.length;
    static final int RATE_COUNT = RATES.length;
    static final int RHO_COUNT = RHOS.length;
    static final int CURVE_COUNT = CAPACITY_COUNT * RATE_COUNT;

    /** Keeps the weight of an exact fit finite. */
    private static final double LEAST_SQUARES = 1e-12;

    private static final int PARAMETERS = 3;

    private final FittedYears years;
    private final double[] startTerms;

    /**
     * The cells of one curve, by rho.
     *
     * @param logWeights {@code ln((1 - rho^2)^(G/2) S^(-n/2))}, with G starts among n years
     * @param sigmas {@code sqrt(S / (n - 3))}
     */
    record Cells(Growth growth, double[] residuals, double[] logWeights, double[] sigmas) {}

    Grid(FittedYears years) {
        this.years = years;
        long starts = IntStream.range(0, years.count()).filter(years::isStart).count();
        startTerms = Arrays.stream(RHOS)
                .map(rho -> starts / 2.0 * Math.log1p(-rho * rho))
                .toArray();
    }

    static int curve(int capacityIndex, int rateIndex) {
        return capacityIndex * RATE_COUNT + rateIndex;
    }

    double capacity(int index) {
        return CAPACITY_MULTIPLES[index] * years.largest();
    }

    static double rate(int index) {
        return RATES[index];
    }

    static double rho(int index) {
        return RHOS[index];
    }

    Cells cellsOf(int curve) {
        Growth growth = Growth.of(capacity(curve / RATE_COUNT), rate(curve % RATE_COUNT));
        double[] e = years.residuals(growth);
        // S is a quadratic in rho, so one pass over the years serves every rho.
        double constant = 0;
        double linear = 0;
        double quadratic = 0;
        for (int t = 0; t < e.length; t++) {
            constant += e[t] * e[t];
            if (years.isStart(t)) {
                quadratic -= e[t] * e[t];
            } else {
                linear -= 2 * e[t] * e[t - 1];
                quadratic += e[t - 1] * e[t - 1];
            }
        }
        double[] logWeights = new double[RHO_COUNT];
        double[] sigmas = new double[RHO_COUNT];
        for (int i = 0; i < RHO_COUNT; i++) {
            double squares = Math.max(LEAST_SQUARES, constant + RHOS[i] * (linear + RHOS[i] * quadratic));
            logWeights[i] = startTerms[i] - e.length / 2.0 * Math.log(squares);
            sigmas[i] = Math.sqrt(squares / (e.length - PARAMETERS));
        }
        return new Cells(growth, e, logWeights, sigmas);
    }

    private static double[] evenInLogarithms(double least, double most) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> least * StrictMath.pow(most / least, (double) step / STEPS))
                .toArray();
    }
}
