package org.pumpbench.design.thrust;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.units.Measure;

/** Puts a drum or opposed impellers into the result: their sizes, the thrust that they leave, and their offer. */
record StackReport(StackWays ways, StackWays.Way way, Sources sources, Result.Builder result) {
    private static final String RECALLED = "Gülich's rule, quoted from memory and not checked against a test";

    void add() throws AnalysisException {
        Study study = ways.study();
        StackThrust stack = way.stack().orElseThrow();
        BalanceSeals seals = stack.seals();

        study.request().ignore(ThrustInputs.BALANCE_FLOW, "this balancing is for the whole working range");
        study.request().ignore(ThrustInputs.STOCK, "there are no holes");
        if (seals.isDrum()) {
            result.add(
                    Value.number("drum", "Drum", Measure.LENGTH, seals.ring().diameter())
                            .term("Diameter of the balance drum")
                            .basis(isOwnDrum() ? "Your drum" : "Proposed")
                            .headline(),
                    "The largest whose thrust points to the inlet within its whole band, over the working range, new and worn",
                    ways.proposed().map(study::length).orElse("There is none"));
        } else {
            study.request().ignore(ThrustInputs.TARGET, "opposed impellers leave what their numbers give");
            result.add(Value.number("opposed", "Opposed", Measure.NUMBER, seals.opposed())
                    .term("Impellers that face the other way")
                    .basis("Half of them, unless the pump has its own number")
                    .headline());
        }
        addThrust(stack);
        addChart(stack);
        if (seals.isDrum() && !isOwnDrum()) {
            result.add(
                    Finding.info(
                            "The proposed drum leaves some thrust on purpose, so that the rotor is always pushed the same way."));
        }
        addWarnings(stack);
        addOffers(seals);
        if (!seals.isDrum()) {
            result.add(Finding.info(
                    "Each bush leaks round one group only, so its leakage costs about half of what a drum's would."));
        }
    }

    private boolean isOwnDrum() throws AnalysisException {
        return sources.given(DrumInputs.DRUM)
                .or(() -> sources.machine().dimension(Dimension.DRUM_DIAMETER))
                .isPresent();
    }

    private void addThrust(StackThrust stack) {
        Study study = ways.study();
        BalanceSeals seals = stack.seals();
        double flow = study.flow();
        String left = "Residual thrust";
        result.add(Value.number(
                                "present_thrust",
                                "Thrust as it is",
                                Measure.FORCE,
                                AxialLoads.present(study).at(flow))
                        .term("Axial thrust of the pump as it is")
                        .basis("With the balancing that the pump has, " + study.where())
                        .explainedBy(left))
                .add(
                        Value.number(
                                        "residual_thrust",
                                        "Residual thrust",
                                        Measure.FORCE,
                                        Study.tidy(way.thrust().get(0).at(flow)))
                                .basis(RECALLED)
                                .unlisted(),
                        seals.isDrum()
                                ? "The impellers' thrust, less Δp π (dd² − ds²)/4, with Δp from behind the last impeller to the inlet"
                                : "The impellers' thrusts, each with its sign",
                        "The impellers push with " + study.force(stack.impellers(flow)))
                .add(Value.number(
                                "worn_thrust",
                                "Thrust when worn",
                                Measure.FORCE,
                                Study.tidy(way.thrust().get(1).at(flow)))
                        .basis("At the pump's worn gap, or else at twice the new one")
                        .explainedBy(left))
                .add(Value.number("balance_clearance", "Gap", Measure.LENGTH, seals.newClearance())
                        .basis("Radial; the usual one unless it is given")
                        .explainedBy("Leakage"))
                .add(Value.number(
                                "balance_length",
                                "Length of the gap",
                                Measure.LENGTH,
                                seals.ring().length())
                        .basis("Our own rule unless it is given")
                        .explainedBy("Leakage"))
                .add(
                        Value.number(
                                        "balance_leakage",
                                        "Leakage",
                                        Measure.FLOW,
                                        way.leakage().get(0))
                                .basis("Published: after Gülich. It was 5 % too low for a measured long seal")
                                .headline(),
                        "Q = π d s √(2Δp/(ρ (1.2 + λ L/2s))), with λ from the Reynolds numbers of the flow and the wall",
                        study.request().format(Measure.FRACTION, way.leakage().get(0) / Math.max(1e-9, flow))
                                + " of the flow")
                .add(Value.number("balance_friction", "Friction", Measure.POWER, seals.friction(stack.running(flow)))
                        .basis("Our own estimate, from the same λ")
                        .explainedBy("Leakage"));
    }

