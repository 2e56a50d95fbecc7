package org.pumpbench.thrust;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.Trimming;
import org.pumpbench.units.Measure;

/**
 * How the pump runs: its curves at the diameter, speed and density in question, and its nominal point.
 *
 * @param head of all stages
 */
record Operation(Performance curves, double flow, double head, double speed, double diameter, int stages) {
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
        Optional<Performance> main = machine.mainCurves();
        double diameter = sources.need(
                ThrustInputs.DIAMETER,
                machine.dimension(Dimension.OUTER_DIAMETER).or(() -> main.flatMap(set -> boxed(set.diameter()))));
        double speed = sources.need(
                ThrustInputs.SPEED, main.flatMap(set -> boxed(set.speed())).or(() -> boxed(machine.speed())));
        double density = sources.take(ThrustInputs.DENSITY, main.map(Performance::density), Physics.WATER_DENSITY);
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
                            .density(density)
                            .curve(Quantity.HEAD, assumed)
                            .build(),
                    flow,
                    head,
                    speed,
                    diameter,
                    stages);
        }
        Performance curves = trimmed(diameter, sources)
                .similar(speed / main.get().speed().orElse(speed), 1, density)
                .copy()
                .diameter(diameter)
                .speed(speed)
                .build();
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

    private static Performance trimmed(double diameter, Sources sources) throws AnalysisException {
        try {
            return Trimming.curvesAt(
                    sources.machine(), diameter, sources.request().units(), sources::add);
        } catch (AnalysisException tooSmall) {
            throw AnalysisException.badInput(ThrustInputs.DIAMETER, String.valueOf(tooSmall.getMessage()));
        }
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }
}
