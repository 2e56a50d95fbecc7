package org.pumpbench.design.thrust;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.pump.loads.AxialThrust;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The thrust without relief, by both formulas and in its terms. */
record UnrelievedReport(Study study, Result.Builder result) {
    private static final String RECONSTRUCTED = "Published, but partly illegible in our copy and so reconstructed.";
    private static final String ROTATION = "Rotation beside the shrouds";
    private static final int ROWS = 7;

    void add() {
        AxialThrust plain = study.plain();
        Request request = study.request();
        double flow = study.flow();
        Value stepanoff = Value.number("stepanoff", "Without relief", Measure.FORCE, plain.stepanoff(flow))
                .term("Unbalanced axial thrust (Stepanoff)")
                .basis("Stepanoff's formula, reconstructed; towards the inlet, " + study.where())
                .explainedBy("Stepanoff", ROTATION);
        result.add(plain.measured().isPresent() ? stepanoff : stepanoff.headline())
                .add(Value.number("pfleiderer", "Pfleiderer", Measure.FORCE, plain.pfleiderer(flow))
                        .term("Unbalanced axial thrust (Pfleiderer)")
                        .basis(
                                plain.outletHead().isPresent()
                                        ? "From your outlet heads"
                                        : "Without relief; a reconstructed formula"));
        plain.measured().ifPresent(curve -> {
            result.add(Value.number("measured", "Measured, no relief", Measure.FORCE, curve.at(flow))
                    .term("Unbalanced axial thrust, measured")
                    .basis("Without relief; it replaces the formulas")
                    .headline());
            if (!curve.covers(study.from()) || !curve.covers(study.to())) {
                result.add(
                        Finding.warning(
                                "Your measured thrusts do not span the working range, and are extrapolated. Narrow the range, or add points."));
            }
        });
        if (!study.pump().curves().head().covers(study.to())
                || !study.pump().curves().head().covers(study.from())) {
            result.add(Finding.warning("The head curve does not span the working range of "
                    + request.units().number(Measure.FLOW, study.from()) + " to "
                    + request.format(Measure.FLOW, study.to()) + ", and is extrapolated."));
        }
        if (plain.pressure(flow) <= 0) {
            result.add(
                    Finding.warning(
                            "The head is too low for this diameter and speed to leave any pressure behind the impeller. Check all three, and the number of stages."));
        }
        result.add(
                        Value.number("pressure", "Δp on the shroud", Measure.LIQUID_PRESSURE, plain.pressure(flow))
                                .basis("Stepanoff's, for one stage")
                                .explainedBy(ROTATION),
                        "Δp = ρg (H (1 − K²) − h_rot)",
                        "ρg (" + head(plain.stepanoffHead(flow)) + " − " + head(plain.rotationHead()) + ") = "
                                + request.format(Measure.LIQUID_PRESSURE, plain.pressure(flow)))
                .add(
                        Value.number(
                                        "ns",
                                        "Specific speed ns",
                                        Measure.NUMBER,
                                        study.pump().ns())
                                .basis("At the nominal point, for one stage"),
                        "ns = 3.65 n √Q/H^0.75, in rpm, m³/s and m",
                        "n = %s, Q = %s, H = %s: ns = %s"
                                .formatted(
                                        request.format(
                                                Measure.SPEED, study.pump().speed()),
                                        request.format(
                                                Measure.FLOW, study.pump().flow()),
                                        head(study.pump().stageHead(study.pump().flow())),
                                        Numbers.rounded(study.pump().ns(), 4)));
        addNominalPoint(study.pump().flow());
        result.add(Value.number("at_flow", "Runs at", Measure.FLOW, flow)
                .term("Flow that it runs at")
                .basis("The thrusts and the leakage are for this flow"));
        if (flow != study.pump().flow()
                && !study.balance().tested()
                && plain.measured().isEmpty()) {
            result.add(Finding.info("Away from the nominal flow of "
                    + request.format(Measure.FLOW, study.pump().flow())
                    + ", the formulas show only the trend. Measured thrusts make them hold there too."));
        }
        addShares(plain, flow);
        addSteps(plain, flow);
    }

    private void addNominalPoint(double flow) {
        result.add(Value.number("flow", "Nominal flow", Measure.FLOW, flow).basis("The formulas hold at this flow"))
                .add(Value.number(
                                "head",
                                "Head at the nominal flow",
                                Measure.HEAD,
                                study.operation().head())
                        .basis(
                                study.operation().head() == study.pump().head()
                                        ? "Of the pump as it is"
                                        : "Of the pump as it is. The formulas take the "
                                                + head(study.pump().head()) + " that it has without relief holes"));
    }

