package org.pumpbench.pump.losses;

/** Of water on a cast wall. */
final class Friction {
    static final double VISCOSITY = 1e-6;

    private Friction() {}

    /** cf of a plate, after Gülich. */
    static double coefficient(double velocity, double length, double roughness) {
        return 0.136
                / Math.pow(
                        -Math.log10(0.2 * roughness / length + 12.5 / Math.max(1e4, velocity * length / VISCOSITY)),
                        2.15);
    }
}
