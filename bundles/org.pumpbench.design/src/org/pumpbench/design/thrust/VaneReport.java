package org.pumpbench.design.thrust;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.loads.BackVanes;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Puts back vanes into the result: what they leave of the thrust, what they cost, and their shape. */
record VaneReport(VaneStudy vanes, Sources sources, Result.Builder result) {
    private static final String RECALLED = "Stepanoff's formula, quoted from memory and not checked against a test";

    /** Assumed: real vanes give from this share of the calculated relief to all of it. */
    private static final double LEAST_EFFECT = 0.7;

    /** A duty within this share of the flow that is balanced gets no warning. */
    private static final double NEAR_DUTY = 0.05;

    void add() throws AnalysisException {
        Study study = vanes.study();
        BackVanes checked = vanes.checked();
        double flow = study.flow();
        boolean typed = ThrustInputs.OF_VANES.stream().anyMatch(study.request()::isGiven);
        String whose = typed || vanes.own().isPresent() ? "Your back vanes" : "Proposed";
        addPresent(vanes.own().isPresent());
        result.add(Value.number("vanes.diameter", "Vanes end at", Measure.LENGTH, checked.diameter())
                        .term("Diameter of the back vanes")
                        .basis(whose)
                        .explainedBy("With back vanes")
                        .headline())
                .add(Value.number("vanes.count", "Back vanes", Measure.NUMBER, vanes.count())
                        .basis("Their number does not enter the formulas")
                        .explainedBy("With back vanes"))
                .add(Value.number("vanes.height", "Height of the vanes", Measure.LENGTH, checked.height())
                        .basis(whose)
                        .explainedBy("With back vanes"))
                .add(Value.number("vanes.clearance", "Gap to the casing", Measure.LENGTH, checked.clearance())
                        .basis("Wear widens it, and the thrust comes back")
                        .explainedBy("With back vanes"))
                .add(Value.number(
                                "vanes.proposed_diameter",
                                "Proposed diameter",
                                Measure.LENGTH,
                                vanes.proposed().diameter())
                        .basis("It leaves the thrust that is asked for")
                        .explainedBy("With back vanes"))
                .add(
                        Value.number("vanes.thrust", "With back vanes", Measure.FORCE, vanes.thrust(checked, flow))
                                .term("Axial thrust with back vanes")
                                .basis(RECALLED)
                                .headline(),
                        "P − π ρ ω² (k² − 1/4)(Dv² − ds²)²/64, k = (1 + t/s)/2 and at most 0.9",
                        "k = %s, Dv = %s, ds = %s: %s"
                                .formatted(
                                        Numbers.rounded(checked.swirl(), 3),
                                        study.length(checked.diameter()),
                                        study.length(study.plain().sleeve()),
                                        study.force(vanes.thrust(checked, flow))))
                .add(Value.number("vanes.thrust_high", "With weak vanes", Measure.FORCE, weak(flow))
                        .basis("If they give only 70 % of the relief, which is our assumption")
                        .explainedBy("With back vanes"));
        addCost(checked);
        addWarnings(checked);
        addPictures(checked);
        if (typed) {
            offer("Apply your vanes", checked).ifPresent(result::add);
        }
        offer("Apply back vanes", vanes.proposed())
                .map(edit -> typed ? edit.byButtonOnly() : edit)
                .ifPresent(result::add);
    }

