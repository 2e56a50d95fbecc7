package org.pumpbench.hydraulics.liquid;

import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/**
 * The method of ANSI/HI 9.6.7 for Newtonian liquids, as second-hand sources give it.
 *
 * @param parameter B
 */
public record ViscosityCorrection(double parameter) {
    /** The method ends at this B. */
    public static final double LAST_PARAMETER = 40;

    /** For a best efficiency point on water, per stage, and a kinematic viscosity; all in SI. */
    public static ViscosityCorrection of(double flow, double head, double speed, double viscosity) {
        return new ViscosityCorrection(16.5
                * Math.sqrt(1e6 * viscosity)
                * Math.pow(head, 0.0625)
                / (Math.pow(3600 * flow, 0.375) * Math.pow(60 * speed, 0.25)));
    }

    /** CQ. */
    public double flowFactor() {
        return parameter <= 1 ? 1 : Math.exp(-0.165 * Math.pow(Math.log10(parameter), 3.15));
    }

    /** Cη. */
    public double efficiencyFactor() {
        return parameter <= 1 ? 1 : Math.pow(parameter, -0.0547 * Math.pow(parameter, 0.69));
    }

    /** From water to the liquid. NPSHr is left as it is. */
    Performance apply(Performance water, double bestFlow) {
        return changed(water, flowFactor(), flow -> headFactor(flow / bestFlow), efficiencyFactor());
    }

    /** From the liquid back to water, on which the best point is at this flow. */
    Performance undo(Performance viscous, double bestFlow) {
        return changed(
                viscous,
                1 / flowFactor(),
                flow -> 1 / headFactor(flow / flowFactor() / bestFlow),
                1 / efficiencyFactor());
    }

    private double headFactor(double shareOfBestFlow) {
        return Math.max(1e-3, 1 - (1 - flowFactor()) * Math.pow(shareOfBestFlow, 0.75));
    }

    private static Performance changed(
            Performance curves, double flowFactor, DoubleUnaryOperator headFactor, double efficiencyFactor) {
        Curve head = curves.head();
        Curve lowered =
                new Curve(head.minFlow(), head.maxFlow(), flow -> head.at(flow) * headFactor.applyAsDouble(flow));
        Performance.Builder changed = curves.withoutCurves().curve(Quantity.HEAD, lowered.scaled(flowFactor, 1));
        curves.curve(Quantity.EFFICIENCY)
                .ifPresent(curve -> changed.curve(Quantity.EFFICIENCY, curve.scaled(flowFactor, efficiencyFactor)));
        curves.curve(Quantity.NPSHR).ifPresent(curve -> changed.curve(Quantity.NPSHR, curve));
        return changed.build();
    }
}
