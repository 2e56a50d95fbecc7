package org.pumpbench.design.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.Calibration;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.units.Measure;

/** The design's coefficients in the range of real impellers against specific speed, at its own flow and speed. */
record CoefficientChart(RadialDesign design) {
    private static final int POINTS = 25;

    Plot plot() {
        Rating own = design.rating();
        double outer = design.outlet().diameter();
        return new Plot(
                "Ranges",
                new Plot.Axis("Specific speed nq", Measure.NUMBER, true),
                List.of(
                        panel(
                                "ψ",
                                Measure.NUMBER,
                                Calibration.OUTER,
                                (at, scatter) -> headCoefficient(at, scatter * design.usualOuter(at)),
                                headCoefficient(own, outer)),
                        panel(
                                "b2/d2",
                                Measure.NUMBER,
                                Calibration.WIDTH,
                                (at, scatter) -> scatter * design.usualWidth(at) / design.usualOuter(at),
                                design.outlet().width() / outer),
                        panel(
                                "d0/d2",
                                Measure.NUMBER,
                                Calibration.EYE,
                                (at, scatter) ->
                                        scatter * design.usualEye(at, 1.3 * at.shaft(1)) / design.usualOuter(at),
                                design.eye() / outer),
                        panel(
                                "Efficiency",
                                Measure.FRACTION,
                                Calibration.LOSS,
                                (at, scatter) -> Math.max(0, 1 - scatter * (1 - design.efficiency(at))),
                                design.efficiency(own))));
    }

    private Plot.Panel panel(
            String label, Measure measure, Calibration of, ToDoubleBiFunction<Rating, Double> value, double own) {
        DoubleFunction<List<CurvePoint>> line = scatter -> new Curve(
                        Calibration.LEAST_NQ,
                        Calibration.MOST_NQ,
                        nq -> value.applyAsDouble(design.rating().atNq(nq), scatter))
                .sample(POINTS);
        List<CurvePoint> band = new ArrayList<>(line.apply(of.low(design.isCalibrated())));
        Collections.reverse(band);
        band.addAll(line.apply(of.high(design.isCalibrated())));
        return new Plot.Panel(
                new Plot.Axis(label, measure, false),
                List.of(
                        Series.of(Series.Style.AREA, band).named("8 of 10 real impellers"),
                        Series.of(Series.Style.LINE, line.apply(1)).named("Rule"),
                        Series.marker(design.rating().nq(), own)
                                .coloured(Series.INK)
                                .named("Design")));
    }

    private static double headCoefficient(Rating at, double outer) {
        return 2 * Physics.G * at.head() / Math.pow(Math.PI * outer * at.speed(), 2);
    }
}