    /** Where holes are asked for: a sewage pump is offered vanes first. */
    void addBesideHoles() throws AnalysisException {
        Study study = vanes.study();
        addPresent(false);
        Optional<Cure> cure = Optional.of(Cure.setting("Show back vanes", ThrustInputs.BALANCE, "vanes"));
        if (vanes.own().isPresent()) {
            result.add(
                    Finding.warning(
                            "The pump has back vanes. The figures for holes leave them out, since the two together are not calculated."),
                    cure);
        } else if (VaneStudy.isForSewage(sources.machine())) {
            result.add(
                    Finding.warning("Rags block the relief holes of a sewage pump. Back vanes to "
                            + study.length(vanes.proposed().diameter()) + " leave "
                            + study.force(vanes.thrust(vanes.proposed(), study.flow())) + " and take "
                            + study.request().format(Measure.POWER, vanes.power(vanes.proposed()))
                            + " (--balance vanes)."),
                    cure);
            offer("Apply back vanes", vanes.proposed())
                    .map(ModelEdit::byButtonOnly)
                    .ifPresent(result::add);
        }
    }

    private void addPresent(boolean inSight) {
        Study study = vanes.study();
        double thrust = AxialLoads.present(study).at(study.flow());
        Value value = Value.number("present_thrust", "Thrust as it is", Measure.FORCE, Study.tidy(thrust))
                .term("Axial thrust of the pump as it is")
                .basis("With the holes or the back vanes that the pump has, " + study.where());
        result.add(
                inSight ? value.headline() : value,
                "The thrust without relief, less what the pump's own holes or back vanes take",
                study.force(thrust));
    }

    private void addCost(BackVanes checked) {
        Study study = vanes.study();
        Request request = study.request();
        double power = vanes.power(checked);
        result.add(
                Value.number("vanes.power", "Their power", Measure.POWER, power)
                        .term("Power of the back vanes")
                        .basis("Our own estimate; usual is 1 to 3 % of the shaft power")
                        .headline(),
                "The friction of a smooth disk of Dv, times (k/0.5)² (1 + 5 t/Dv) − 1",
                request.format(Measure.POWER, power));
        study.pump()
                .curves()
                .curve(Quantity.POWER)
                .map(curve -> curve.at(study.pump().flow())
                        - vanes.own().map(vanes::power).orElse(0.0))
                .ifPresent(bare -> result.add(
                        Value.number("vanes.power_share", "Of the shaft power", Measure.FRACTION, power / bare)
                                .basis("At the nominal point")
                                .explainedBy("Their power")));
        double pressure = vanes.atTheSeal(checked, study.flow());
        result.add(
                        Value.number("vanes.seal_pressure", "At the shaft seal", Measure.LIQUID_PRESSURE, pressure)
                                .term("Gauge pressure at the shaft seal")
                                .basis("With the suction pressure"),
                        "ps + p(ds) − ρ ω² (k² − 1/4)(Dv² − ds²)/8",
                        request.format(Measure.LIQUID_PRESSURE, pressure))
                .add(Value.number("balance_leakage", "Leakage", Measure.FLOW, 0)
                        .basis("Nothing leaks back through vanes")
                        .explainedBy("With back vanes")
                        .unlisted());
    }

