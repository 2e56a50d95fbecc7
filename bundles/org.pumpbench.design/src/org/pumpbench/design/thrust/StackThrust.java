package org.pumpbench.design.thrust;

import java.util.stream.IntStream;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.pump.loads.AxialThrust;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.pump.loads.NominalPoint;

/** The thrust of a stack with a drum or with opposed impellers, towards the inlet. */
record StackThrust(Study study, BalanceSeals seals) {
    /** The formulas may be wrong by at least this share of what the impellers push. It is our own assumption. */
    private static final double LEAST_DOUBT = 0.1;

    /** That share; more where Stepanoff and Pfleiderer differ by more. */
    double doubt() {
        return study.plain().measured().isPresent() ? LEAST_DOUBT : Math.max(LEAST_DOUBT, Math.abs(1 - 1 / level()));
    }

    /** How the stages run while the pump delivers a flow: they pump the leakage too. */
    BalanceSeals.Running running(double flow) {
        return pumping(through(flow));
    }

    /**
     * The sum of the impellers' forces, as if all faced one way. It is Stepanoff's at the nominal point. With the flow it changes as
     * Pfleiderer's does, since that goes by the same static head as the force of the drum.
     */
    double impellers(double flow) {
        AxialThrust plain = study.plain();
        return plain.measured().isPresent() ? plain.at(through(flow)) : level() * plain.pfleiderer(through(flow));
    }

    /** Whether the two formulas are too far apart for a band. Pfleiderer's then counts alone. */
    boolean isBeyondItsBand() {
        return study.plain().measured().isEmpty() && level() != ratio();
    }

    private double level() {
        double ratio = ratio();
        return ratio > 0.5 && ratio < 2 ? ratio : 1;
    }

    /** Stepanoff's thrust over Pfleiderer's. */
    private double ratio() {
        double flow = study.pump().flow();
        return study.plain().stepanoff(flow) / study.plain().pfleiderer(flow);
    }

    /** The force of one stage, counted from 0, with its sign. */
    double stage(int index, double flow) {
        return stage(index, flow, impellers(flow));
    }

    /** Of all stages, and of the drum. */
    double at(double flow) {
        double impellers = impellers(flow);
        return seals.isDrum()
                ? impellers - seals.force(running(flow), study.plain().sleeve())
                : IntStream.range(0, seals.stages())
                        .mapToDouble(index -> stage(index, flow, impellers))
                        .sum();
    }

    private double stage(int index, double flow, double impellers) {
        return (index < seals.stages() - seals.opposed() ? 1 : -1)
                * (impellers / seals.stages() + study.beyondTheMean(index, flow));
    }

    /** What is left, from shut-off to the end of the working range. */
    Curve left() {
        return new Curve(0, study.to(), this::at);
    }

    /** The same with another gap. */
    StackThrust wornTo(double clearance) {
        return new StackThrust(study, seals.withClearance(clearance));
    }

    private double through(double flow) {
        return flow + seals.pumped(pumping(flow + seals.pumped(pumping(flow))));
    }

    private BalanceSeals.Running pumping(double through) {
        NominalPoint pump = study.pump();
        return new BalanceSeals.Running(
                pump.curves().head().at(through),
                pump.speed(),
                pump.diameter(),
                pump.curves().fluid());
    }
}
