package org.pumpbench.application.rerate;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.hydraulics.liquid.ViscousMethod;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.rerating.Rerating;
import org.pumpbench.pump.rerating.ScaleEffects;
import org.pumpbench.pump.rerating.ScaledGeometry;
import org.pumpbench.pump.state.BestPoint;
import org.pumpbench.pump.state.HeadBand;
import org.pumpbench.pump.state.Site;
import org.pumpbench.pump.state.ValuesAt;
import org.pumpbench.pump.state.ViscousChoice;
import org.pumpbench.snapshot.Part;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The result of a re-rating: the new pump beside its source, what did not scale, and its band. */
final class RerateReport {
    private static final int ROWS = 11;

    /** From this factor on the head, casing and bearings are worth a warning. */
    private static final double MORE_PRESSURE = 1.1;

    private static final double FAR = 2;

    private final Request request;
    private final Rerating made;
    private final MachineData pump;
    private final PumpState state;
    private final Performance curves;
    private final Performance before;
    private final Result.Builder result;
    private final CurveChart chart;

    /** @param pump the new one, with any cut for a duty */
    RerateReport(Request request, Rerating made, MachineData pump, Result.Builder result) throws AnalysisException {
        this.request = request;
        this.made = made;
        this.pump = pump;
        this.result = result;
        state = made.stateOf(pump);
        curves = state.curves();
        before = made.source().curves();
        chart = new CurveChart(pump);
    }

    Result build() throws AnalysisException {
        boolean differs = RerateInputs.ALL.stream().anyMatch(request::isGiven);
        result.about((differs ? state : made.source()).derivation());
        made.source().derivation().findings().stream()
                .filter(finding -> differs
                        && finding.severity() != Finding.Severity.INFO
                        && !finding.message().contains("HI 9.6.7"))
                .map(finding -> Finding.warning("Of the source: " + finding.message()))
                .forEach(result::add);
        made.findings().forEach(result::add);
        addValues();
        addBand();
        addOtherMethod();
        addNotScaled();
        addDoubts();
        chart.curves(
                        before,
                        Series.Style.DASHED,
                        "",
                        series -> series.coloured(Series.GREY)
                                .named(made.source().machine().name()))
                .curves(
                        curves,
                        Series.Style.LINE,
                        "",
                        series -> series.coloured(0).named("New pump").main())
                .bestEfficiency(curves, 0);
        pump.duty().ifPresent(duty -> chart.duty(duty, curves));
        if (differs) {
            result.add(ModelEdit.newPump("Add pump", pump).taking(RerateInputs.ALL));
        } else {
            result.add(Finding.info("Nothing differs from the source yet. Give a scale, a speed, a liquid or a duty."));
        }
        return result.add(chart.plot("Curves"))
                .add(BestPoint.table(pump, curves))
                .add(pump, curves)
                .build();
    }

    private void addValues() {
        boolean sought = request.isGiven(RerateInputs.FOR_FLOW);
        Value source = Value.text("source", "From", made.source().machine().name())
                .term("Source pump")
                .basis(made.source().derivation().line());
        Value scale = Value.number(
                        "scale", "Scale", Measure.NUMBER, made.wanted().scale())
                .basis("The factor on all lengths");
        result.add(sought ? source.headline() : source).add(sought ? scale.headline() : scale);
        state.diameter()
                .ifPresent(diameter -> result.add(Value.number("diameter", "Impeller", Measure.LENGTH, diameter)
                        .term("Impeller diameter")
                        .headline()));
        state.speed().ifPresent(speed -> result.add(Value.number("speed", "Speed", Measure.SPEED, speed)));
        result.add(Value.number("stages", "Stages", Measure.NUMBER, pump.stages()))
                .add(Value.text("liquid", "Liquid", state.fluid().describe(request.units())));
        double flow = flow();
        String where = sought
                ? "At the duty"
                : curves.bestEfficiency().isPresent() ? "At the best point" : "In the middle of the curve";
        result.add(
                Value.number("flow", sought || curves.bestEfficiency().isEmpty() ? "At" : "Best at", Measure.FLOW, flow)
                        .term("Flow")
                        .basis(where)
                        .headline(),
                "Q ∝ n λ³; H ∝ n² λ²; P ∝ ρ n³ λ⁵",
                "λ = " + Numbers.rounded(made.wanted().scale(), 4));
        ValuesAt.of(curves, flow, Quantity.HEAD, Quantity.EFFICIENCY, Quantity.POWER, Quantity.NPSHR)
                .forEach(value -> result.add(value.basis(where).headline()));
    }

