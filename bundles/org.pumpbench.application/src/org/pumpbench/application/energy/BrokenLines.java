package org.pumpbench.application.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.CurvePoint;

/** Lines of a chart for something that is not defined everywhere. */
final class BrokenLines {
    private BrokenLines() {}

    /** So many evenly spaced values, ends included. */
    static double[] steps(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(step -> from + (to - from) * step / (count - 1))
                .toArray();
    }

    /** One series for each stretch in which there are values. */
    static List<Series> of(
            double[] xs, IntFunction<Optional<Double>> value, Series.Style style, String name, int colour) {
        List<Series> lines = new ArrayList<>();
        List<CurvePoint> stretch = new ArrayList<>();
        for (int i = 0; i <= xs.length; i++) {
            Optional<Double> y = i < xs.length ? value.apply(i) : Optional.empty();
            if (y.isPresent()) {
                stretch.add(new CurvePoint(xs[i], y.get()));
            } else if (!stretch.isEmpty()) {
                lines.add(Series.of(stretch.size() == 1 ? Series.Style.POINTS : style, stretch)
                        .named(name)
                        .coloured(colour));
                stretch.clear();
            }
        }
        return lines;
    }
}
