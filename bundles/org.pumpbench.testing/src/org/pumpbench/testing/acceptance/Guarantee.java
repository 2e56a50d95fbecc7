package org.pumpbench.testing.acceptance;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Solvers;

/** What was promised. Only what is there is judged. */
record Guarantee(
        double flow,
        double head,
        Optional<Double> efficiency,
        Optional<Double> power,
        Optional<Double> shutOff,
        Optional<Double> npsh) {
    /** At the guaranteed flow, as a share. */
    double headDeviation(Curve curve) {
        return curve.at(flow) / head - 1;
    }
    /** At the guaranteed head, if the curve reaches it; the nearest crossing counts. */
    Optional<Double> flowDeviation(Curve curve) {
        return Solvers.roots(at -> curve.at(at) - head, curve.minFlow(), curve.maxFlow()).stream()
                .map(at -> at / flow - 1)
                .min(Comparator.comparingDouble(Math::abs));
    }
    /** Qx, where the line from the origin through the guarantee point meets the curve, if it does. */
    Optional<Double> crossing(Curve curve) {
        DoubleUnaryOperator above = at -> curve.at(at) - head * at / flow;
        return above.applyAsDouble(curve.minFlow()) * above.applyAsDouble(curve.maxFlow()) <= 0
                ? Optional.of(Solvers.root(above, curve.minFlow(), curve.maxFlow()))
                : Optional.empty();
    }
}