    private double flow() {
        return pump.duty()
                .filter(duty -> request.isGiven(RerateInputs.FOR_FLOW))
                .map(Duty::flow)
                .or(() -> curves.bestEfficiency().map(BestEfficiencyPoint::flow))
                .orElse((curves.head().minFlow() + curves.head().maxFlow()) / 2);
    }

    private void addBand() throws AnalysisException {
        HeadBand band = made.band(state);
        DataTable.Builder table = DataTable.builder(
                        "band",
                        "The band of the head",
                        List.of(
                                Column.number("flow", "Flow", Measure.FLOW),
                                Column.number("head_low", "Lowest head", Measure.HEAD),
                                Column.number("head_high", "Highest head", Measure.HEAD)))
                .formula("The head ± the band's share of the head at the best point");
        if (band.share().isEmpty()) {
            result.add(table.build())
                    .add(Finding.warning(
                            "The source's curves are an estimate without a band, so the new pump has none either."));
            return;
        }
        double share = band.share().get();
        double reach = share * curves.head().at(flow());
        Curve head = curves.head();
        head.sample(ROWS)
                .forEach(point -> table.row(point.flow(), Math.max(0, point.value() - reach), point.value() + reach));
        for (int side : new int[] {-1, 1}) {
            chart.add(
                    Quantity.HEAD,
                    Series.of(
                                    Series.Style.THIN,
                                    new Curve(
                                            head.minFlow(),
                                            head.maxFlow(),
                                            flow -> Math.max(0, head.at(flow) + side * reach)))
                            .coloured(0)
                            .named("Band"));
        }
        result.add(table.build())
                .add(
                        Value.number("head_band", "Band of head", Measure.FRACTION, share)
                                .term("Band of the head")
                                .basis("The source's band and that of each step")
                                .headline(),
                        "The root of the sum of the squares. Those of scale, stages, under-filing and HI on volute pumps are our own rules",
                        "Source " + percent(band.source().orElseThrow())
                                + band.steps().entrySet().stream()
                                        .map(step -> "; " + step.getKey().toLowerCase(Locale.ROOT) + " "
                                                + percent(step.getValue()))
                                        .collect(Collectors.joining()));
    }

    /** HI's curves stand beside those of any other method. */
    private void addOtherMethod() throws AnalysisException {
        ViscousChoice choice = ViscousChoice.of(pump, curves.fluid());
        boolean tested = Conversion.isViscous(state.source().fluid())
                && KnownSets.isNear(state.source().fluid(), curves.fluid());
        if (!Conversion.isViscous(curves.fluid())) {
            request.ignore(RerateInputs.METHOD, "the liquid is no thicker than water");
            return;
        }
        if (choice.test().isPresent()) {
            request.ignore(RerateInputs.METHOD, "the pump's own viscous test goes before it");
        }
        result.add(Value.text(
                "viscous_method", "Viscosity by", tested ? "the pump's own test" : choice.label(request.units())));
        List<Part> onWater = pump.curves().stream()
                .filter(set -> !Conversion.isViscous(set.fluid()))
                .flatMap(set -> pump.part(set).stream())
                .toList();
        if (onWater.isEmpty() || choice.method().equals(ViscousMethod.HI) && !tested) {
            return;
        }
        Performance hi = made.stateOf(pump.copy()
                        .change(part -> part.without("viscousMethod").withChildren("curves", onWater))
                        .build())
                .curves();
        chart.curves(hi, Series.Style.DASHED, "", series -> series.coloured(1).named("By HI 9.6.7"));
        ValuesAt.of(hi, flow(), Quantity.HEAD, Quantity.EFFICIENCY, Quantity.POWER)
                .forEach(value -> result.add(Value.number(
                                "hi." + value.column().key().replaceFirst("_.*", ""),
                                value.column().label() + " by HI 9.6.7",
                                value.column().measure().orElseThrow(),
                                (Double) value.content())
                        .basis("At the same flow")));
    }