    private void addChart(StackThrust stack) {
        Study study = ways.study();
        Curve fresh = way.thrust().get(0);
        List<Series> lines = new ArrayList<>(List.of(
                Series.of(Series.Style.LINE, fresh).named("New").main(),
                Series.of(Series.Style.DASHED, way.thrust().get(1))
                        .named("Worn")
                        .coloured(1),
                Series.marker(study.flow(), fresh.at(study.flow()))));
        for (int side : new int[] {-1, 1}) {
            lines.add(Series.of(
                            Series.Style.THIN,
                            new Curve(0, study.to(), flow -> fresh.at(flow) + side * doubt(stack, flow)))
                    .named("Band")
                    .coloured(Series.GREY));
        }
        result.add(Plot.of(
                "Flow",
                new Plot.Axis("Flow", Measure.FLOW, true),
                new Plot.Axis("Thrust to the inlet", Measure.FORCE, true),
                lines));
    }

    /** Of opposed impellers, the error is that of one group against the other. */
    private static double doubt(StackThrust stack, double flow) {
        return stack.doubt() * Math.abs(stack.impellers(flow)) / (stack.seals().isDrum() ? 1 : 2);
    }

    private void addWarnings(StackThrust stack) throws AnalysisException {
        Study study = ways.study();
        if (stack.isBeyondItsBand()) {
            result.add(
                    Finding.warning(
                            "Stepanoff's and Pfleiderer's thrusts differ by more than a factor of two. Pfleiderer's is used, and the band does not hold. Measure the thrust."));
        }
        List<CurvePoint> range = way.thrust().stream()
                .flatMap(curve -> new Curve(study.from(), study.to(), curve::at).sample(StackWays.POINTS).stream())
                .toList();
        if (range.stream().anyMatch(point -> point.value() < 0.9 * doubt(stack, point.flow()))
                && range.stream().anyMatch(point -> point.value() > -doubt(stack, point.flow()))) {
            result.add(Finding.warning(
                    "Within its band, the thrust may turn round in the working range, and the rotor then shuttles. "
                            + (stack.seals().isDrum()
                                    ? "Take a smaller drum."
                                    : "The bearing must hold it both ways.")));
        }
        double most = range.stream()
                .mapToDouble(point -> Math.abs(point.value()) + doubt(stack, point.flow()))
                .max()
                .orElseThrow();
        sources.find(ThrustInputs.BEARING, Dimension.BEARING_AXIAL_RATING)
                .filter(rating -> most > rating)
                .ifPresent(rating -> result.add(
                        Finding.warning("Within the working range, the thrust may pass the bearing's rating of "
                                + study.force(rating) + ".")));
        sources.machine()
                .duty()
                .filter(duty -> way.curves().get(0).head().at(duty.flow()) < duty.head()
                        && study.pump().curves().head().at(duty.flow()) >= duty.head())
                .ifPresent(duty -> result.add(Finding.warning("With this leakage, the head at the duty falls to "
                        + study.request()
                                .format(Measure.HEAD, way.curves().get(0).head().at(duty.flow()))
                        + ". Size the pump again, and under Layout allow for a leakage of "
                        + Math.round(Math.ceil(100 * stack.seals().pumped(stack.running(duty.flow())) / duty.flow()))
                        + " % (--leakage).")));
        result.add(Finding.info(
                "The band is " + Math.round(100 * doubt(stack, study.flow()) / Math.abs(stack.impellers(study.flow())))
                        + " % of what the impellers push, which is our assumption. The bushes between the stages raise the thrust, "
                        + (stack.seals().isDrum()
                                ? "and so do worn seal rings; neither is counted."
                                : "and the way from one group to the other costs head; neither is counted.")));
    }

    private void addOffers(BalanceSeals seals) throws AnalysisException {
        Request request = ways.study().request();
        if (request.machines().isEmpty()) {
            return;
        }
        boolean typed = sources.given(DrumInputs.DRUM).isPresent();
        if (typed || !seals.isDrum()) {
            result.add(offer(seals.isDrum() ? "Apply your drum" : "Oppose the impellers", way.change()));
        }
        ways.proposed()
                .filter(any -> seals.isDrum())
                .map(diameter -> offer("Apply proposed drum", ways.giving(ways.seals(diameter, 0))))
                .map(edit -> typed ? edit.byButtonOnly() : edit)
                .ifPresent(result::add);
    }

    /** A pump that had no such seals has curves without them. */
    private ModelEdit offer(String label, UnaryOperator<MachineData.Builder> change) {
        MachineData pump = sources.machine();
        boolean had = BalanceSeals.isNamed(pump);
        return ModelEdit.update(
                        label,
                        change.apply(pump.copy().stages(ways.study().pump().stages()))
                                .change(part -> part.withChildren(
                                        "curves",
                                        part.children("curves").stream()
                                                .map(set -> had
                                                                || set.text("balancing")
                                                                        .isPresent()
                                                        ? set
                                                        : set.with("balancing", "without"))
                                                .toList()))
                                .build())
                .taking(DrumInputs.OF_DRUM);
    }
}
