package org.pumpbench.pump.formulas;

import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.snapshot.Geometry;

/**
 * A plain annular gap between the rotor and the casing: a seal ring, a bush or a drum. Lengths are in m.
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
    private static final double LONG_ENTRY_AND_EXIT = 1.2;

    /** The sand roughness of a turned surface. */
    private static final double ROUGHNESS = 4e-6;

    private static final double LAMINAR = 2000;
    private static final int ROUNDS = 40;

    /**
     * @param leakage m³/s
     * @param drag the power that the turning wall takes, over the liquid's density
     */
    public record Flow(double leakage, double drag) {}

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
        return discharge(ENTRY_AND_EXIT, FRICTION);
    }

    /** In m³/s, under a head in m. There is none unless the head is above zero. */
    public double leakage(double head) {
        return discharge() * area() * Math.sqrt(2 * Physics.G * Math.max(0, head));
    }

    /**
     * The flow through it where its friction is not the usual one: in the long gap of a drum or a bush, or in a thick liquid. λ then follows
     * from the Reynolds numbers of the flow and of the turning wall, and ζ is 1.2 (Gülich, table 3.7).
     *
     * @param speed of the shaft, 1/s
     * @param viscosity m²/s
     */
    public Flow flow(double head, double speed, double viscosity) {
        return flow(head, speed, viscosity, ROUGHNESS);
    }

    /** The same between walls of another sand roughness. */
    Flow flow(double head, double speed, double viscosity, double roughness) {
        double rim = Math.PI * diameter * speed;
        double turning = 2 * clearance * rim / viscosity;
        double friction = FRICTION;
        double velocity = 0;
        for (int round = 0; round < ROUNDS && head > 0; round++) {
            double next = discharge(LONG_ENTRY_AND_EXIT, friction) * Math.sqrt(2 * Physics.G * head);
            velocity = round == 0 ? next : Math.sqrt(velocity * next);
            double reynolds = 2 * clearance * velocity / viscosity;
            double laminar = 96 / reynolds * (1 + 0.2 * Math.pow(turning / 2000, 1.03));
            double turbulent = 0.31
                    / Math.pow(Math.log10(0.135 * roughness / clearance + 6.5 / Math.max(LAMINAR / 2, reynolds)), 2)
                    * Math.pow(1 + 0.19 * Math.pow(turning / reynolds, 2), 0.375);
            // The two are blended from half that Reynolds number on, so that the flow has no jump.
            double share = Math.max(0, Math.min(1, 2 * Math.hypot(reynolds, turning / 2) / LAMINAR - 1));
            friction = laminar + share * (turbulent - laminar);
        }
        // The wall's shear is that of the flow relative to it, which turns at half its speed.
        return new Flow(
                area() * velocity,
                friction / 8 * Math.hypot(velocity, rim / 2) * rim / 2 * Math.PI * diameter * length * rim);
    }

    private double discharge(double entryAndExit, double friction) {
        return 1 / Math.sqrt(entryAndExit + friction * length / (2 * clearance));
    }

    /** The same ring with another gap, as after wear. */
    public SealRing withClearance(double gap) {
        return new SealRing(diameter, gap, length);
    }
}