    private void addWarnings(BackVanes checked) throws AnalysisException {
        Study study = vanes.study();
        Request request = study.request();
        double left = vanes.thrust(vanes.proposed(), study.balanceFlow());
        if (Math.abs(left - request.get(ThrustInputs.TARGET))
                > 0.03 * Math.abs(study.plain().at(study.balanceFlow())) + 5) {
            result.add(Finding.warning("No back vanes leave the thrust that is asked for. The nearest end at "
                    + study.length(vanes.proposed().diameter()) + ", and leave " + study.force(left) + "."));
        }
        sources.machine()
                .duty()
                .map(Duty::flow)
                .filter(flow -> !request.isGiven(ThrustInputs.BALANCE_FLOW)
                        && Math.abs(flow / study.balanceFlow() - 1) > NEAR_DUTY
                        && flow <= study.to())
                .ifPresent(flow -> result.add(
                        Finding.warning("The vanes are proposed for the best point at "
                                + request.format(Measure.FLOW, study.balanceFlow())
                                + ". At the duty of " + request.format(Measure.FLOW, flow) + " they leave "
                                + study.force(vanes.thrust(vanes.proposed(), flow)) + " (--balance-flow)."),
                        Optional.of(new Cure(
                                "Balance at the duty",
                                Map.of(
                                        ThrustInputs.BALANCE_FLOW.key(), ThrustInputs.BALANCE_FLOW.store(flow),
                                        ThrustInputs.AT_FLOW.key(), ThrustInputs.AT_FLOW.store(flow)),
                                Optional.empty()))));
        double least = vanes.atTheSeal(checked, study.to());
        if (least < 0) {
            result.add(
                    Finding.warning(
                            "At " + request.format(Measure.FLOW, study.to()) + ", the pressure at the shaft seal is "
                                    + request.format(Measure.LIQUID_PRESSURE, -least)
                                    + " below that of the air, so the seal may draw air. Leave some thrust, or give the suction pressure."));
        }
        if (new Sizes(sources.machine()).holes() > 0) {
            result.add(
                    Finding.warning(
                            "The pump has relief holes. The figures for back vanes leave them out, since the two together are not calculated."));
        }
        sources.find(ThrustInputs.BEARING, Dimension.BEARING_AXIAL_RATING)
                .filter(rating ->
                        Math.max(Math.abs(weak(study.from())), Math.abs(vanes.thrust(checked, study.to()))) > rating)
                .ifPresent(rating -> result.add(
                        Finding.warning("Within the working range, the thrust may pass the bearing's rating of "
                                + study.force(rating) + ".")));
        result.add(Finding.info("The formulas for back vanes are not checked against a test. With weak vanes, "
                + study.force(weak(study.flow())) + " is left."));
    }

    private double weak(double flow) {
        double without = VaneStudy.thrust(vanes.study(), Optional.empty(), flow);
        return without - LEAST_EFFECT * (without - vanes.thrust(vanes.checked(), flow));
    }

    private void addPictures(BackVanes checked) {
        Study study = vanes.study();
        try {
            result.add(new ImpellerDrawing(
                            ImpellerShape.of(
                                    vanes.with(sources.machine(), checked),
                                    study.request().units()),
                            study.request().units())
                    .build());
        } catch (ImpellerShape.Impossible noShape) {
            result.add(Finding.info("The back vanes are not drawn. " + noShape.getMessage()));
        }
        result.add(Plot.of(
                "Thrust",
                new Plot.Axis("Flow", Measure.FLOW, true),
                new Plot.Axis("Axial thrust", Measure.FORCE, true),
                List.of(
                        Series.of(
                                        Series.Style.LINE,
                                        new Curve(
                                                0, study.to(), flow -> VaneStudy.thrust(study, Optional.empty(), flow)))
                                .named("Without relief")
                                .coloured(Series.GREY),
                        Series.of(Series.Style.LINE, new Curve(0, study.to(), flow -> vanes.thrust(checked, flow)))
                                .named("With back vanes")
                                .main(),
                        Series.of(Series.Style.DASHED, new Curve(0, study.to(), this::weak))
                                .named("With weak vanes"),
                        Series.marker(study.flow(), vanes.thrust(checked, study.flow())))));
    }

    private Optional<ModelEdit> offer(String label, BackVanes chosen) {
        Study study = vanes.study();
        MachineData ribbed = vanes.with(sources.machine(), chosen);
        try {
            if (new Sizes(ribbed).missing().isEmpty()) {
                ImpellerShape.of(ribbed, study.request().units());
            }
        } catch (ImpellerShape.Impossible impossible) {
            result.add(Finding.warning("The geometry has no room for the back vanes. " + impossible.getMessage()));
            return Optional.empty();
        }
        return Optional.of((study.request().machines().isEmpty()
                        ? ModelEdit.newPump(
                                label,
                                ribbed.copy()
                                        .speed(study.pump().speed())
                                        .stages(study.pump().stages())
                                        .build())
                        : ModelEdit.update(label, ribbed))
                .taking(ThrustInputs.OF_VANES));
    }
}
