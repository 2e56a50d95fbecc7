package org.pumpbench.pump.loads;

/** One impeller, which overhangs bearing A. */
public record OverhungRotor(double diameter, double overhang, double span, double mass) implements Rotor {
    @Override
    public double ring() {
        return overhang;
    }

    @Override
    public double deflection(double force, double at) {
        return force / stiffness() * (overhang * span * at / 3 + at * at * (3 * overhang - at) / 6);
    }

    @Override
    public double moment(double force) {
        return force * overhang;
    }

    @Override
    public double criticalSpeed() {
        return Math.sqrt(1 / (deflection(1, overhang) * (mass + massPerLength() * overhang / 4))) / (2 * Math.PI);
    }

    @Override
    public double onA(double force) {
        return force * (overhang + span) / span;
    }

    @Override
    public double onB(double force) {
        return force * overhang / span;
    }
}
