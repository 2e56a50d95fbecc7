package org.pumpbench.thrust;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.state.PumpState;
import org.pumpbench.units.Measure;

/**
 * How the pump runs: its curves at the diameter, speed and density in question, and its nominal point.
 *
 * @param curves before relief holes and wear are taken off, unless they were taken with them
 * @param state empty where the head curve is only assumed
 * @param head of all stages
 */
record Operation(
        Performance curves,
        Optional<PumpState> state,
        double flow,
        double head,
        double speed,
        double diameter,
        int stages) {
    /** Where no curve is known, the head is assumed to rise by this share towards shut-off. */
    private static final double RISE = 0.2;

    private static final double RUN_OUT = 1.3;

    static Operation of(Sources sources) throws AnalysisException {
        MachineData machine = sources.machine();
        if (machine.isFan() || machine.isDoubleSuction()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    machine.isFan()
                            ? "The thrust analysis is for pumps."
                            : "A double-suction impeller is balanced by its symmetry, and needs no relief holes.");
        }
        // A saved state has the losses of the holes in it already, so only its diameter and speed are followed.
        Optional<Performance> selected = machine.selectedCurves();
        Optional<Performance> main = machine.mainCurves();
        double diameter = sources.need(
                ThrustInputs.DIAMETER,
                selected.flatMap(set -> boxed(set.diameter()))
                        .or(machine.geometry()::trimmedTo)
                        .or(machine.geometry()::outerDiameter)
                        .or(() -> main.flatMap(set -> boxed(set.diameter()))));
        double speed = sources.need(
                ThrustInputs.SPEED, main.flatMap(set -> boxed(set.speed())).or(() -> boxed(machine.speed())));
        Optional<FluidState> own = machine.fluid().or(() -> main.map(Performance::fluid));
        FluidState fluid = own.orElse(FluidState.standard(false))
                .withDensity(sources.take(ThrustInputs.DENSITY, own.map(FluidState::density), Physics.WATER_DENSITY));
        int stages = (int) sources.take(
                ThrustInputs.STAGES,
                sources.request().machines().stream().findFirst().map(known -> (double) known.stages()),
                1);
        if (main.isEmpty()) {
            Optional<Duty> duty = machine.duties().stream().findFirst();
            double flow = sources.need(ThrustInputs.FLOW, duty.map(Duty::flow));
            double head = sources.need(ThrustInputs.HEAD, duty.map(Duty::head));
            sources.add(Finding.info("There is no head curve, so one is assumed that rises 20 % towards shut-off."));
            Curve assumed = new Curve(0, RUN_OUT * flow, at -> head * (1 + RISE * (1 - Math.pow(at / flow, 2))));
            return new Operation(
                    Performance.builder()
                            .origin(Origin.ESTIMATED)
                            .diameter(diameter)
                            .speed(speed)
                            .fluid(fluid)
                            .curve(Quantity.HEAD, assumed)
                            .build(),
                    Optional.empty(),
                    flow,
                    head,
                    speed,
                    diameter,
                    stages);
        }
        PumpState state = state(diameter, speed, sources);
        Performance curves =
                state.bareIn(fluid).copy().diameter(diameter).speed(speed).build();
        Curve curve = curves.head();
        double flow = sources.take(
                ThrustInputs.FLOW,
                curves.bestEfficiency()
                        .map(BestEfficiencyPoint::flow)
                        .or(() -> machine.duties().stream().findFirst().map(Duty::flow)),
                0.25 * curve.minFlow() + 0.75 * curve.maxFlow());
        if (!(flow > 0) || curve.at(flow) <= 0 || flow > RUN_OUT * curve.maxFlow()) {
            throw AnalysisException.badInput(
                    ThrustInputs.FLOW,
                    "The pump has no head at " + sources.request().format(Measure.FLOW, flow) + "; its curve ends at "
                            + sources.request().format(Measure.FLOW, curve.maxFlow()) + ".");
        }
        double head = sources.take(ThrustInputs.HEAD, Optional.of(curve.at(flow)), 0);
        return new Operation(
                sources.request().isGiven(ThrustInputs.HEAD)
                        ? curves.copy()
                                .curve(Quantity.HEAD, curve.scaled(1, head / curve.at(flow)))
                                .build()
                        : curves,
                Optional.of(state),
                flow,
                head,
                speed,
                diameter,
                stages);
    }

    double density() {
        return curves.density();
    }

    double stageHead(double atFlow) {
        return curves.head().at(atFlow) / stages;
    }

    double ns() {
        return Physics.ns(Physics.nq(speed, flow, head / stages));
    }

    private static PumpState state(double diameter, double speed, Sources sources) throws AnalysisException {
        MachineData machine = sources.machine();
        boolean asSelected = !sources.request().isGiven(ThrustInputs.DIAMETER)
                && machine.selectedCurves().filter(machine.curves()::contains).isPresent();
        try {
            return new PumpState(
                    machine,
                    new PumpState.Wanted(
                            Optional.of(diameter).filter(value -> !asSelected), Optional.of(speed), Optional.empty()),
                    sources.request().units());
        } catch (AnalysisException tooSmall) {
            throw AnalysisException.badInput(ThrustInputs.DIAMETER, String.valueOf(tooSmall.getMessage()));
        }
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }
}
