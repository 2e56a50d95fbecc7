package org.pumpbench.pump.loads;

/**
 * A measured thrust, as it would be at the pump's present speed, diameter and density. It is without the force of the suction pressure.
 *
 * @param openingRatio that of the holes, or {@link Relief#FULL} where nothing is known of them
 * @param exact false if it was carried over from another diameter, for which there is no exact law
 */
public record MeasuredThrust(double flow, Relief relief, double openingRatio, double thrust, boolean exact) {
    /** Whether it was made with a design's holes. */
    public boolean hasHolesOf(Relief other) {
        return Math.abs(openingRatio
                        - other.withSeal(relief.seal())
                                .withClearance(relief.clearance())
                                .openingRatio())
                <= 1e-3 * openingRatio;
    }

    /** Whether it was made with a design's seal. Without holes, the seal does nothing. */
    public boolean hasSealOf(Relief other) {
        return openingRatio == 0 || Math.abs(relief.seal() / other.seal() - 1) < 1e-4;
    }

    double effect() {
        return relief.effect(openingRatio);
    }
}
