package org.pumpbench.design.thrust;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.pump.loads.AxialThrust;
import org.pumpbench.pump.loads.Balance;
import org.pumpbench.pump.loads.MeasuredThrust;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The thrust against flow, against the back seal and against the holes, with the tests. */
record ThrustCharts(Study study) {
    private static final Plot.Axis THRUST = new Plot.Axis("Thrust to the inlet", Measure.FORCE, true);
    private static final Plot.Axis FLOW = new Plot.Axis("Flow", Measure.FLOW, true);

    private static final int POINTS = 41;
    private static final int PROPOSED = 2;
    private static final int YOURS = 3;

    void add(Result.Builder result) {
        result.add(againstFlow()).add(againstSeal()).add(againstHoles()).add(terms());
    }

    /** The formulas hold at the nominal point, and elsewhere show only the trend. So lines are dashed, unless they rest on tests. */
    private Plot againstFlow() {
        AxialThrust plain = study.plain();
        Balance balance = study.balance();
        Relief subject = study.exists() ? study.present() : study.subject();
        int colour = study.exists() ? YOURS : PROPOSED;
        List<CurvePoint> outline =
                new ArrayList<>(study.working(balance.band().get(0), subject).sample(POINTS));
        study.working(balance.band().get(1), subject).sample(POINTS).forEach(point -> outline.add(0, point));
        List<Series> series = new ArrayList<>(
                List.of(Series.of(Series.Style.AREA, outline).named("Band").coloured(colour)));
        Series.Style style = plain.measured().isPresent() || balance.tested() ? Series.Style.LINE : Series.Style.DASHED;
        addLine(series, "Stepanoff", 0, Series.Style.DASHED, plain::stepanoff);
        addLine(series, "Pfleiderer", 6, Series.Style.DASHED, plain::pfleiderer);
        plain.measured()
                .ifPresent(curve -> series.add(Series.of(Series.Style.LINE, curve)
                        .named("Measured, no relief")
                        .coloured(Series.INK)));
        if (study.exists()) {
            addLine(
                    series,
                    "Proposal",
                    PROPOSED,
                    style,
                    flow -> balance.at(study.proposal().relief(), flow));
        } else {
            addLine(series, "Equal seals", 1, style, flow -> balance.fullyRelieved(plain.frontSeal(), flow));
        }
        addLine(series, study.exists() ? "Your holes" : "Proposal", colour, style, flow -> balance.at(subject, flow));
        series.set(series.size() - 2, series.get(series.size() - 2).main());
        Predicate<MeasuredThrust> own = test -> test.hasHolesOf(subject) && test.hasSealOf(subject);
        tests(own.negate(), MeasuredThrust::flow)
                .ifPresent(dots ->
                        series.add(0, dots.named("Tests of other designs").coloured(Series.GREY)));
        tests(own, MeasuredThrust::flow)
                .ifPresent(dots -> series.add(dots.named("Tests").coloured(colour)));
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
        Relief subject = study.subject();
        double least = Math.min(study.plain().frontSeal(), subject.seal());
        double most = Math.max(
                subject.seal(),
                balance.seal(Math.min(
                        1,
                        Math.max(
                                0.25,
                                2
                                        * balance.coefficient(
                                                study.proposal().relief().seal())))));
        int colour = study.exists() ? YOURS : PROPOSED;
        List<Series> series = new ArrayList<>();
        for (double flow : List.of(study.from(), study.to())) {
            series.add(Series.of(
                            Series.Style.DASHED,
                            new Curve(least, most, seal -> balance.at(subject.withSeal(seal), flow)).sample(POINTS))
                    .named("At " + study.request().format(Measure.FLOW, flow))
                    .coloured(series.size()));
        }
        series.add(Series.of(
                        Series.Style.LINE,
                        new Curve(least, most, seal -> balance.at(subject.withSeal(seal), study.flow())).sample(POINTS))
                .named("At " + study.request().format(Measure.FLOW, study.flow()))
                .coloured(colour)
                .main());
        series.add(Series.marker(subject.seal(), balance.at(subject, study.flow()))
                .coloured(colour)
                .tagged("kD " + Numbers.rounded(balance.coefficient(subject.seal()), 2)));
        tests(
                        test -> isAtFlow(test) && test.hasHolesOf(subject),
                        test -> test.relief().seal())
                .ifPresent(dots -> series.add(dots.named("Tests").coloured(colour)));
        return Plot.of("Seal", new Plot.Axis("Back seal", Measure.LENGTH, false), THRUST, series);
    }

    private Plot againstHoles() {
        Relief subject = study.subject();
        int colour = study.exists() ? YOURS : PROPOSED;
        List<Series> series = new ArrayList<>();
        series.add(Series.of(
                        Series.Style.LINE,
                        new Curve(
                                0,
                                Math.max(8, 1.1 * subject.openingRatio()),
                                ratio -> study.balance().at(subject, ratio, study.flow())))
                .named("At " + study.request().format(Measure.FLOW, study.flow()))
                .coloured(colour)
                .main());
        series.add(Series.marker(subject.openingRatio(), study.balance().at(subject, study.flow()))
                .coloured(colour)
                .tagged(study.describe(subject)));
        tests(test -> isAtFlow(test) && test.hasSealOf(subject), MeasuredThrust::openingRatio)
                .ifPresent(dots -> series.add(dots.named("Tests").coloured(colour)));
        return Plot.of(
                "Holes",
                new Plot.Axis("Area of the holes over that of the seal's gap, ko", Measure.NUMBER, true),
                THRUST,
                series);
    }

    private boolean isAtFlow(MeasuredThrust test) {
        return Math.abs(test.flow() - study.flow()) < 0.02 * study.pump().flow();
    }

    /** With the force of the suction pressure, as the lines have it. */
    private Optional<Series> tests(Predicate<MeasuredThrust> which, ToDoubleFunction<MeasuredThrust> across) {
        return Optional.of(study.tests().all().stream()
                        .filter(which)
                        .map(test -> new CurvePoint(
                                across.applyAsDouble(test),
                                test.thrust() + study.balance().shaftEnd()))
                        .toList())
                .filter(points -> !points.isEmpty())
                .map(points -> Series.of(Series.Style.POINTS, points));
    }

    private void addLine(List<Series> series, String name, int colour, Series.Style style, DoubleUnaryOperator thrust) {
        DoubleSummaryStatistics flows = DoubleStream.concat(
                        DoubleStream.of(
                                study.from(),
                                study.to(),
                                study.flow(),
                                study.pump().curves().head().minFlow()),
                        study.tests().all().stream().mapToDouble(MeasuredThrust::flow))
                .summaryStatistics();
        series.add(Series.of(style, new Curve(flows.getMin(), flows.getMax(), thrust))
                .named(name)
                .coloured(colour));
        series.add(
                Series.marker(study.flow(), thrust.applyAsDouble(study.flow())).coloured(colour));
    }
}
