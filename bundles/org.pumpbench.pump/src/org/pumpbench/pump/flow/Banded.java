package org.pumpbench.pump.flow;

/** A symmetric, positive definite system of equations whose entries lie near the diagonal. Hipparchus has only full matrices. */
final class Banded {
    private final double[][] upper;
    private final double[] loads;

    /** @param reach how far an entry may lie from the diagonal */
    Banded(int size, int reach) {
        upper = new double[size][reach + 1];
        loads = new double[size];
    }

    /** Entries below the diagonal are those above it, and are passed over. */
    void add(int row, int column, double value) {
        if (column >= row) {
            upper[row][column - row] += value;
        }
    }

    void load(int row, double value) {
        loads[row] += value;
    }

    /** By elimination, which uses the system up. */
    double[] solve() {
        int size = loads.length;
        for (int row = 0; row < size; row++) {
            double[] pivot = upper[row];
            for (int step = 1; step < pivot.length && row + step < size; step++) {
                double factor = pivot[step] / pivot[0];
                double[] below = upper[row + step];
                for (int column = step; column < pivot.length; column++) {
                    below[column - step] -= factor * pivot[column];
                }
                loads[row + step] -= factor * loads[row];
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            for (int step = 1; step < upper[row].length && row + step < size; step++) {
                loads[row] -= upper[row][step] * loads[row + step];
            }
            loads[row] /= upper[row][0];
        }
        return loads;
    }
}
