package org.pumpbench.pump.formulas;

import org.pumpbench.hydraulics.Physics;

/**
 * The liquid between a shroud and the casing. It turns at half the impeller's speed (Stepanoff, Pfleiderer), so its
 * pressure falls from the impeller's outlet towards the axis. Leakage that flows inwards makes it turn faster, which is
 * left out. Lengths and heads are in m.
 *
 * @param speed of the impeller, 1/s
 * @param outer D2
 */
public record SideRoom(double speed, double outer) {
    /** Stepanoff's K = c4/√(2gH) of a usual volute, at its best point. */
    public static final double USUAL_THROAT_NUMBER = 0.4;

    /** The share of the impeller's speed at which the liquid turns beside a smooth shroud. */
    public static final double SWIRL = 0.5;

    /** The width of the room, as a share of the impeller's radius. */
    private static final double GAP = 0.05;

    /** The head by which the pressure at a diameter lies below that at the outlet: k² (u2² − u²)/(2g). */
    public double drop(double diameter) {
        return SWIRL * SWIRL * (squaredSpeed(outer) - squaredSpeed(diameter)) / (2 * Physics.G);
    }

    /** The same, as the mean over the ring between two diameters. */
    public double meanDrop(double one, double other) {
        return (drop(one) + drop(other)) / 2;
    }

    /** The power that one smooth face of the whole diameter takes, W (Gülich). The viscosity is in m²/s. */
    public double diskFriction(double density, double viscosity) {
        double rim = Math.PI * outer * speed;
        double reynolds = rim * outer / 2 / viscosity;
        double drag = Math.PI / (2 * reynolds * GAP) + 0.02 * Math.pow(reynolds, -0.2) * (1 + GAP) / (1 + GAP / 2);
        return drag * density * Math.pow(rim, 3) * outer * outer / 4;
    }

    /** Pfleiderer's static head at the outlet, H (1 − g Hth/(2 u2²)), from the head of a stage and Euler's head. */
    public double outletHead(double head, double eulerHead) {
        return head * (1 - Physics.G * eulerHead / (2 * squaredSpeed(outer)));
    }

    /** u2²/g. With backward-curved blades and no swirl at the inlet, one stage cannot give more (Euler). */
    public double greatestHead() {
        return squaredSpeed(outer) / Physics.G;
    }

    private double squaredSpeed(double diameter) {
        double rim = Math.PI * diameter * speed;
        return rim * rim;
    }
}
