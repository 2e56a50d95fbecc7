package org.pumpbench.application.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** The plots of a catalogue study with a point for each trimmed curve. */
record StudyPlots(List<Observation> observations) {
    static final Plot.Axis TRIM = new Plot.Axis("Trim δ", Measure.FRACTION, true);

    private static final Plot.Axis NS = new Plot.Axis("Specific speed ns", Measure.NUMBER, false);
    private static final Plot.Axis LOSS = new Plot.Axis("Efficiency lost, Δη", Measure.FRACTION, true);

    void add(Result.Builder result, Request request) throws AnalysisException {
        Function<Observation, Optional<Double>> trim = seen -> Optional.of(seen.trim());
        addExponents(result);
        Series losses = points(trim, Observation::loss);
        if (losses.size() == 0) {
            result.add(Finding.info(
                    "No pump has efficiency or power at two diameters, so mP, mη, ms and their plots are missing."));
            return;
        }
        result.add(Plot.of("Δη", TRIM, LOSS, List.of(losses))).add(rules(request));
        if (points(Observation::ns, trim).size() == 0) {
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

    /** mQ and mH, which need only the head. */
    private void addExponents(Result.Builder result) {
        if (observations.isEmpty()) {
            return;
        }
        result.add(exponents("By trim", TRIM, seen -> Optional.of(seen.trim()), seen -> Optional.empty()));
        if (observations.stream()
                .anyMatch(seen -> seen.ns().or(seen::estimatedNs).isPresent())) {
            result.add(exponents("By ns", NS, Observation::ns, Observation::estimatedNs));
        }
        if (observations.stream().anyMatch(seen -> seen.estimatedNs().isPresent())) {
            result.add(
                    Finding.info("Where a pump has head alone, its ns is estimated at three quarters of its curve."));
        }
        long without = observations.stream()
                .filter(seen -> seen.trial().actual().speed().isEmpty())
                .count();
        if (without > 0) {
            result.add(
                    Finding.info(
                            without + " of " + observations.size()
                                    + " curves have no speed, and are missing from the plots against ns. Give the speed of their pumps."));
        }
    }

    private Plot exponents(
            String title,
            Plot.Axis x,
            Function<Observation, Optional<Double>> known,
            Function<Observation, Optional<Double>> estimated) {
        List<Plot.Panel> panels = new ArrayList<>();
        for (boolean flow : List.of(true, false)) {
            Function<Observation, Optional<Double>> y = seen -> Optional.of(
                    flow ? seen.exponents().flow() : seen.exponents().head());
            List<Series> series = new ArrayList<>(Stream.of(
                            points(known, y).named("A trimmed curve").main(),
                            points(estimated, y).named("With ns estimated").coloured(1))
                    .filter(dots -> dots.size() > 0)
                    .toList());
            DoubleSummaryStatistics across = series.stream()
                    .flatMapToDouble(dots -> IntStream.range(0, dots.size()).mapToDouble(dots::x))
                    .summaryStatistics();
            double affinity = flow ? 1 : 2;
            series.add(
                    0,
                    Series.of(Series.Style.DASHED, new double[] {across.getMin(), across.getMax()}, new double[] {
                                affinity, affinity
                            })
                            .named("Affinity laws")
                            .coloured(Series.GREY));
            panels.add(new Plot.Panel(
                    new Plot.Axis(flow ? "Exponent of flow, mQ" : "Exponent of head, mH", Measure.NUMBER, false),
                    series));
        }
        return new Plot(title, x, panels);
    }

    private Plot rules(Request request) throws AnalysisException {
        List<Series> series = new ArrayList<>();
        for (EfficiencyRule rule : EnumSet.complementOf(EnumSet.of(EfficiencyRule.LAW))) {
            Map<Observation, Double> deviations = new IdentityHashMap<>();
            for (Observation seen : observations) {
                seen.deviation(rule, rule.parameter(seen.trial().family().machine(), request))
                        .ifPresent(deviation -> deviations.put(seen, deviation));
            }
            series.add(points(seen -> Optional.of(seen.trim()), seen -> Optional.ofNullable(deviations.get(seen)))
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
        List<Observation> shown = observations.stream()
                .filter(seen -> x.apply(seen).isPresent() && y.apply(seen).isPresent())
                .toList();
        return Series.of(
                        Series.Style.POINTS,
                        shown.stream()
                                .map(seen -> new CurvePoint(
                                        x.apply(seen).orElseThrow(),
                                        y.apply(seen).orElseThrow()))
                                .toList())
                .ofMachines(shown.stream()
                        .map(seen -> seen.trial().family().machine().name())
                        .toList());
    }
}
