package org.pumpbench.pump.formulas;

import org.pumpbench.hydraulics.Physics;

/**
 * The outlet of one half of an impeller, with slip and blockage.
 *
 * @param meanInlet d1m, for the slip of short channels
 * @param slipScale 1 for Wiesner's slip, 0.98 for Gülich's
 */
public record Outlet(
        double diameter, double width, double angle, int blades, double thickness, double meanInlet, double slipScale) {
    /** The share of a circumference that blades leave open, 1/τ. */
    public static double open(int blades, double thickness, double diameter, double angle) {
        return 1 - blades * thickness / (Math.PI * diameter * Math.sin(angle));
    }

    public Outlet withAngle(double other) {
        return new Outlet(diameter, width, other, blades, thickness, meanInlet, slipScale);
    }
    /** τ2. Where the blades close the outlet, it is only very large. */
    public double blockage() {
        return 1 / Math.max(1e-3, open(blades, thickness, diameter, angle));
    }
    /** γ. */
    public double slip() {
        double limit = Math.exp(-8.16 * Math.sin(angle) / blades);
        double shortness = Math.max(0, (meanInlet / diameter - limit) / (1 - limit));
        return slipScale
                * (1 - Math.sqrt(Math.sin(angle)) / Math.pow(blades, 0.7))
                * (1 - shortness * shortness * shortness);
    }
    /** u2. */
    public double tipSpeed(double speed) {
        return Math.PI * diameter * speed;
    }
    /** c2m, behind the blades. */
    public double through(double impellerFlow) {
        return impellerFlow / (Math.PI * diameter * width);
    }
    /** c2u. */
    public double swirl(double speed, double impellerFlow) {
        return slip() * tipSpeed(speed) - blockage() * through(impellerFlow) / Math.tan(angle);
    }
    /** Euler's head, without swirl at the inlet. */
    public double head(Rating rating) {
        return tipSpeed(rating.speed()) * swirl(rating.speed(), rating.impellerFlow()) / Physics.G;
    }
}
