package org.pumpbench.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Solvers;

/** A head curve, ready to be met with many curves of need. */
final class Characteristic {
    /** How far beyond its end, as a share of its flow, a curve is extended. */
    private static final double REACH = 1.15;

    private static final int SAMPLES = 64;

    private final Curve curve;
    private final double reach;

    /** From this flow on the head never rises, so there it meets a need once at most. */
    private final double falling;

    Characteristic(Curve curve) {
        this.curve = curve;
        this.reach = REACH * curve.maxFlow();
        int from = SAMPLES;
        while (from > 0 && curve.at(reach * (from - 1) / SAMPLES) >= curve.at(reach * from / SAMPLES) * (1 - 1e-9)) {
            from--;
        }
        this.falling = from == 0 ? 0 : reach * Math.min(SAMPLES, from + 1) / SAMPLES;
    }

    Curve curve() {
        return curve;
    }

    double reach() {
        return reach;
    }

    /** Every flow within reach at which the head equals a need that never falls, ascending. */
    List<Double> crossings(DoubleUnaryOperator need) {
        DoubleUnaryOperator spare = flow -> curve.at(flow) - need.applyAsDouble(flow);
        List<Double> flows = new ArrayList<>(falling > 0 ? Solvers.roots(spare, 0, falling) : List.of());
        if (spare.applyAsDouble(falling) > 0 && spare.applyAsDouble(reach) <= 0) {
            flows.add(Solvers.root(spare, falling, reach));
        }
        return flows;
    }

    /** The greatest flow that has the head it needs: the reach if there is still some to spare, and 0 if no flow has. */
    double greatestFlow(DoubleUnaryOperator need) {
        DoubleUnaryOperator spare = flow -> curve.at(flow) - need.applyAsDouble(flow);
        if (spare.applyAsDouble(reach) >= 0) {
            return reach;
        }
        if (spare.applyAsDouble(falling) >= 0) {
            return Solvers.root(spare, falling, reach);
        }
        return falling > 0
                ? Solvers.roots(spare, 0, falling).stream()
                        .reduce((lower, higher) -> higher)
                        .orElse(0.0)
                : 0;
    }
}
