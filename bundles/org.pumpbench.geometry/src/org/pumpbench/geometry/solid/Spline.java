package org.pumpbench.geometry.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;

/** The B-spline through some points at even steps of its parameter from 0 to 1. It is cubic, given four or more. */
public final class Spline {
    private static final Map<Integer, Spline> BY_COUNT = new ConcurrentHashMap<>();
    private final int count;
    private final int degree;
    private final double[] knots;
    private final double[][] inverse;
    /** Each inner knot is the mean of as many parameters as the degree (de Boor), which keeps the system regular. */
    private Spline(int count, double beyond) {
        this.count = count;
        degree = Math.min(3, count - 1);
        knots = IntStream.range(0, count + degree + 1)
                .mapToDouble(index -> index <= degree
                        ? -beyond
                        : index >= count ? 1 + beyond : (index - (degree + 1) / 2.0) / (count - 1))
                .toArray();
        double[][] rows = new double[count][];
        Arrays.setAll(rows, row -> basis((double) row / (count - 1)));
        inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(rows)).getData();
    }
    /** For two or more points. */
    public static Spline through(int count) {
        return BY_COUNT.computeIfAbsent(count, key -> new Spline(count, 0));
    }

    /** The same spline, with ends that go on a little beyond its first and its last point. */
    static Spline prolonged(int count) {
        return BY_COUNT.computeIfAbsent(-count, key -> new Spline(count, Math.min(0.05, 0.3 / (count - 1))));
    }
    /** The place at a parameter. */
    public Vertex at(List<Vertex> points, double parameter) {
        return fromPoles(poles(points), parameter);
    }

    /** The same from its {@link #poles}, which is quicker for many places. */
    Vertex fromPoles(List<Vertex> poles, double parameter) {
        return mix(poles, basis(parameter));
    }

    int degree() {
        return degree;
    }
    /** Without repeats. The first and the last count degree + 1 times. */
    double[] knots() {
        return Arrays.copyOfRange(knots, degree, count + 1);
    }

    List<Vertex> poles(List<Vertex> points) {
        return Stream.of(inverse).map(weights -> mix(points, weights)).toList();
    }

    private static Vertex mix(List<Vertex> points, double[] weights) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int index = 0; index < weights.length; index++) {
            if (weights[index] != 0) {
                Vertex point = points.get(index);
                x += weights[index] * point.x();
                y += weights[index] * point.y();
                z += weights[index] * point.z();
            }
        }
        return new Vertex(x, y, z);
    }
    /** Cox and de Boor's recursion. */
    private double[] basis(double at) {
        double[] values = new double[count + 1];
        int span = degree;
        while (span < count - 1 && at >= knots[span + 1]) {
            span++;
        }
        values[span] = 1;
        for (int order = 1; order <= degree; order++) {
            for (int i = span - order; i <= span; i++) {
                double rising = values[i] == 0 ? 0 : values[i] * (at - knots[i]) / (knots[i + order] - knots[i]);
                double falling = values[i + 1] == 0
                        ? 0
                        : values[i + 1] * (knots[i + order + 1] - at) / (knots[i + order + 1] - knots[i + 1]);
                values[i] = rising + falling;
            }
        }
        return Arrays.copyOf(values, count);
    }
}