    private void addNotScaled() {
        ScaleEffects effects = made.effects();
        DataTable.Builder table = DataTable.builder(
                "not_scaled",
                "What does not scale",
                List.of(
                        Column.text("item", "Item"),
                        Column.text("similar", "If it scaled"),
                        Column.text("new", "New pump"),
                        Column.text("rule", "Rule")));
        result.add(
                Value.number("step_up", "Step-up of efficiency", Measure.FRACTION, effects.stepUp())
                        .basis("Points that the best efficiency gains; included in the curves"),
                "The textbook's efficiency at the new best point, less that at the old one (Gülich). Below 18 m³/h it gives no difference",
                percent(effects.stepUp()));
        curves.bestEfficiency().ifPresent(best -> {
            if (Math.abs(effects.stepUp()) > 5e-5) {
                table.row(
                        "Best efficiency",
                        request.format(Measure.FRACTION, best.efficiency() / effects.efficiency()),
                        request.format(Measure.FRACTION, best.efficiency()),
                        "A larger or faster pump loses less");
            }
            curves.curve(Quantity.NPSHR)
                    .filter(npsh -> effects.npsh() != 1 && npsh.covers(best.flow()))
                    .map(npsh -> npsh.at(best.flow()))
                    .ifPresent(npsh -> table.row(
                            "NPSH required",
                            request.format(Measure.HEAD, npsh / effects.npsh()),
                            request.format(Measure.HEAD, npsh),
                            "It falls only with the speed to the power 1.5"));
        });
        for (ScaledGeometry.Redone row : made.redone()) {
            table.row(
                    row.dimension().label(),
                    request.format(Measure.LENGTH, row.similar()),
                    request.format(Measure.LENGTH, row.made()),
                    row.rule());
        }
        result.add(table.build());
    }

    private void addDoubts() {
        double scale = made.wanted().scale();
        double pressure = curves.head().peak().value()
                * curves.density()
                / (before.head().peak().value() * before.density());
        if (pressure > MORE_PRESSURE) {
            result.add(Finding.warning("The greatest pressure is " + Numbers.rounded(pressure, 3)
                    + " times that of the source. Casing, seal, bearings"
                    + (pump.dimension(Dimension.SHAFT_DIAMETER).isPresent() ? "" : ", shaft")
                    + " and motor are not sized for it here."));
        }
        if (scale > FAR || scale < 1 / FAR) {
            result.add(
                    Finding.warning(
                            "At a scale beyond 2 or below 0.5, gaps, walls and roughness are far from similar. Test the new pump."));
        }
        double limit = new Sizes(pump).of(Dimension.GREATEST_TIP_SPEED);
        state.diameter()
                .flatMap(diameter -> state.speed().map(speed -> Math.PI * diameter * speed))
                .filter(tip -> tip > limit)
                .ifPresent(tip ->
                        result.add(Finding.warning("The impeller's rim runs at " + request.format(Measure.VELOCITY, tip)
                                + ", and " + (Material.of(pump).isPresent() ? "its material" : "grey iron")
                                + " bears about " + request.format(Measure.VELOCITY, limit) + ".")));
        if (request.isGiven(RerateInputs.VISCOSITY) && !request.isGiven(RerateInputs.DENSITY)) {
            result.add(Finding.warning("No density is given, so it stays at "
                    + request.format(Measure.DENSITY, curves.density()) + ". The power depends on it."));
        }
        if (!Site.of(pump, request.units()).fluid().state().equals(state.fluid().state())) {
            result.add(Finding.warning(
                    "The model's system holds another liquid, and all its pumps move that. To see the new pump in this liquid in other views, "
                            + "change the system's, or move the pump to a model of its own."));
        }
        if (made.source().machine().part().child("requirements").isPresent()) {
            result.add(Finding.info("The requirements of the source are not copied."));
        }
    }

    private String percent(double share) {
        return request.format(Measure.FRACTION, Math.round(1000 * share) / 1000.0);
    }
}
