package org.pumpbench.pump.state;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.formulas.SideRoom;

/** What a pump delivers when a seal ring leaks more. The leakage goes with the root of the head. */
public final class Leakage {
    private static final int POINTS = 21;

    private Leakage() {}

    /** The flow of the best point, or else a usual one. */
    static double nominalFlow(Performance curves) {
        return curves.bestEfficiency()
                .map(BestEfficiencyPoint::flow)
                .orElse(0.7 * curves.head().maxFlow());
    }

    /**
     * The flow that wear adds through a ring at the nominal point, as a share of the flow there.
     *
     * @param curves with a diameter and a speed
     */
    static double added(Performance curves, int stages, SealRing ring, double worn) {
        double flow = nominalFlow(curves);
        double head = (1 - Math.pow(SideRoom.USUAL_THROAT_NUMBER, 2))
                        * curves.head().at(flow)
                        / stages
                - new SideRoom(curves.speed().orElseThrow(), curves.diameter().orElseThrow()).drop(ring.diameter());
        return (ring.withClearance(worn).leakage(head) - ring.leakage(head)) / flow;
    }

    /**
     * The curves of a pump whose impeller carries a leakage on top of what is delivered.
     *
     * @param share the added leakage at the best point, as a share of its flow; below 1. A negative share takes a leakage away
     */
    public static Performance applyTo(Performance curves, double share) {
        Curve lift = curves.head();
        double best = nominalFlow(curves);
        DoubleUnaryOperator leakage = flow -> share * best * Math.sqrt(Math.max(0, lift.at(flow) / lift.at(best)));
        DoubleUnaryOperator through = flow -> flow + leakage.applyAsDouble(flow + leakage.applyAsDouble(flow));
        double end = lift.maxFlow() - leakage.applyAsDouble(lift.maxFlow());
        Performance.Builder worn = curves.withoutCurves().origin(Origin.ESTIMATED);
        for (Quantity quantity : List.of(Quantity.HEAD, Quantity.POWER, Quantity.NPSHR)) {
            curves.curve(quantity).ifPresent(curve -> {
                // A curve that is extended towards shut-off is kept well above zero.
                double floor = quantity == Quantity.HEAD
                        ? Double.NEGATIVE_INFINITY
                        : curve.sample(POINTS).stream()
                                        .mapToDouble(CurvePoint::value)
                                        .min()
                                        .orElseThrow()
                                / 4;
                worn.curve(quantity, new Curve(0, end, flow -> Math.max(floor, curve.at(through.applyAsDouble(flow)))));
            });
        }
        return worn.build();
    }
}
