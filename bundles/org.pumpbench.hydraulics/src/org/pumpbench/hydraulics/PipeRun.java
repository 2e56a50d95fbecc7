package org.pumpbench.hydraulics;

/**
 * A straight pipe with its fittings. Lengths are in m.
 *
 * @param lossCoefficient the sum of the fittings' ζ
 * @param onSuctionSide whether it lies before the pump
 */
public record PipeRun(double length, double diameter, double roughness, double lossCoefficient, boolean onSuctionSide) {
    private static final double LAMINAR = 2000;
    private static final double TURBULENT = 4000;
    private static final double TWO_OVER_LN_10 = 2 / Math.log(10);

    /** The head in m that is lost in this pipe and its fittings at a flow in m³/s, for a kinematic viscosity in m²/s. */
    public double headLoss(double flow, double viscosity) {
        double velocity = 4 * flow / (Math.PI * diameter * diameter);
        double reynolds = velocity * diameter / viscosity;
        return reynolds > 0
                ? (friction(reynolds, roughness / diameter) * length / diameter + lossCoefficient)
                        * velocity
                        * velocity
                        / (2 * Physics.G)
                : 0;
    }

    /** Darcy's friction factor: 64/Re up to Re 2000, Colebrook's from 4000, and a straight line between. */
    public static double friction(double reynolds, double relativeRoughness) {
        if (reynolds < TURBULENT) {
            return reynolds <= LAMINAR
                    ? 64 / reynolds
                    : 64 / LAMINAR
                            + (friction(TURBULENT, relativeRoughness) - 64 / LAMINAR)
                                    * (reynolds - LAMINAR)
                                    / (TURBULENT - LAMINAR);
        }
        // Newton's method on 1/√λ is concave, so from this start three steps reach the last digits that matter.
        double inverseRoot = -TWO_OVER_LN_10 * Math.log(relativeRoughness / 3.7 + 17 / reynolds);
        for (int step = 0; step < 3; step++) {
            double inner = relativeRoughness / 3.7 + 2.51 * inverseRoot / reynolds;
            inverseRoot -=
                    (inverseRoot + TWO_OVER_LN_10 * Math.log(inner)) / (1 + TWO_OVER_LN_10 * 2.51 / reynolds / inner);
        }
        return 1 / (inverseRoot * inverseRoot);
    }
}
