package org.pumpbench.testing.acceptance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.bench.Reduction;
import org.pumpbench.pump.bench.TestUncertainty;
import org.pumpbench.pump.state.PreferredRegion;
import org.pumpbench.pump.state.ValuesAt;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.testing.bench.ReductionChart;
import org.pumpbench.units.Measure;

/** Puts the verdicts into a result, and says where the test falls short of what they ask of one. */
final class AcceptReport {
    private static final double NEAR = 0.05;

    private final Request request;
    private final Judged judged;
    private final Performance curves;
    private final Optional<Reduction> test;
    private final Guarantee promise;
    private final Result.Builder result;

    AcceptReport(Request request, Judged judged, Guarantee promise, Result.Builder result) {
        this.request = request;
        this.judged = judged;
        this.curves = judged.curves();
        this.test = judged.test();
        this.promise = promise;
        this.result = result;
    }

    void add(Verdict verdict, List<Verdict> all) {
        Curve head = curves.head();
        Value words = Value.text("verdict", "Grade " + verdict.grade().name(), verdict.words())
                .basis((verdict.failures().contains(Verdict.CROSS) ? "The curve misses the tolerance cross. " : "")
                        + (request.isGiven(AcceptInputs.TOLERANCES)
                                ? "No certificate"
                                : "By tolerances that are not checked against the standards' text"));
        result.add(verdict.failures().isEmpty() ? words.headline() : words.alarm())
                .add(Value.flag("passed", "Passed", verdict.passes()).unlisted())
                .add(
                        Value.number("head_deviation", "Head is off", Measure.FRACTION, promise.headDeviation(head))
                                .term("Head deviation")
                                .basis("At the guaranteed flow")
                                .headline(),
                        "H(QG)/HG − 1",
                        request.format(Measure.HEAD, head.at(promise.flow())) + " against "
                                + request.format(Measure.HEAD, promise.head()));
        result.add(Value.number("guaranteed_flow", "Guaranteed flow", Measure.FLOW, promise.flow())
                        .basis(source(AcceptInputs.FLOW)))
                .add(Value.number("guaranteed_head", "Guaranteed head", Measure.HEAD, promise.head())
                        .basis(source(AcceptInputs.HEAD)));
        promise.flowDeviation(head)
                .ifPresentOrElse(
                        share -> result.add(
                                Value.number("flow_deviation", "Flow is off", Measure.FRACTION, share)
                                        .term("Flow deviation")
                                        .basis("At the guaranteed head")
                                        .headline(),
                                "Q(HG)/QG − 1",
                                request.format(Measure.FLOW, (1 + share) * promise.flow()) + " against "
                                        + request.format(Measure.FLOW, promise.flow())),
                        () -> result.add(Finding.info(
                                "The curve does not reach the guaranteed head, so there is no deviation of flow.")));
        (verdict.grade().isApi() ? Optional.of(promise.flow()) : promise.crossing(head)).ifPresent(flow -> {
            result.add(Value.number("read_at", "Power and efficiency are read at", Measure.FLOW, flow)
                    .basis(
                            verdict.grade().isApi()
                                    ? "The rated flow"
                                    : "Where the line from the origin through the guarantee meets the curve"));
            ValuesAt.of(curves, flow, Quantity.EFFICIENCY, Quantity.POWER)
                    .forEach(value -> result.add(value.basis(origin())));
        });
        addTables(verdict, all);
        addDoubts(verdict.grade());
    }

    private void addTables(Verdict verdict, List<Verdict> all) {
        DataTable.Builder margins = DataTable.builder(
                        "criteria",
                        "Margins in grade " + verdict.grade().name(),
                        List.of(
                                Column.text("criterion", "Criterion"),
                                Column.number("deviation", "Deviation", Measure.FRACTION),
                                Column.number("least", "At least", Measure.FRACTION),
                                Column.number("most", "At most", Measure.FRACTION),
                                Column.number("margin", "Margin", Measure.FRACTION),
                                Column.flag("passed", "Met")))
                .formula("The margin is to the nearer limit. One bar of the cross is enough");
        verdict.criteria()
                .forEach(each -> margins.row(
                        each.name(), each.deviation(), each.low(), each.high(), each.margin(), each.passes()));
        DataTable.Builder grades = DataTable.builder(
                        "grades",
                        "All grades",
                        List.of(
                                Column.text("grade", "Grade"),
                                Column.flag("passed", "Passed"),
                                Column.text("verdict", "Verdict")))
                .formula("The same curves and guarantee, by the tolerances of each grade");
        all.forEach(each -> grades.row(each.grade().name(), each.passes(), each.words()));
        result.add(grades.build()).add(margins.build());
    }

