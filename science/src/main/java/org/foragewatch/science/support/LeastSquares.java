package org.foragewatch.science.support;

import java.util.Arrays;

/**
 * Many regressions of one shape, side by side, that take their rows one at a time.
 *
 * <p>It holds what Gram-Schmidt would give on the rows so far: the sum of squares left of each column once the earlier
 * ones are projected out, and the slope of each later column on that remainder. A row is taken in by Givens rotations
 * without square roots (Gentleman 1973, J. Inst. Maths Applics 12:329). Unlike running cross-products, these keep their
 * digits when columns are nearly parallel. Callers must not write to the arrays that it returns.
 */
public final class LeastSquares {

    /** Every sum of squares starts here, far below rounding, so that no rotation divides by zero. */
    public static final double SEED = 1e-100;

    private final double[][] squares;
    private final double[][][] slopes;
    private final double[] weight;
    private final double[] cosine;
    private final double[] sine;

    public LeastSquares(int columns, int regressions) {
        squares = new double[columns][regressions];
        slopes = new double[columns][][];
        for (int column = 0; column < columns; column++) {
            Arrays.fill(squares[column], SEED);
            slopes[column] = new double[column][regressions];
        }
        weight = new double[regressions];
        cosine = new double[regressions];
        sine = new double[regressions];
    }

    /** By regression, the sum of squares of the column's remainder. */
    public double[] squares(int column) {
        return squares[column];
    }

    /** By regression, the slope of a column on an earlier column's remainder. */
    public double[] slope(int column, int earlier) {
        return slopes[column][earlier];
    }

    /** By regression, a column's sum of squares with only the first {@code projected} columns taken out; returns {@code into}. */
    public double[] squaresBeyond(int projected, int column, double[] into) {
        System.arraycopy(squares[column], 0, into, 0, into.length);
        for (int earlier = projected; earlier < column; earlier++) {
            double[] slope = slopes[column][earlier];
            double[] length = squares[earlier];
            for (int i = 0; i < into.length; i++) {
                into[i] += slope[i] * slope[i] * length[i];
            }
        }
        return into;
    }

    /** Takes in a row, given by column and regression, and overwrites it. */
    public void add(double[][] row) {
        Arrays.fill(weight, 1);
        for (int pivot = 0; pivot < row.length; pivot++) {
            findRotation(row[pivot], squares[pivot]);
            for (int column = pivot + 1; column < row.length; column++) {
                rotate(row[pivot], row[column], slopes[column][pivot]);
            }
        }
    }

    private void findRotation(double[] pivot, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            double weighted = weight[i] * pivot[i];
            double grown = sum[i] + weighted * pivot[i];
            double inverse = 1 / grown;
            cosine[i] = sum[i] * inverse;
            sine[i] = weighted * inverse;
            weight[i] *= cosine[i];
            sum[i] = grown;
        }
    }

    private void rotate(double[] pivot, double[] column, double[] slope) {
        for (int i = 0; i < slope.length; i++) {
            double value = column[i];
            column[i] = value - pivot[i] * slope[i];
            slope[i] = cosine[i] * slope[i] + sine[i] * value;
        }
    }
}
