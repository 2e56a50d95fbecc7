package org.pumpbench.hydraulics;

/** Materials of pipes, each with its usual equivalent sand roughness. Later releases may add constants. */
public enum PipeMaterial {
    STEEL(0.045),
    OLD_STEEL(0.5),
    GALVANISED_STEEL(0.15),
    STAINLESS_STEEL(0.015),
    CAST_IRON(0.26),
    CONCRETE(1),
    PLASTIC(0.007),
    COPPER(0.0015),
    SHEET_DUCT(0.09);

    private final double millimetres;

    PipeMaterial(double millimetres) {
        this.millimetres = millimetres;
    }

    /** The usual equivalent sand roughness of a pipe of this material, m. */
    public double roughness() {
        return millimetres / 1000;
    }
}
