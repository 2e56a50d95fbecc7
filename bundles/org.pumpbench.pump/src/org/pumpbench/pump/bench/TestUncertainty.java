package org.pumpbench.pump.bench;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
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

    public static TestUncertainty of(Part test, List<Point> points) {
        List<List<Point>> repeats = points.stream()
                .map(one -> points.stream()
                        .filter(other -> Math.abs(other.flow() - one.flow()) < SAME_FLOW * one.flow())
                        .toList())
                .filter(group -> group.size() >= 3)
                .toList();
        BiFunction<Optional<Double>, Function<Point, Optional<Double>>, Double> whole =
                (instrument, value) -> Math.hypot(
                        instrument.orElse(0.015),
                        repeats.stream()
                                .mapToDouble(group -> random(group.stream()
                                        .flatMap(point -> value.apply(point).stream())
                                        .mapToDouble(each -> each)
                                        .toArray()))
                                .max()
                                .orElse(0));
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

    private static double random(double[] values) {
        double mean = DoubleStream.of(values).average().orElse(0);
        return values.length < 3 || mean <= 0
                ? 0
                : new TDistribution(values.length - 1).inverseCumulativeProbability(0.975)
                        * Math.sqrt(DoubleStream.of(values)
                                        .map(value -> (value - mean) * (value - mean))
                                        .sum()
                                / (values.length - 1)
                                / values.length)
                        / mean;
    }
}
