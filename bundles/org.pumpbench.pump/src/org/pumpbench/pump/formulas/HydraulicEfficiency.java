package org.pumpbench.pump.formulas;

/** ηh, the head of a stage over Euler's head, as a fraction. It cannot be measured directly, so it follows from what is known. */
public final class HydraulicEfficiency {
    /** Where nothing is known of the pump. */
    public static final double USUAL = 0.85;

    private HydraulicEfficiency() {}

    /** From the best efficiency of the whole pump: ηh = √η, a rule of thumb for pumps on water. */
    public static double fromOverall(double efficiency) {
        return Math.sqrt(Math.min(1, efficiency));
    }

    /**
     * From the best point alone, after Gülich: ηh = 1 − 0.055 Q^(−0.08 m) − 0.2 [0.26 − log(nq/25)]² Q^−0.1, with Q in
     * m³/s. It holds for radial volute pumps with nq up to 100, from {@link Rating#LEAST_FLOW} on.
     */
    public static double expected(Rating rating) {
        return 1
                - 0.055 * Math.pow(rating.sized(), -0.08 * rating.exponent())
                - 0.2 * Math.pow(0.26 - Math.log10(rating.nq() / 25), 2) * Math.pow(rating.sized(), -0.1);
    }
}
