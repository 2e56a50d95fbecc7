package org.pumpbench.pump.loads;

/**
 * Two equal deep-groove ball bearings.
 *
 * @param rating C
 * @param staticRating C0
 */
public record Bearings(double rating, double staticRating) {
    /** About those of the series 63 for a shaft. */
    public static double usualRating(double diameter) {
        return 42e3 * Math.pow(diameter / 0.04, 1.6);
    }

    /** C0 of such a bearing. */
    public static double usualStaticRating(double rating) {
        return rating * 24 / 42;
    }

    public double equivalent(double radial, double axial) {
        double limit = 0.51 * Math.pow(Math.abs(axial) / staticRating, 0.233);
        return Math.abs(axial) <= limit * radial ? radial : 0.56 * radial + 0.44 * Math.abs(axial) / limit;
    }
    /** L10 of one, in s. */
    public double life(double load, double speed) {
        return Math.pow(rating / load, 3) * 1e6 / speed;
    }
    /** L10 of both together. */
    public double life(Rotor rotor, double force, double axial, double speed) {
        return Math.pow(
                Math.pow(life(rotor.onA(force), speed), -1.5)
                        + Math.pow(life(equivalent(rotor.onB(force), axial), speed), -1.5),
                -2.0 / 3);
    }
}
