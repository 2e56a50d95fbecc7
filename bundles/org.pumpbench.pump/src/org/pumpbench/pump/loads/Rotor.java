package org.pumpbench.pump.loads;

/**
 * An even steel shaft in two bearings, with the impeller overhanging bearing A. Bearing B takes the axial thrust.
 *
 * @param mass of the impeller
 */
public record Rotor(double diameter, double overhang, double span, double mass) {
    private static final double MODULUS = 210e9;
    private static final double STEEL = 7850;
    /** At a distance from bearing A, under a force at the impeller. */
    public double deflection(double force, double at) {
        return force
                / MODULUS
                / (Math.PI * Math.pow(diameter, 4) / 64)
                * (overhang * span * at / 3 + at * at * (3 * overhang - at) / 6);
    }
    /** Von Mises's, at bearing A. */
    public double stress(double force, double torque) {
        return Math.hypot(32 * force * overhang, Math.sqrt(3) * 16 * torque) / (Math.PI * Math.pow(diameter, 3));
    }
    /** The first, dry, in 1/s. */
    public double criticalSpeed() {
        return Math.sqrt(1
                        / (deflection(1, overhang) * (mass + STEEL * Math.PI * diameter * diameter / 4 * overhang / 4)))
                / (2 * Math.PI);
    }

    public double onA(double force) {
        return force * (overhang + span) / span;
    }

    public double onB(double force) {
        return force * overhang / span;
    }
}
