package org.pumpbench.design.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.pump.sizing.Regressions;
import org.pumpbench.units.Measure;

/** The design on each regression against n_sf, at its own flow and head. */
final class RegressionCharts {
    private static final Plot.Axis NSF = new Plot.Axis("n_sf", Measure.NUMBER, false);
    private static final int POINTS = 19;

    private RegressionCharts() {}

    static void add(Regressions design, Result.Builder result) {
        List<Series> heads = lines(design, SizingInputs.D2_RULE, 0, Regressions::headCoefficient);
        Regressions linear = SizingRequest.by(design, SizingInputs.D2_RULE, "linear");
        List<CurvePoint> band = new ArrayList<>();
        for (CurvePoint point : range(linear, Regressions::headCoefficient).sample(2)) {
            band.add(new CurvePoint(point.flow(), point.value() + Regressions.HEAD_COEFFICIENT_BAND));
            band.add(0, new CurvePoint(point.flow(), point.value() - Regressions.HEAD_COEFFICIENT_BAND));
        }
        heads.add(0, Series.of(Series.Style.AREA, band).named("95 %"));
        result.add(new Plot(
                        "Diameters",
                        NSF,
                        List.of(
                                panel("ξH", Measure.NUMBER, heads),
                                panel(
                                        "d0/d2",
                                        Measure.NUMBER,
                                        lines(design, SizingInputs.D0_RULE, 3, sizes -> sizes.eye() / sizes.outer())),
                                panel("d1/d0", Measure.NUMBER, line(design, sizes -> sizes.inlet() / sizes.eye())))))
                .add(new Plot(
                        "η, b2, H0",
                        NSF,
                        List.of(
                                panel(
                                        "Efficiency",
                                        Measure.FRACTION,
                                        lines(design, SizingInputs.EFFICIENCY_RULE, 0, Regressions::efficiency)),
                                panel("b2/d2", Measure.NUMBER, line(design, sizes -> sizes.width() / sizes.outer())),
                                panel(
                                        "H0/H",
                                        Measure.NUMBER,
                                        line(design, sizes -> sizes.shutOffHead() / sizes.head())))));
    }

    private static List<Series> lines(
            Regressions design, Input<String> input, int firstColour, ToDoubleFunction<Regressions> value) {
        List<Series> series = new ArrayList<>();
        for (Input.Choice rule : input.choices()) {
            series.add(Series.of(
                            Series.Style.LINE,
                            range(SizingRequest.by(design, input, rule.id()), value)
                                    .sample(POINTS))
                    .named(input.label() + " " + rule.label().toLowerCase(Locale.ROOT))
                    .coloured(firstColour + series.size()));
        }
        series.addAll(mark(design, value));
        return series;
    }

    private static List<Series> line(Regressions design, ToDoubleFunction<Regressions> value) {
        return Stream.concat(
                        Stream.of(Series.of(
                                        Series.Style.LINE, range(design, value).sample(POINTS))
                                .coloured(Series.GREY)),
                        mark(design, value).stream())
                .toList();
    }

    /** The design, and a dashed line out to it where it lies outside the range. */
    private static List<Series> mark(Regressions design, ToDoubleFunction<Regressions> value) {
        Series marker = Series.marker(design.nsf(), value.applyAsDouble(design))
                .coloured(Series.INK)
                .named("Design");
        return design.isInRange()
                ? List.of(marker)
                : List.of(
                        Series.of(
                                        Series.Style.DASHED,
                                        new Curve(
                                                        Math.min(design.nsf(), Regressions.MOST_NSF),
                                                        Math.max(design.nsf(), Regressions.LEAST_NSF),
                                                        nsf -> value.applyAsDouble(design.atNsf(nsf)))
                                                .sample(POINTS))
                                .coloured(Series.GREY),
                        marker);
    }

    private static Curve range(Regressions design, ToDoubleFunction<Regressions> value) {
        return new Curve(Regressions.LEAST_NSF, Regressions.MOST_NSF, nsf -> value.applyAsDouble(design.atNsf(nsf)));
    }

    private static Plot.Panel panel(String label, Measure measure, List<Series> series) {
        return new Plot.Panel(new Plot.Axis(label, measure, false), series);
    }
}
