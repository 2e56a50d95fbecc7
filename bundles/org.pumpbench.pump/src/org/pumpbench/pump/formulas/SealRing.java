package org.pumpbench.pump.formulas;

import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.snapshot.Geometry;

/**
 * A plain annular gap between the impeller and the casing. Lengths are in m.
 *
 * <p>The gap is an orifice with friction: Q = μ π d s √(2gΔH), with μ = 1/√(ζ + λ L/2s). ζ = 1.3 for entry and exit, and
 * λ = 0.04, are the middle of the textbook's ranges (Gülich). It holds for turbulent flow in a smooth gap, and gives too
 * much for a viscous liquid.
 *
 * @param clearance s, radial
 * @param length L, along the axis
 */
public record SealRing(double diameter, double clearance, double length) {
    private static final double ENTRY_AND_EXIT = 1.3;
    private static final double FRICTION = 0.04;

    /** Gülich's radial gap for a new ring, s = 0.002 d (0.1 m/d)^0.53. That is 0.2 mm at 100 mm. */
    public static double usualClearance(double diameter) {
        return 0.002 * diameter * Math.pow(0.1 / diameter, 0.53);
    }

    /** The ring that sizing proposes: with the usual gap, and 0.12 d long. */
    public static SealRing proposed(double diameter) {
        return new SealRing(diameter, usualClearance(diameter), 0.12 * diameter);
    }

    /** The front ring of an impeller when new. A length that is not given is the one that the drawing shows. */
    public static SealRing front(Sizes sizes) {
        double diameter = sizes.isOpen() ? sizes.of(Dimension.EYE_DIAMETER) : 2 * sizes.neckRadius();
        return new SealRing(
                diameter,
                sizes.machine().dimension(Dimension.FRONT_SEAL_CLEARANCE).orElse(usualClearance(diameter)),
                sizes.of(Dimension.FRONT_SEAL_LENGTH));
    }

    /** The diameter of a front ring that has a clearance and no diameter of its own: the outside of the collar, if eye and shroud are known. */
    public static Optional<Double> onTheCollar(MachineData pump) {
        Geometry shape = pump.geometry();
        return shape.frontSeal()
                .clearance()
                .filter(any -> shape.frontSeal().diameter().isEmpty())
                .flatMap(any -> shape.meridian().eyeDiameter())
                .flatMap(eye -> shape.meridian().shroudThickness().map(wall -> eye + 2 * wall));
    }

    /** Of the gap, m². */
    public double area() {
        return Math.PI * diameter * clearance;
    }

    /** μ. */
    public double discharge() {
        return 1 / Math.sqrt(ENTRY_AND_EXIT + FRICTION * length / (2 * clearance));
    }

    /** In m³/s, under a head in m. There is none unless the head is above zero. */
    public double leakage(double head) {
        return discharge() * area() * Math.sqrt(2 * Physics.G * Math.max(0, head));
    }

    /** The same ring with another gap, as after wear. */
    public SealRing withClearance(double gap) {
        return new SealRing(diameter, gap, length);
    }
}