    /** @param corrected the curves after the proposed cut, or at the proposed speed */
    void addCharts(Grade grade, Optional<Performance> corrected) throws AnalysisException {
        MachineData pump = request.machine();
        double flow = promise.flow();
        double head = promise.head();
        List<Series> cross = List.of(
                        Series.of(Series.Style.LINE, new double[] {flow, flow}, new double[] {
                            head * (1 + grade.headLow()), head * (1 + grade.headHigh())
                        }),
                        Series.of(
                                Series.Style.LINE,
                                new double[] {flow * (1 + grade.flowLow()), flow * (1 + grade.flowHigh())},
                                new double[] {head, head}))
                .stream()
                .map(bar -> bar.coloured(1).named("Tolerance"))
                .toList();
        List<Series> close = new ArrayList<>(cross);
        close.add(near(curves, Series.Style.LINE).named(origin()));
        corrected.ifPresent(
                set -> close.add(near(set, Series.Style.DASHED).coloured(2).named("Corrected")));
        close.add(Series.marker(flow, head).coloured(Series.INK).named("Guarantee"));
        CurveChart chart = test.map(known -> ReductionChart.of(pump, known)).orElseGet(() -> new CurveChart(pump));
        if (test.isEmpty() || !judged.steps().isEmpty()) {
            chart.curves(
                    curves,
                    Series.Style.LINE,
                    "",
                    series -> series.named(origin()).coloured(test.isEmpty() ? 0 : 4));
        }
        cross.forEach(bar -> chart.add(Quantity.HEAD, bar));
        promise.efficiency()
                .ifPresent(value -> chart.add(
                        Quantity.EFFICIENCY, Series.marker(flow, value).coloured(1)));
        promise.power()
                .ifPresent(value ->
                        chart.add(Quantity.POWER, Series.marker(flow, value).coloured(1)));
        corrected.ifPresent(set -> chart.add(
                Quantity.HEAD,
                Series.of(Series.Style.DASHED, set.head()).coloured(2).named("Corrected")));
        new PredictedOverlay(request, judged.state(), chart, result).add();
        result.add(chart.plot("Curves"))
                .add(Plot.of(
                        "Cross",
                        new Plot.Axis("Flow", Measure.FLOW, false),
                        new Plot.Axis("Head", Measure.HEAD, false),
                        close));
    }

    private Series near(Performance set, Series.Style style) {
        double to = Math.min(set.head().maxFlow(), 1.25 * promise.flow());
        return Series.of(
                style,
                new Curve(
                        Math.min(0.9 * to, Math.max(set.head().minFlow(), 0.75 * promise.flow())), to, set.head()::at));
    }

    private void addDoubts(Grade grade) {
        test.ifPresent(known -> known.findings().forEach(result::add));
        Performance source = judged.state().source();
        warn(
                source.origin() != Origin.MEASURED,
                "These curves are marked as " + source.origin().name().toLowerCase(Locale.ROOT)
                        + ". A verdict counts only for measured ones.");
        List<String> estimated = judged.steps().stream()
                .filter(step -> !"speed".equals(step)
                        && !("liquid".equals(step)
                                && FluidSpec.isAlike(source.fluid().withDensity(curves.density()), curves.fluid())))
                .toList();
        warn(
                source.origin() == Origin.MEASURED && !estimated.isEmpty(),
                "The measured curves are changed by calculation (" + String.join(", ", estimated)
                        + "), so the verdict is an estimate. Test the pump as it is"
                        + (estimated.contains("liquid")
                                ? ", or say that the guarantee is for water (--for-water)."
                                : "."));
        List<Double> shares = source.fit(Quantity.HEAD).map(Fit::points).orElse(List.of()).stream()
                .map(point -> judged.speedRatio() * point.flow() / promise.flow() - 1)
                .toList();
        warn(
                shares.size() < 5
                        || shares.stream().noneMatch(share -> share <= 0 && share >= -NEAR)
                        || shares.stream().noneMatch(share -> share >= 0 && share <= NEAR),
                "A test needs five points, with one within 5 % below the guaranteed flow and one within 5 % above it. Add the missing ones.");
        test.map(Reduction::uncertainty)
                .ifPresent(errors -> warn(
                        isTooUncertain(errors, grade.name().startsWith("1")),
                        "The uncertainty of the test is more than this grade allows. It widens no tolerance."));
        if (!grade.isApi()) {
            return;
        }
        warn(promise.shutOff().isEmpty(), "API 610 also judges the shut-off head, which is not given.");
        warn(
                test.stream()
                        .flatMap(known -> known.onCurve().stream())
                        .anyMatch(point -> Math.abs(1 / point.ratio() / judged.speedRatio() - 1) > 0.03),
                "API 610 asks for a test within 3 % of the rated speed.");
        curves.bestEfficiency().ifPresent(best -> {
            result.add(Value.number(
                                    "preferred_from",
                                    "Preferred region from",
                                    Measure.FLOW,
                                    new PreferredRegion(best.flow()).from())
                            .basis("70 % of the best flow"))
                    .add(Value.number(
                                    "preferred_to",
                                    "Preferred region to",
                                    Measure.FLOW,
                                    new PreferredRegion(best.flow()).to())
                            .basis("120 % of the best flow"));
            warn(
                    promise.flow() < 0.8 * best.flow() || promise.flow() > 1.1 * best.flow(),
                    "API 610 asks for a rated flow of 80 to 110 % of the best one, which is "
                            + request.format(Measure.FLOW, best.flow()) + ".");
        });
    }

    private static boolean isTooUncertain(TestUncertainty errors, boolean first) {
        return errors.flow() > (first ? 0.0201 : 0.035)
                || errors.head() > (first ? 0.0151 : 0.035)
                || errors.power() > (first ? 0.0201 : 0.04);
    }

    private void warn(boolean applies, String message) {
        if (applies) {
            result.add(Finding.warning(message));
        }
    }

    /** A word for where the curves come from. */
    private String origin() {
        String word = curves.origin().name();
        return !judged.steps().isEmpty()
                ? "As it is"
                : word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT);
    }

    private String source(Input<Double> input) {
        return request.isGiven(input) ? "Given" : "From the pump's duty point";
    }
}
