package org.foragewatch.science.decline;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A cubic spline f with a knot at every third point, minimising {@code sum (y - f)^2 + L * integral f''^2}. The weight L
 * is the one of {@code 10^(j/4)}, j from -12 to 16, with the least leave-one-out error.
 */
final class SmoothingSpline {

    private static final int DEGREE = 3;

    /** The knots, with three more beyond each end. Where those lie does not alter the curves that the basis spans. */
    private final double[] knots;

    private final int basisSize;

    private SmoothingSpline(double[] x) {
        int count = (int) Math.round(x.length / 3.0);
        basisSize = count + 2;
        knots = new double[count + 2 * DEGREE];
        for (int i = 0; i < count; i++) {
            knots[DEGREE + i] = x[i * (x.length - 1) / (count - 1)];
        }
        for (int i = 1; i <= DEGREE; i++) {
            knots[DEGREE - i] = x[0] - i;
            knots[DEGREE + count - 1 + i] = x[x.length - 1] + i;
        }
    }

    /** The smoothed values at the same x, which must increase and number at least nine. */
    static double[] smooth(double[] x, double[] y) {
        Modes modes = new SmoothingSpline(x).modes(x);
        List<Fit> fits = IntStream.rangeClosed(-12, 16)
                .mapToObj(j -> modes.fit(y, Math.pow(10, j / 4.0)))
                .toList();
        return Collections.min(fits, Comparator.comparingDouble(Fit::leaveOneOutError))
                .values();
    }

    /** Turns the basis so that both the squared error and the penalty are diagonal; every L is then a rescaling. */
    private Modes modes(double[] x) {
        RealMatrix design = basisAt(x, 0);
        RealMatrix factor = new CholeskyDecomposition(design.transpose().multiply(design)).getLT();
        RealMatrix whitening = MatrixUtils.inverse(factor);
        RealMatrix curvature = curvature().multiply(whitening);
        EigenDecomposition penalty =
                new EigenDecomposition(curvature.transpose().multiply(curvature));
        return new Modes(design.multiply(whitening).multiply(penalty.getV()).getData(), penalty.getRealEigenvalues());
    }

    /** C such that {@code |C b|^2} is the integral of f''^2: two Gauss points between knots are exact for it. */
    private RealMatrix curvature() {
        int intervals = basisSize - DEGREE;
        RealMatrix rows = MatrixUtils.createRealMatrix(2 * intervals, basisSize);
        for (int i = 0; i < intervals; i++) {
            double half = (knots[DEGREE + i + 1] - knots[DEGREE + i]) / 2;
            double middle = knots[DEGREE + i] + half;
            double[] points = {middle - half / Math.sqrt(3), middle + half / Math.sqrt(3)};
            rows.setSubMatrix(basisAt(points, 2).scalarMultiply(Math.sqrt(half)).getData(), 2 * i, 0);
        }
        return rows;
    }

    private RealMatrix basisAt(double[] points, int derivative) {
        double[][] rows = new double[points.length][basisSize];
        for (int row = 0; row < points.length; row++) {
            double x = points[row];
            Arrays.setAll(rows[row], i -> bSpline(i, DEGREE, derivative, x));
        }
        return MatrixUtils.createRealMatrix(rows);
    }

    /** A derivative of the i-th B-spline, by the recursion of Cox and de Boor. */
    private double bSpline(int i, int degree, int derivative, double x) {
        if (x < knots[i] || x >= knots[i + degree + 1]) {
            return 0;
        }
        if (degree == 0) {
            return 1;
        }
        int lower = Math.max(0, derivative - 1);
        double left = bSpline(i, degree - 1, lower, x) / (knots[i + degree] - knots[i]);
        double right = bSpline(i + 1, degree - 1, lower, x) / (knots[i + degree + 1] - knots[i + 1]);
        return derivative > 0 ? degree * (left - right) : (x - knots[i]) * left + (knots[i + degree + 1] - x) * right;
    }

    /** Orthonormal curves, as columns by point, and the integral of each one's squared second derivative. */
    private record Modes(double[][] curves, double[] roughness) {

        Fit fit(double[] y, double weight) {
            double[] values = new double[y.length];
            double[] leverage = new double[y.length];
            for (int mode = 0; mode < roughness.length; mode++) {
                double kept = 1 / (1 + weight * roughness[mode]);
                double amplitude = 0;
                for (int i = 0; i < y.length; i++) {
                    amplitude += curves[i][mode] * y[i];
                }
                for (int i = 0; i < y.length; i++) {
                    values[i] += kept * amplitude * curves[i][mode];
                    leverage[i] += kept * curves[i][mode] * curves[i][mode];
                }
            }
            double error = 0;
            for (int i = 0; i < y.length; i++) {
                error += Math.pow((y[i] - values[i]) / (1 - leverage[i]), 2);
            }
            return new Fit(values, error);
        }
    }

    private record Fit(double[] values, double leaveOneOutError) {}
}
