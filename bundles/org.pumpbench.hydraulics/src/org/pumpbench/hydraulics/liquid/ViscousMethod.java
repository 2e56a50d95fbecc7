package org.pumpbench.hydraulics.liquid;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The constants of a viscosity correction. With L = log B, the flow falls to CQ = exp(−flow L^3.15), and the head of the best point to
 * exp(−head L^3.15).
 *
 * @param drag where it is given, the power rises at every flow by drag (B − 1)^0.778 of that of the best point on water. Otherwise the
 *     efficiency falls as HI 9.6.7 has it
 */
public record ViscousMethod(double flow, double head, OptionalDouble drag) {
    /** ANSI/HI 9.6.7, as second-hand sources give it. */
    public static final ViscousMethod HI = new ViscousMethod(0.165, 0.165, OptionalDouble.empty());

    /** Fitted to three well pumps with diffusers, at B from 2.9 to 27 (Monte Verde, Kindermann and others, SPE 210603). */
    public static final ViscousMethod MULTISTAGE = new ViscousMethod(0.304, 0.232, OptionalDouble.of(0.0714));

    /** What a model calls {@link #MULTISTAGE}. */
    public static final String MULTISTAGE_ID = "multistage";

    /** The one that a model names. Without a name it is HI's. */
    public static ViscousMethod named(Optional<String> id) {
        return id.filter(MULTISTAGE_ID::equals).isPresent() ? MULTISTAGE : HI;
    }
}
