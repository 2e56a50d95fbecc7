package org.pumpbench.application.trim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.laws.CalibratedLaw;
import org.pumpbench.trimming.learning.Lessons;
import org.pumpbench.trimming.solve.EfficiencyLines;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;

/** The charts of a trim. */
record TrimCharts(TrimJob job) {
    private static final int POINTS = 41;

    /** The full and the trimmed curves, with the band. */
    Plot curves() throws AnalysisException {
        Quantity lift = job.machine().lift();
        CurveChart chart = new CurveChart(job.machine())
                .curves(
                        job.basis().full(),
                        Series.Style.LINE,
                        size(job.basis().full()),
                        series -> series.coloured(Series.GREY));
        for (int i = 0; i < job.cuts().size(); i++) {
            int colour = i;
            TrimJob.Cut cut = job.cuts().get(i);
            for (Quantity quantity : List.of(Quantity.HEAD, Quantity.EFFICIENCY, Quantity.POWER)) {
                area(cut, quantity)
                        .ifPresent(area -> chart.add(
                                quantity == Quantity.HEAD ? lift : quantity,
                                area.named("90 % band").coloured(colour)));
            }
            chart.curves(cut.curves(), Series.Style.LINE, size(cut.curves()), series -> series.coloured(colour));
        }
        addDuty(chart);
        job.lessons()
                .flatMap(Lessons::point)
                .flatMap(known -> job.tested())
                .ifPresent(point -> chart.add(
                        lift,
                        Series.of(
                                        Series.Style.POINTS,
                                        List.of(new CurvePoint(point.flow(), job.liftPerHead() * point.head())))
                                .named("Tested at " + job.format(Measure.LENGTH, point.diameter()))
                                .coloured(2)));
        return chart.plot("Curves");
    }

    /** As a maker prints it: all diameters over the contours of efficiency, and their power below. */
    Plot catalogue() throws AnalysisException {
        CurveChart chart = new CurveChart(job.machine());
        TrimBasis basis = job.basis();
        double least = Math.min(
                job.cuts().stream().mapToDouble(TrimJob.Cut::ratio).min().orElseThrow(),
                basis.known().get(basis.known().size() - 1).diameter().orElseThrow() / basis.diameter());
        // The contours must agree with the known curves, whichever law is chosen.
        TrimBasis source = job.trimmer().source().basis();
        StateTrimmer family = source.known().size() == 1
                ? job.trimmer()
                : job.trimmer()
                        .by(
                                new CalibratedLaw()
                                        .prepare(source, job.request().aside().withInputs(Map.of())),
                                EfficiencyRule.LAW);
        if (least < 1 && source.bestEfficiency().isPresent()) {
            new EfficiencyLines(family::predict, Math.max(Trimmer.SMALLEST_RATIO, least))
                    .lines(job.liftPerHead())
                    .forEach(line -> chart.add(job.machine().lift(), line));
        }
        basis.known().forEach(set -> addSet(chart, set, Series.INK, "Known"));
        job.cuts().forEach(cut -> addSet(chart, cut.curves(), 0, "Predicted"));
        addDuty(chart);
        return chart.plot("Catalogue");
    }

    private void addSet(CurveChart chart, Performance set, int colour, String name) {
        for (Quantity quantity : List.of(job.machine().lift(), Quantity.POWER)) {
            set.curve(quantity)
                    .ifPresent(curve -> chart.add(
                            quantity,
                            Series.of(Series.Style.LINE, curve)
                                    .coloured(colour)
                                    .named(name)
                                    .tagged(size(set))));
        }
    }

    private void addDuty(CurveChart chart) throws AnalysisException {
        if (job.duty().isEmpty()) {
            return;
        }
        Duty duty = job.duty().get();
        Quantity lift = job.machine().lift();
        double staticHead = job.request().get(TrimInputs.STATIC_HEAD);
        if (staticHead > duty.head()) {
            throw AnalysisException.badInput(
                    TrimInputs.STATIC_HEAD,
                    "The static head of " + job.format(Measure.HEAD, staticHead) + " is above the duty head of "
                            + job.format(Measure.HEAD, duty.head()) + ".");
        }
        Curve full = job.basis().full().head();
        DoubleUnaryOperator system = flow -> staticHead + (duty.head() - staticHead) * Math.pow(flow / duty.flow(), 2);
        double end = Solvers.roots(
                        flow -> full.at(flow) - system.applyAsDouble(flow),
                        duty.flow(),
                        2 * duty.flow() + full.maxFlow())
                .stream()
                .findFirst()
                .orElse(duty.flow());
        // From zero it would squeeze the pump's curves into the top of the panel.
        double floor = 0.8
                * job.first().curves().head().sample(POINTS).stream()
                        .mapToDouble(CurvePoint::value)
                        .min()
                        .orElseThrow();
        double start = floor > staticHead && duty.head() > floor
                ? duty.flow() * Math.sqrt((floor - staticHead) / (duty.head() - staticHead))
                : 0;
        chart.add(
                lift,
                Series.of(Series.Style.THIN, new Curve(start, 1.02 * end, system).scaled(1, job.liftPerHead()))
                        .named("System")
                        .coloured(1));
        Curve head = job.first().curves().head();
        if (!head.covers(duty.flow())) {
            Curve beyond =
                    new Curve(Math.min(duty.flow(), head.maxFlow()), Math.max(duty.flow(), head.minFlow()), head::at);
            chart.add(
                    lift,
                    Series.of(Series.Style.DASHED, beyond.scaled(1, job.liftPerHead()))
                            .named("Extrapolated"));
        }
        chart.duty(duty, job.basis().full());
    }

    private Optional<Series> area(TrimJob.Cut cut, Quantity quantity) {
        double scale = quantity == Quantity.HEAD ? job.liftPerHead() : 1;
        return BandTable.edge(job, cut, quantity, -1).map(low -> {
            List<CurvePoint> outline = new ArrayList<>(low.scaled(1, scale).sample(POINTS));
            Collections.reverse(outline);
            outline.addAll(BandTable.edge(job, cut, quantity, 1)
                    .orElseThrow()
                    .scaled(1, scale)
                    .sample(POINTS));
            return Series.of(Series.Style.AREA, outline);
        });
    }

    private String size(Performance set) {
        return job.format(Measure.LENGTH, set.diameter().orElseThrow());
    }
}
