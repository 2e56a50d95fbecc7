package org.pumpbench.design.thrust;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.pump.loads.AxialThrust;
import org.pumpbench.pump.loads.Balance;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.units.Measure;

/** The thrust against flow, against kD and against ko. */
record ThrustCharts(Study study) {
    private static final Plot.Axis THRUST = new Plot.Axis("Thrust to the inlet", Measure.FORCE, true);
    private static final Plot.Axis FLOW = new Plot.Axis("Flow", Measure.FLOW, true);

    void add(Result.Builder result) {
        result.add(againstFlow()).add(terms()).add(againstSeal()).add(againstHoles());
    }

    /** The formulas hold at the nominal point, which is marked. Elsewhere they are indicative, and so dashed. */
    private Plot againstFlow() {
        AxialThrust plain = study.plain();
        Balance balance = study.balance();
        List<CurvePoint> outline = new ArrayList<>(
                study.working(balance.band().get(0), study.subject()).sample(21));
        study.working(balance.band().get(1), study.subject()).sample(21).forEach(point -> outline.add(0, point));
        List<Series> series = new ArrayList<>();
        if (!balance.tested()) {
            series.add(Series.of(Series.Style.AREA, outline)
                    .named("Band, working range")
                    .coloured(study.exists() ? 3 : 2));
        }
        Series.Style style = plain.measured().isPresent() ? Series.Style.LINE : Series.Style.DASHED;
        addLine(series, "Stepanoff", 0, Series.Style.DASHED, plain::stepanoff);
        addLine(series, "Pfleiderer", Series.GREY, Series.Style.DASHED, plain::pfleiderer);
        plain.measured()
                .ifPresent(curve -> series.add(
                        Series.of(Series.Style.LINE, curve).named("Measured").coloured(Series.INK)));
        addLine(series, "Equal seals", 1, style, flow -> balance.at(plain.frontSeal(), 1, flow));
        addLine(
                series,
                "Proposed",
                2,
                style,
                flow -> balance.at(study.proposal().relief(), flow));
        if (study.exists()) {
            addLine(series, "Residual", 3, style, flow -> balance.at(study.present(), flow));
        }
        return Plot.of("Flow", FLOW, THRUST, series);
    }

    private Plot terms() {
        AxialThrust plain = study.plain();
        List<Series> series = new ArrayList<>();
        addLine(
                series,
                "C·H",
                1,
                Series.Style.LINE,
                flow -> plain.perHead() * study.pump().stageHead(flow));
        addLine(
                series,
                "−C1·Q²: throat and momentum",
                2,
                Series.Style.LINE,
                flow -> -plain.perHead() * plain.throatHead(flow) - plain.momentum(flow));
        addLine(series, "−C2: rotation", 3, Series.Style.LINE, flow -> -plain.perHead() * plain.rotationHead());
        if (plain.semiOpen()) {
            addLine(series, "Open front", 4, Series.Style.LINE, flow -> plain.openFront(plain.stepanoffHead(flow)));
        }
        addLine(series, "Stepanoff", 0, Series.Style.DASHED, plain::stepanoff);
        return Plot.of("Terms", FLOW, THRUST, series);
    }

    private Plot againstSeal() {
        Balance balance = study.balance();
        Relief proposed = study.proposal().relief();
        double end = Math.min(
                1,
                Math.max(
                        0.2,
                        2
                                * Math.max(
                                        balance.coefficient(proposed.seal()),
                                        balance.coefficient(study.checked().seal()))));
        List<Series> series = new ArrayList<>();
        for (double flow : new TreeSet<>(List.of(study.from(), study.pump().flow(), study.to()))) {
            series.add(Series.of(
                            flow == study.pump().flow() ? Series.Style.LINE : Series.Style.DASHED,
                            new Curve(0, end, coefficient -> balance.at(balance.seal(coefficient), 1, flow)).sample(2))
                    .named(study.request().format(Measure.FLOW, flow))
                    .coloured(series.size()));
        }
        series.add(Series.marker(balance.coefficient(proposed.seal()), balance.at(proposed, study.balanceFlow()))
                .coloured(Series.INK)
                .tagged("Ø" + study.length(proposed.seal())));
        return Plot.of("kD", new Plot.Axis("Relief coefficient kD, for ko ≥ 5", Measure.NUMBER, true), THRUST, series);
    }

    private Plot againstHoles() {
        List<Series> series = new ArrayList<>();
        double flow = study.pump().flow();
        for (Relief relief : List.of(study.checked(), study.proposal().relief())) {
            int colour = series.size() / 2 + 1;
            series.add(Series.of(
                            Series.Style.LINE,
                            new Curve(
                                    0,
                                    Math.max(8, 1.1 * relief.openingRatio()),
                                    ratio -> study.balance().at(relief.seal(), relief.effect(ratio), flow)))
                    .named("Seal of " + study.length(relief.seal()))
                    .coloured(colour));
            series.add(Series.marker(relief.openingRatio(), study.balance().at(relief, flow))
                    .coloured(colour));
        }
        return Plot.of(
                "ko", new Plot.Axis("Opening ratio ko; below 5, our own model", Measure.NUMBER, true), THRUST, series);
    }

    private void addLine(List<Series> series, String name, int colour, Series.Style style, DoubleUnaryOperator thrust) {
        double nominal = study.pump().flow();
        series.add(Series.of(
                        style,
                        new Curve(
                                Math.min(
                                        study.from(),
                                        study.pump().curves().head().minFlow()),
                                Math.max(study.to(), nominal),
                                thrust))
                .named(name)
                .coloured(colour));
        series.add(Series.marker(nominal, thrust.applyAsDouble(nominal)).coloured(colour));
    }
}
