package org.pumpbench.pump.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.pumpbench.snapshot.Part;

/**
 * Relative, at 95 %: that of the instruments, with the scatter of three or more readings at one flow.
 *
 * @param assumed whether any instrument's is not given, and so is taken at the limit of grade 1
 * @param repeated whether there are such readings
 */
public record TestUncertainty(double flow, double head, double power, boolean assumed, boolean repeated) {
    private static final double SAME_FLOW = 0.015;

    /** With more degrees of freedom, Student's t falls by only 1 %. */
    private static final int MANY = 120;

    public static TestUncertainty of(Part test, List<Point> points) {
        List<Point> sorted =
                points.stream().sorted(Comparator.comparingDouble(Point::flow)).toList();
        List<int[]> repeats = new ArrayList<>();
        int from = 0;
        int to = 0;
        for (Point one : sorted) {
            while (from < sorted.size() && sorted.get(from).flow() <= (1 - SAME_FLOW) * one.flow()) {
                from++;
            }
            while (to < sorted.size() && sorted.get(to).flow() < (1 + SAME_FLOW) * one.flow()) {
                to++;
            }
            if (to - from >= 3) {
                repeats.add(new int[] {from, to});
            }
        }
        BiFunction<Optional<Double>, Function<Point, Optional<Double>>, Double> whole =
                (instrument, value) -> Math.hypot(
                        instrument.orElse(0.015),
                        worstScatter(sorted.stream().map(value).toList(), repeats));
        return new TestUncertainty(
                whole.apply(Optional.of(test.number("flowError").orElse(0.02)), point -> Optional.of(point.flow())),
                whole.apply(test.number("headError"), point -> Optional.of(point.head())),
                whole.apply(test.number("powerError"), Point::power),
                Stream.of("flowError", "headError", "powerError")
                        .anyMatch(name -> test.number(name).isEmpty()),
                !repeats.isEmpty());
    }

    /** Of the efficiency. */
    public double efficiency() {
        return Math.sqrt(flow * flow + head * head + power * power);
    }

    /** The relative uncertainty of the mean, in the worst of some ranges. Running sums give each range without going through it. */
    private static double worstScatter(List<Optional<Double>> values, List<int[]> ranges) {
        double[][] sums = new double[3][values.size() + 1];
        for (int index = 0; index < values.size(); index++) {
            double value = values.get(index).orElse(0.0);
            sums[0][index + 1] = sums[0][index] + (values.get(index).isPresent() ? 1 : 0);
            sums[1][index + 1] = sums[1][index] + value;
            sums[2][index + 1] = sums[2][index] + value * value;
        }
        Map<Integer, Double> student = new HashMap<>();
        double worst = 0;
        for (int[] range : ranges) {
            double count = sums[0][range[1]] - sums[0][range[0]];
            double mean = (sums[1][range[1]] - sums[1][range[0]]) / count;
            if (count >= 3 && mean > 0) {
                double variance =
                        Math.max(0, sums[2][range[1]] - sums[2][range[0]] - count * mean * mean) / (count - 1);
                double t = student.computeIfAbsent(
                        (int) Math.min(count - 1, MANY),
                        freedom -> new TDistribution(freedom).inverseCumulativeProbability(0.975));
                worst = Math.max(worst, t * Math.sqrt(variance / count) / mean);
            }
        }
        return worst;
    }
}
