package org.pumpbench.pump.loads;

/**
 * An even steel shaft in two rigid bearings, A and B, of which B takes the axial thrust. A force is the radial load of one impeller, with
 * its weight. All is SI.
 */
public sealed interface Rotor permits OverhungRotor, SupportedRotor {
    /** Young's modulus of the shaft. */
    double MODULUS = 210e9;

    /** The density of the shaft. */
    double STEEL = 7850;

    double diameter();

    /** Of one impeller. */
    double mass();

    /** The distance from bearing A to the impeller that moves most. */
    double ring();

    /** At a distance from bearing A. */
    double deflection(double force, double at);

    /** The greatest bending moment. */
    double moment(double force);

    /** The first, dry, in 1/s. */
    double criticalSpeed();

    double onA(double force);

    double onB(double force);

    /** E I. */
    default double stiffness() {
        return MODULUS * Math.PI * Math.pow(diameter(), 4) / 64;
    }

    /** The mass of a metre of shaft. */
    default double massPerLength() {
        return STEEL * Math.PI * diameter() * diameter() / 4;
    }

    /** Von Mises's, where the moment is greatest. */
    default double stress(double force, double torque) {
        return Math.hypot(32 * moment(force), Math.sqrt(3) * 16 * torque) / (Math.PI * Math.pow(diameter(), 3));
    }
}
