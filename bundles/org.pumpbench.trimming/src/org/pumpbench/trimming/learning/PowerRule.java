package org.pumpbench.trimming.learning;

import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;

/**
 * The power that is spent at zero flow follows its own exponent; the rest follows flow times head.
 *
 * @param powerSpread the standard deviation of power over its highest, per unit of {@link #reach}
 * @param efficiencySpread the same for efficiency
 */
public record PowerRule(double shutOff, double powerSpread, double efficiencySpread) {
    /** From the literature's power exponents of 2 to 4, and efficiency exponents of 0 to 0.8. */
    public static final PowerRule PUBLISHED = new PowerRule(3, 0.4, 0.2);

    /** Up to about this depth a miss grows as a random walk does, and beyond it in proportion. */
    private static final double WALK = 0.1;

    /** The power after a cut that moves flows and heads by these factors. */
    public static Curve power(Curve full, double shutOffFactor, double flowFactor, double headFactor) {
        double least =
                full.sample(11).stream().mapToDouble(CurvePoint::value).min().orElseThrow();
        double idle = Math.max(0, Math.min(least, full.at(0)));
        Curve scaled = full.scaled(flowFactor, flowFactor * headFactor);
        double shift = idle * (shutOffFactor - flowFactor * headFactor);
        return new Curve(scaled.minFlow(), scaled.maxFlow(), flow -> scaled.at(flow) + shift);
    }

    /** How a miss grows with the depth from the known curves. */
    static double reach(double depth) {
        return Math.sqrt(depth * (depth + WALK));
    }
}
