package org.pumpbench.pump.sizing;

import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;

/**
 * Curves of assumed shape through a shut-off head and a best point.
 *
 * @param straight the share of the fall of head that is linear in the flow; the rest goes with its square
 */
public record Estimate(double flow, double head, double shutOff, double efficiency, double straight) {
    /** They end at this multiple of the design flow. */
    private static final double RUN_OUT = 1.35;

    public Performance curves(double diameter, double speed) {
        Curve heads = new Curve(
                0, RUN_OUT, share -> shutOff - (shutOff - head) * share * (straight + (1 - straight) * share));
        Curve power = new Curve(
                0,
                RUN_OUT,
                share -> Physics.WATER_DENSITY * Physics.G * flow * heads.at(share) / (efficiency * (2 - share)));
        return Performance.builder()
                .origin(Origin.ESTIMATED)
                .diameter(diameter)
                .speed(speed)
                .curve(Quantity.HEAD, heads.scaled(flow, 1))
                .curve(Quantity.POWER, power.scaled(flow, 1))
                .build();
    }
}
