package org.pumpbench.hydraulics.liquid;

import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/**
 * How a Newtonian liquid changes the curves on water, in the form of ANSI/HI 9.6.7.
 *
 * @param parameter B
 */
public record ViscosityCorrection(double parameter, ViscousMethod method) {
    /** The method ends at this B. */
    public static final double LAST_PARAMETER = 40;

    /** A test in a thick liquid is not brought back to less than this share of its power. */
    private static final double LEAST_POWER = 0.05;

    /** By HI's constants, for a best efficiency point on water, per stage, and a kinematic viscosity; all in SI. */
    public static ViscosityCorrection of(double flow, double head, double speed, double viscosity) {
        return new ViscosityCorrection(
                16.5
                        * Math.sqrt(1e6 * viscosity)
                        * Math.pow(head, 0.0625)
                        / (Math.pow(3600 * flow, 0.375) * Math.pow(60 * speed, 0.25)),
                ViscousMethod.HI);
    }

    /** The same B with other constants. */
    public ViscosityCorrection by(ViscousMethod other) {
        return new ViscosityCorrection(parameter, other);
    }

    /** CQ. */
    public double flowFactor() {
        return falling(method.flow());
    }

    /** CH at the best point. */
    public double headFactor() {
        return falling(method.head());
    }

    /** Cη at the best point. */
    public double efficiencyFactor() {
        if (method.drag().isPresent()) {
            return flowFactor() * headFactor() / (1 + morePower());
        }
        return parameter <= 1 ? 1 : Math.pow(parameter, -0.0547 * Math.pow(parameter, 0.69));
    }

    /** What the drag adds, as a share of the power of the best point. */
    double morePower() {
        return parameter <= 1 ? 0 : method.drag().orElse(0) * Math.pow(parameter - 1, 0.778);
    }

    /** CH at a share of the best flow on water. */
    double headFactor(double share) {
        return Math.max(1e-3, 1 - (1 - headFactor()) * Math.pow(share, 0.75));
    }

    /** From water to the liquid. NPSHr is left as it is. */
    Performance apply(Performance water, double bestFlow) {
        return changed(
                water, flowFactor(), flow -> headFactor(flow / bestFlow), efficiencyFactor(), morePower(), bestFlow);
    }

    /** From the liquid back to water, on which the best point is at this flow. */
    Performance undo(Performance viscous, double bestFlow) {
        return changed(
                viscous,
                1 / flowFactor(),
                flow -> 1 / headFactor(flow / flowFactor() / bestFlow),
                1 / efficiencyFactor(),
                -morePower() / (1 + morePower()),
                flowFactor() * bestFlow);
    }

    private double falling(double constant) {
        return parameter <= 1 ? 1 : Math.exp(-constant * Math.pow(Math.log10(parameter), 3.15));
    }

    /** @param more the added power, as a share of that at {@code bestFlow} of these curves */
    private Performance changed(
            Performance curves,
            double flowFactor,
            DoubleUnaryOperator headFactor,
            double efficiencyFactor,
            double more,
            double bestFlow) {
        Curve head = curves.head();
        Curve lowered =
                new Curve(head.minFlow(), head.maxFlow(), flow -> head.at(flow) * headFactor.applyAsDouble(flow));
        Performance.Builder changed = curves.withoutCurves().curve(Quantity.HEAD, lowered.scaled(flowFactor, 1));
        if (method.drag().isPresent()) {
            curves.curve(Quantity.POWER).ifPresent(power -> {
                double added = more * power.at(Math.max(power.minFlow(), Math.min(power.maxFlow(), bestFlow)));
                changed.curve(
                        Quantity.POWER,
                        new Curve(
                                        power.minFlow(),
                                        power.maxFlow(),
                                        flow -> Math.max(LEAST_POWER * power.at(flow), power.at(flow) + added))
                                .scaled(flowFactor, 1));
            });
        } else {
            curves.curve(Quantity.EFFICIENCY)
                    .ifPresent(curve -> changed.curve(Quantity.EFFICIENCY, curve.scaled(flowFactor, efficiencyFactor)));
        }
        curves.curve(Quantity.NPSHR).ifPresent(curve -> changed.curve(Quantity.NPSHR, curve));
        return changed.build();
    }
}
