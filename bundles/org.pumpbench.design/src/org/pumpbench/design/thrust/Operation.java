package org.pumpbench.design.thrust;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.pump.loads.NominalPoint;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.pump.state.Plausibility;
import org.pumpbench.pump.state.Site;
import org.pumpbench.pump.state.StageCuts;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.units.Measure;

/** How the pump runs: its state with the inputs laid over it, and its nominal point. */
final class Operation {
    /** Where no curve is known, the head is assumed to rise by this share towards shut-off. */
    private static final double RISE = 0.2;

    private static final double RUN_OUT = 1.3;

    private final Sources sources;
    private final Request request;
    private final FluidSpec fluid;
    private final boolean assumed;
    private final MachineData machine;
    private final Optional<Double> diameter;
    private final Optional<Double> speed;
    private final PumpState state;
    private final double level;
    private final NominalPoint point;
    private final double suction;

    Operation(Sources sources) throws AnalysisException {
        this.sources = sources;
        request = sources.request();
        MachineData model = sources.machine();
        if (model.isFan() || model.isDoubleSuction()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    model.isFan()
                            ? "The thrust analysis is for pumps."
                            : "A double-suction impeller is balanced by its symmetry, and needs no relief holes.");
        }
        // A saved state has the losses of some holes in it already, so only its diameter and speed are followed.
        Optional<Performance> named =
                model.selectedCurves().filter(set -> !model.curves().contains(set));
        diameter = request.find(ThrustInputs.DIAMETER)
                .or(() -> named.flatMap(set -> set.diameter().stream().boxed().findFirst()));
        speed = request.find(ThrustInputs.SPEED)
                .or(() -> named.flatMap(set -> set.speed().stream().boxed().findFirst()));
        FluidSpec own = Site.of(model, request.units()).fluid();
        fluid = request.find(ThrustInputs.DENSITY)
                .map(density -> own.with(FluidSpec.Field.DENSITY, density))
                .orElse(own);
        int stages = request.find(ThrustInputs.STAGES).orElse(model.stages());
        MachineData staged = (named.isPresent() ? model.selecting("") : model)
                .copy()
                .stages(stages)
                .build();
        Optional<PumpState> known = known(staged);
        assumed = known.isEmpty();

        Optional<Double> ofModel = model.geometry().trimmedTo().or(model.geometry()::outerDiameter);
        Optional<Double> ofCurves = known.flatMap(PumpState::diameter);
        double outer = sources.need(
                ThrustInputs.DIAMETER,
                model.selectedCurves().isPresent() ? ofCurves.or(() -> ofModel) : ofModel.or(() -> ofCurves));
        double turns = sources.need(
                ThrustInputs.SPEED,
                known.flatMap(PumpState::speed)
                        .or(() -> model.speed().stream().boxed().findFirst()));
        sources.take(
                ThrustInputs.DENSITY,
                Optional.of(own.state().density()).filter(density -> !assumed || density != Physics.WATER_DENSITY),
                Physics.WATER_DENSITY);
        sources.take(
                ThrustInputs.STAGES, request.machines().stream().findFirst().map(pump -> (double) pump.stages()), 1);
        machine = assumed ? withAssumedCurve(staged, outer, turns) : staged;
        state = assumed ? builder(machine).build() : known.get();
        if (!assumed && stages != model.stages() && !state.has("stages")) {
            sources.add(Finding.warning("The curves are read as those of the whole pump with " + stages
                    + " stages, which share their head. If they are of " + model.stages()
                    + ", give that as \"Stages\" of the curves."));
        }