    /** What an open front and the suction pressure add. */
    private void addShares(AxialThrust plain, double flow) {
        if (plain.semiOpen()) {
            result.add(
                    Value.number(
                                    "open_front",
                                    "Of that, from the open front",
                                    Measure.FORCE,
                                    plain.openFront(plain.stepanoffHead(flow)))
                            .basis("Published: Stepanoff. Part of the thrust without relief"),
                    "ρg [A(D2) − A(De)] (H (1 − K²)/2 − the mean h_rot between eye and tip)",
                    study.force(plain.openFront(plain.stepanoffHead(flow))));
        }
        if (study.request().isGiven(ThrustInputs.SUCTION) || study.balance().shaftEnd() != 0) {
            result.add(
                    Value.number(
                                    "shaft_end",
                                    "On the shaft end",
                                    Measure.FORCE,
                                    study.balance().shaftEnd())
                            .basis("Part of each thrust with relief, but not of the two formulas"),
                    "−ps π ds²/4",
                    "ds = " + study.length(plain.sleeve()) + ": "
                            + study.force(study.balance().shaftEnd()));
        }
    }

    private void addSteps(AxialThrust plain, double flow) {
        String stages = study.pump().stages() == 1 ? "" : study.pump().stages() + " stages: ";
        result.add(new Step(
                        ROTATION,
                        "h_rot = [u(D2)² − (u(Df)² + u(ds)²)/2]/(8g)",
                        "D2 = %s, Df = %s, ds = %s: h_rot = %s"
                                .formatted(
                                        study.length(study.pump().diameter()),
                                        study.length(plain.frontSeal()),
                                        study.length(plain.sleeve()),
                                        head(plain.rotationHead())),
                        "Assumed: the liquid turns at half the impeller's speed."))
                .add(new Step(
                        "Stepanoff",
                        "P = ρg (H (1 − K²) − h_rot) [A(Df) − A(ds)] − ρQ²/A(De)",
                        stages + terms(plain.stepanoffHead(flow), plain.stepanoff(flow)),
                        RECONSTRUCTED
                                + " Within 0.25 % of one test at the nominal point; only indicative at other flows."))
                .add(new Step(
                        "Pfleiderer",
                        "The same, with H (1 − gH/(2 ηh u2²)) or a measured head at the impeller's outlet",
                        stages + terms(plain.pfleidererHead(flow), plain.pfleiderer(flow)),
                        RECONSTRUCTED));
    }

    /** With the thrust that holes leave. */
    void addTerms() {
        AxialThrust plain = study.plain();
        DataTable.Builder table = DataTable.builder(
                        "terms",
                        "The thrust and its terms against flow",
                        List.of(
                                Column.number("flow", "Flow", Measure.FLOW),
                                Column.number("head_term", "C·H", Measure.FORCE),
                                Column.number("throat_term", "Throat", Measure.FORCE),
                                Column.number("momentum_term", "Momentum", Measure.FORCE),
                                Column.number("rotation_term", "Rotation", Measure.FORCE),
                                Column.number("open_front_term", "Open front", Measure.FORCE),
                                Column.number("stepanoff", "Stepanoff", Measure.FORCE),
                                Column.number("pfleiderer", "Pfleiderer", Measure.FORCE),
                                Column.number("checked", study.exists() ? "Your holes" : "Equal seals", Measure.FORCE),
                                Column.number("proposed", "Proposed", Measure.FORCE)))
                .formula(
                        "The terms of the axial thrust at each flow, by the formulas of Stepanoff and Pfleiderer under Results");
        for (int row = 0; row < ROWS; row++) {
            double flow = 0.2 * row * study.pump().flow();
            table.row(
                    flow,
                    plain.perHead() * study.pump().stageHead(flow),
                    -plain.perHead() * plain.throatHead(flow),
                    -plain.momentum(flow),
                    -plain.perHead() * plain.rotationHead(),
                    Optional.of(plain.openFront(plain.stepanoffHead(flow))).filter(force -> plain.semiOpen()),
                    plain.stepanoff(flow),
                    plain.pfleiderer(flow),
                    study.balance().at(study.present(), flow),
                    Study.tidy(study.balance().at(study.proposal().relief(), flow)));
        }
        result.add(table.build());
    }

    private String terms(double outletHead, double thrust) {
        AxialThrust plain = study.plain();
        return "%s per m · (%s − %s) − %s%s = %s"
                .formatted(
                        study.force(plain.perHead()),
                        UnitSystem.METRIC.format(Measure.HEAD, outletHead),
                        UnitSystem.METRIC.format(Measure.HEAD, plain.rotationHead()),
                        study.force(plain.momentum(study.flow())),
                        plain.semiOpen() ? " + " + study.force(plain.openFront(outletHead)) + " on the open front" : "",
                        study.force(thrust));
    }

    private String head(double metres) {
        return study.request().format(Measure.HEAD, metres);
    }
}
