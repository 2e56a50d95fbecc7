package org.pumpbench.hydraulics;

/** Constants and the definitions that every analysis shares. */
public final class Physics {
    /** Standard gravity, m/s². */
    public static final double G = 9.80665;
    /** The density of water at 20 °C, kg/m³. It applies unless another liquid is given. */
    public static final double WATER_DENSITY = 998.2;
    /** The density of standard air, kg/m³. Fan curves hold for it unless another density is given. */
    public static final double AIR_DENSITY = 1.2;

    private Physics() {}

    /** The specific speed Ns in rpm, US gpm and ft, from nq. */
    public static double usSpecificSpeed(double nq) {
        return 51.645 * nq;
    }

    /**
     * The specific speed nq = n √Q / H^0.75, by convention with n in rpm.
     *
     * @param speed 1/s
     * @param flowPerEye m³/s
     * @param headPerStage m
     */
    public static double nq(double speed, double flowPerEye, double headPerStage) {
        return 60 * speed * Math.sqrt(flowPerEye) / Math.pow(headPerStage, 0.75);
    }

    /** The specific speed ns = 3.65 nq. */
    public static double ns(double nq) {
        return 3.65 * nq;
    }
}