        Performance bare = builder(machine)
                .holesOf(BalanceSeals.without(machine.copy())
                        .without(Dimension.RELIEF_HOLES_COUNT)
                        .without(Dimension.BACK_SEAL_WORN_CLEARANCE)
                        .build())
                .build()
                .curves();
        double flow = assumed
                ? bare.head().maxFlow() / RUN_OUT
                : nominalFlow(BalanceSeals.isNamed(machine) ? bare : state.curves());
        double head = state.curves().head().at(flow);
        level = assumed ? 1 : sources.take(ThrustInputs.HEAD, Optional.of(head), 0) / head;
        Performance curves = levelled(bare).copy().diameter(outer).speed(turns).build();
        point = new NominalPoint(curves, flow, curves.head().at(flow), turns, outer, stages);
        if (level != 1) {
            sources.add(Finding.info("The curves are scaled to pass through the given head."));
            Plausibility.of(machine, curves, request.units()).forEach(sources::add);
        }
        suction = sources.take(ThrustInputs.SUCTION, state.suctionPressure(), 0);
    }

    PumpState state() {
        return state;
    }

    NominalPoint point() {
        return point;
    }

    /** The gauge pressure at the inlet. */
    double suction() {
        return suction;
    }

    /** Whether the head curve is only assumed. */
    boolean isAssumed() {
        return assumed;
    }

    /** The head of the pump as it is, with its own holes. */
    double head() {
        return level * state.curves().head().at(point.flow());
    }

    /** The curves with a design of holes and back seal, at the clearance that it has. */
    Performance with(Relief relief, double newClearance) throws AnalysisException {
        MachineData.Builder drilled = BalanceSeals.without(machine.copy())
                .dimension(Dimension.BACK_SEAL_DIAMETER, relief.seal())
                .dimension(Dimension.BACK_SEAL_CLEARANCE, newClearance)
                .dimension(Dimension.BACK_SEAL_LENGTH, relief.length())
                .dimension(Dimension.RELIEF_HOLES_COUNT, relief.holes())
                .dimension(Dimension.RELIEF_HOLES_DIAMETER, relief.drill())
                .dimension(Dimension.BACK_SEAL_WORN_CLEARANCE, relief.clearance());
        return levelled(builder(machine).holesOf(drilled.build()).build().curves());
    }

    /** The curves with a drum or opposed impellers, in place of any other balancing. */
    Performance with(UnaryOperator<MachineData.Builder> balancing) throws AnalysisException {
        return levelled(builder(machine)
                .holesOf(balancing.apply(machine.copy()).build())
                .build()
                .curves());
    }

    /** For each stage, by how much its head is above the mean of all. That is 0 unless some are trimmed on their own. */
    List<DoubleUnaryOperator> stageDepartures() throws AnalysisException {
        int count = point.stages();
        if (!state.has("stack")) {
            return Collections.nCopies(count, flow -> 0);
        }
        MachineData even = StageCuts.without(machine);
        Map<Double, Curve> alike = new HashMap<>();
        List<Curve> heads = new ArrayList<>();
        for (int stage = 1; stage <= count; stage++) {
            double cut = StageCuts.diameter(machine, stage, state.diameter().orElseThrow());
            Curve known = alike.get(cut);
            heads.add(
                    known != null
                            ? known
                            : levelled(builder(even).diameter(cut).build().curves())
                                    .head());
            alike.put(cut, heads.get(stage - 1));
        }
        return heads.stream()
                .<DoubleUnaryOperator>map(own -> flow -> (own.at(flow)
                                - heads.stream()
                                        .mapToDouble(head -> head.at(flow))
                                        .average()
                                        .orElseThrow())
                        / count)
                .toList();
    }

    private Performance levelled(Performance curves) {
        return level == 1
                ? curves
                : curves.copy()
                        .curve(Quantity.HEAD, curves.head().scaled(1, level))
                        .build();
    }

    private PumpState.Builder builder(MachineData pump) {
        PumpState.Builder builder = PumpState.builder(pump, request.units()).fluid(fluid);
        diameter.ifPresent(builder::diameter);
        speed.ifPresent(builder::speed);
        return builder;
    }

    /** Empty for a pump that has neither curves nor a geometry that gives some. */
    private Optional<PumpState> known(MachineData pump) throws AnalysisException {
        try {
            return Optional.of(builder(pump).build());
        } catch (AnalysisException failure) {
            if (pump.curves().isEmpty()) {
                requireAPoint(pump);
                return Optional.empty();
            }
            throw failure.kind() == AnalysisException.Kind.BAD_INPUT && request.isGiven(ThrustInputs.DIAMETER)
                    ? AnalysisException.badInput(ThrustInputs.DIAMETER, String.valueOf(failure.getMessage()))
                    : failure;
        }
    }

    /** A pump of a model that has nothing to go by lacks its curve first of all. */
    private void requireAPoint(MachineData pump) throws AnalysisException {
        if (!request.machines().isEmpty()
                && pump.duty().isEmpty()
                && !request.isGiven(ThrustInputs.FLOW)
                && !request.isGiven(ThrustInputs.HEAD)) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    ThrustInputs.FLOW,
                    "This pump has no head curve yet. Type or import one on the editor's tab Curves, or give a nominal flow and head under Pump.");
        }
    }

    private MachineData withAssumedCurve(MachineData pump, double outer, double turns) throws AnalysisException {
        double flow = sources.need(ThrustInputs.FLOW, pump.duty().map(Duty::flow));
        double head = sources.need(ThrustInputs.HEAD, pump.duty().map(Duty::head));
        sources.add(Finding.info("There is no head curve, so one is assumed that rises 20 % towards shut-off."));
        Curve curve = new Curve(0, RUN_OUT * flow, at -> head * (1 + RISE * (1 - Math.pow(at / flow, 2))));
        return pump.copy()
                .without(Dimension.FRONT_SEAL_WORN_CLEARANCE)
                .speed(turns)
                .mainDuty(new Duty("Nominal point", flow, head))
                .curves(Performance.builder()
                        .origin(Origin.ESTIMATED)
                        .diameter(outer)
                        .speed(turns)
                        .fluid(fluid.state())
                        .curve(Quantity.HEAD, curve)
                        .build())
                .build();
    }

    private double nominalFlow(Performance curves) throws AnalysisException {
        Curve curve = curves.head();
        double flow = sources.take(
                ThrustInputs.FLOW,
                curves.bestEfficiency()
                        .map(BestEfficiencyPoint::flow)
                        .or(() -> machine.duty().map(Duty::flow)),
                0.25 * curve.minFlow() + 0.75 * curve.maxFlow());
        if (!(flow > 0) || curve.at(flow) <= 0 || flow > RUN_OUT * curve.maxFlow()) {
            throw AnalysisException.badInput(
                    ThrustInputs.FLOW,
                    "The pump has no head at " + request.format(Measure.FLOW, flow) + "; its curve ends at "
                            + request.format(Measure.FLOW, curve.maxFlow()) + ".");
        }
        return flow;
    }
}
