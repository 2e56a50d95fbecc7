package org.pumpbench.hydraulics;

/** Where a set of curves comes from. */
public enum Origin {
    /** Read from a maker's catalogue, or typed in. */
    CATALOGUE,
    /** Measured on a test stand. */
    MEASURED,
    /** Predicted from other curves, for instance by a trimming law. */
    PREDICTED,
    /** Estimated from geometry or from a duty alone. */
    ESTIMATED;

    /** Whether curves of this origin may be used to calibrate or score a method. That is true of catalogue and measured curves. */
    public boolean isEvidence() {
        return this == CATALOGUE || this == MEASURED;
    }
}
