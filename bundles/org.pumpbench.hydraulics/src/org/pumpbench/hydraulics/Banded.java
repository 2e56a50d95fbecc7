package org.pumpbench.hydraulics;

import java.util.stream.Stream;

/**
 * A symmetric matrix with three diagonals on each side of the main one. Hipparchus factors only full matrices, which
 * for a spline's equations takes a hundred times as long.
 */
final class Banded {
    private static final int WIDTH = 4;

    /** By row, from the diagonal to the right. */
    private final double[][] rows;

    Banded(int size) {
        rows = new double[size][WIDTH];
    }

    /** Adds a weight times the products of four numbers, from a place on the diagonal on. */
    void addProducts(int start, double[] four, double weight) {
        for (int i = 0; i < WIDTH; i++) {
            for (int j = i; j < WIDTH; j++) {
                rows[start + i][j - i] += weight * four[i] * four[j];
            }
        }
    }

    /** The upper Cholesky factor of this matrix plus a multiple of another. The sum must be positive definite. */
    Banded factorWith(Banded other, double multiple) {
        Banded factor = new Banded(rows.length);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < WIDTH && i + j < rows.length; j++) {
                double rest = rows[i][j] + multiple * other.rows[i][j];
                for (int k = 1; k <= i && j + k < WIDTH; k++) {
                    rest -= factor.rows[i - k][k] * factor.rows[i - k][j + k];
                }
                factor.rows[i][j] = j == 0 ? Math.sqrt(rest) : rest / factor.rows[i][0];
            }
        }
        return factor;
    }

    /** Of the matrix that this is the factor of. */
    double logDeterminant() {
        return Stream.of(rows).mapToDouble(row -> 2 * Math.log(row[0])).sum();
    }

    /** With the matrix that this is the factor of. */
    double[] solve(double[] right) {
        double[] solution = right.clone();
        for (int i = 0; i < rows.length; i++) {
            for (int k = 1; k <= i && k < WIDTH; k++) {
                solution[i] -= rows[i - k][k] * solution[i - k];
            }
            solution[i] /= rows[i][0];
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            for (int k = 1; k < WIDTH && i + k < rows.length; k++) {
                solution[i] -= rows[i][k] * solution[i + k];
            }
            solution[i] /= rows[i][0];
        }
        return solution;
    }
}
