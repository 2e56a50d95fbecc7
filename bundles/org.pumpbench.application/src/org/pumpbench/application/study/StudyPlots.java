package org.pumpbench.application.study;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.trimming.solve.Limits;
import org.pumpbench.units.Measure;

/** The plots of a catalogue study that need best efficiency points. */
record StudyPlots(List<Observation> observations) {
    static final Plot.Axis TRIM = new Plot.Axis("Trim δ", Measure.FRACTION, true);

    private static final Plot.Axis NS = new Plot.Axis("Specific speed ns", Measure.NUMBER, false);
    private static final Plot.Axis LOSS = new Plot.Axis("Efficiency lost, Δη", Measure.FRACTION, true);

    void add(Result.Builder result, Request request) throws AnalysisException {
        Function<Observation, Optional<Double>> trim = seen -> Optional.of(seen.trim());
        Series losses = points(trim, Observation::loss);
        if (losses.size() == 0) {
            result.add(Finding.info(
                    "No pump has efficiency or power at two diameters, so mP, mη, ms and their plots are missing."));
            return;
        }
        result.add(Plot.of("Δη", TRIM, LOSS, List.of(losses))).add(rules(request));
        if (points(Observation::ns, trim).size() == 0) {
            result.add(Finding.info("The plots against ns need the speed."));
            return;
        }
        result.add(new Plot(
                "mP, mη",
                NS,
                List.of(
                        panel("mP", seen -> seen.exponent(BestEfficiencyPoint::power)),
                        panel("mη", seen -> seen.exponent(BestEfficiencyPoint::efficiency)))));
        double most = Math.max(
                200,
                1.1
                        * observations.stream()
                                .flatMap(seen -> seen.ns().stream())
                                .mapToDouble(Double::doubleValue)
                                .max()
                                .orElseThrow());
        List<Series> limits = List.of(
                points(Observation::ns, trim).named("Catalogue"),
                Series.of(Series.Style.DASHED, new Curve(0, Math.min(most, Limits.MOST_NS), Limits::zlatarev))
                        .named("Zlatarev")
                        .coloured(1),
                Series.of(Series.Style.DASHED, new Curve(0, most, Limits::gulich))
                        .named("Gülich, 20 %")
                        .coloured(2),
                Series.of(Series.Style.THIN, new Curve(0, most, ns -> Math.max(0, Limits.gulich(ns) - 0.05)))
                        .named("Gülich, 15 %")
                        .coloured(2));
        result.add(new Plot(
                        "Limits",
                        NS,
                        List.of(
                                new Plot.Panel(TRIM, limits),
                                new Plot.Panel(LOSS, List.of(points(Observation::ns, Observation::loss))))))
                .add(new Plot("ms", NS, List.of(panel("ms", Observation::ms))));
    }

    private Plot rules(Request request) throws AnalysisException {
        List<Series> series = new ArrayList<>();
        for (EfficiencyRule rule : EnumSet.complementOf(EnumSet.of(EfficiencyRule.LAW))) {
            List<CurvePoint> points = new ArrayList<>();
            for (Observation seen : observations) {
                seen.deviation(rule, rule.parameter(seen.trial().family().machine(), request))
                        .ifPresent(deviation -> points.add(new CurvePoint(seen.trim(), deviation)));
            }
            series.add(Series.of(Series.Style.POINTS, points)
                    .named(rule.choice().label())
                    .coloured(series.size()));
        }
        return Plot.of(
                "Rules", TRIM, new Plot.Axis("Best efficiency, predicted less real", Measure.FRACTION, true), series);
    }

    private Plot.Panel panel(String label, Function<Observation, Optional<Double>> value) {
        return new Plot.Panel(new Plot.Axis(label, Measure.NUMBER, false), List.of(points(Observation::ns, value)));
    }

    private Series points(Function<Observation, Optional<Double>> x, Function<Observation, Optional<Double>> y) {
        return Series.of(
                Series.Style.POINTS,
                observations.stream()
                        .flatMap(seen ->
                                x
                                        .apply(seen)
                                        .flatMap(across -> y.apply(seen).map(up -> new CurvePoint(across, up)))
                                        .stream())
                        .toList());
    }
}
