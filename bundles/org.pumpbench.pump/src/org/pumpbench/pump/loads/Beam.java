package org.pumpbench.pump.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** An even beam on two supports, by Euler-Bernoulli elements. Its span, and its E I, are 1. */
final class Beam {
    /** No element is longer than one over this. */
    private static final int FINE = 12;

    /** Places that are nearer than this share one node. */
    private static final double SAME = 1e-3;

    private static final double[][] STIFFNESS = {{12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}};
    private static final double[][] MASS = {{156, 22, 54, -13}, {22, 4, 13, -3}, {54, 13, 156, -22}, {-13, -3, -22, 4}};

    private final double[] nodes;
    private final int[] free;
    private final CholeskyDecomposition stiffness;

    /** With nodes at these places. Each node has a deflection and a slope. */
    Beam(double[] places) {
        List<Double> all = new ArrayList<>(List.of(0.0));
        for (double next : DoubleStream.concat(
                        DoubleStream.of(places).filter(place -> place < 1 - SAME), DoubleStream.of(1))
                .sorted()
                .toArray()) {
            double last = all.get(all.size() - 1);
            int parts = next - last < SAME ? 0 : (int) Math.ceil((next - last) * FINE);
            IntStream.rangeClosed(1, parts).forEach(part -> all.add(last + (next - last) * part / parts));
        }
        nodes = all.stream().mapToDouble(Double::doubleValue).toArray();
        free = IntStream.range(1, 2 * nodes.length)
                .filter(index -> index != 2 * nodes.length - 2)
                .toArray();
        stiffness = new CholeskyDecomposition(assembled(STIFFNESS, -3).getSubMatrix(free, free), 1e-9, 1e-12);
    }

    /** The deflection at each place, under an even load and under forces at some places. */
    DoubleUnaryOperator bent(double even, double[] places, double[] forces) {
        double[] loads = new double[2 * nodes.length];
        for (int element = 0; element < nodes.length - 1; element++) {
            double length = nodes[element + 1] - nodes[element];
            loads[2 * element] += even * length / 2;
            loads[2 * element + 1] += even * length * length / 12;
            loads[2 * element + 2] += even * length / 2;
            loads[2 * element + 3] -= even * length * length / 12;
        }
        IntStream.range(0, places.length).forEach(index -> loads[2 * node(places[index])] += forces[index]);
        RealVector solved = stiffness
                .getSolver()
                .solve(new ArrayRealVector(
                        IntStream.of(free).mapToDouble(index -> loads[index]).toArray()));
        double[] moved = new double[loads.length];
        IntStream.range(0, free.length).forEach(index -> moved[free[index]] = solved.getEntry(index));
        return place -> {
            int element = (int) Math.min(
                    nodes.length - 2,
                    DoubleStream.of(nodes).skip(1).filter(node -> node < place).count());
            double length = nodes[element + 1] - nodes[element];
            double t = (place - nodes[element]) / length;
            return moved[2 * element] * (1 - 3 * t * t + 2 * t * t * t)
                    + moved[2 * element + 1] * length * t * (1 - t) * (1 - t)
                    + moved[2 * element + 2] * t * t * (3 - 2 * t)
                    + moved[2 * element + 3] * length * t * t * (t - 1);
        };
    }

    /** The natural frequencies in rad/s, the lowest first, for a beam of mass 1 with one more mass at each of some places. */
    double[] frequencies(double[] places, double mass) {
        RealMatrix masses = assembled(MASS, 1).scalarMultiply(1 / 420.0);
        DoubleStream.of(places).forEach(place -> masses.addToEntry(2 * node(place), 2 * node(place), mass));
        RealMatrix inverse = MatrixUtils.inverse(stiffness.getL());
        RealMatrix flexible = inverse.multiply(masses.getSubMatrix(free, free)).multiplyTransposed(inverse);
        return DoubleStream.of(new EigenDecompositionSymmetric(
                                flexible.add(flexible.transpose()).scalarMultiply(0.5))
                        .getEigenvalues())
                .filter(value -> value > 0)
                .map(value -> 1 / Math.sqrt(value))
                .sorted()
                .toArray();
    }

    /** @param power of an element's length, for the entries of two deflections; each slope adds one */
    private RealMatrix assembled(double[][] pattern, int power) {
        RealMatrix whole = new Array2DRowRealMatrix(2 * nodes.length, 2 * nodes.length);
        for (int element = 0; element < nodes.length - 1; element++) {
            for (int row = 0; row < 4; row++) {
                for (int column = 0; column < 4; column++) {
                    whole.addToEntry(
                            2 * element + row,
                            2 * element + column,
                            pattern[row][column]
                                    * Math.pow(nodes[element + 1] - nodes[element], power + row % 2 + column % 2));
                }
            }
        }
        return whole;
    }

    private int node(double place) {
        return IntStream.range(0, nodes.length)
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.abs(nodes[index] - place)))
                .orElseThrow();
    }
}
