package org.pumpbench.energy;

import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/**
 * The method of ANSI/HI 9.6.7 for Newtonian liquids, as second-hand sources give it.
 *
 * @param parameter B
 */
record ViscosityCorrection(double parameter) {
    static final double LAST_PARAMETER = 40;

    /** For a best efficiency point on water, per stage, and a kinematic viscosity; all in SI. */
    static ViscosityCorrection of(double flow, double head, double speed, double viscosity) {
        return new ViscosityCorrection(16.5
                * Math.sqrt(1e6 * viscosity)
                * Math.pow(head, 0.0625)
                / (Math.pow(3600 * flow, 0.375) * Math.pow(60 * speed, 0.25)));
    }

    double flowFactor() {
        return parameter <= 1 ? 1 : Math.exp(-0.165 * Math.pow(Math.log10(parameter), 3.15));
    }

    double efficiencyFactor() {
        return parameter <= 1 ? 1 : Math.pow(parameter, -0.0547 * Math.pow(parameter, 0.69));
    }

    /** NPSHr is left as it is on water. */
    Performance apply(Performance water, double bestFlow) {
        Curve head = water.head();
        double flowFactor = flowFactor();
        Curve lowered = new Curve(
                head.minFlow(),
                head.maxFlow(),
                flow -> head.at(flow) * (1 - (1 - flowFactor) * Math.pow(flow / bestFlow, 0.75)));
        Performance.Builder viscous = water.withoutCurves().curve(Quantity.HEAD, lowered.scaled(flowFactor, 1));
        water.curve(Quantity.EFFICIENCY)
                .ifPresent(curve -> viscous.curve(Quantity.EFFICIENCY, curve.scaled(flowFactor, efficiencyFactor())));
        water.curve(Quantity.NPSHR).ifPresent(curve -> viscous.curve(Quantity.NPSHR, curve));
        return viscous.build();
    }
}
