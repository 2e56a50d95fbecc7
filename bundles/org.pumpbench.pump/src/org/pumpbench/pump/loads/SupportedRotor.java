package org.pumpbench.pump.loads;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.hydraulics.Physics;

/**
 * Impellers between the bearings, evenly spaced. The volutes of neighbouring stages are taken to face opposite ways, so the radial
 * thrust of one stage is left. It acts in the middle, beside the weight of all impellers and of the shaft.
 *
 * @param end from each bearing to the nearest impeller, if there are several
 */
public record SupportedRotor(double diameter, double end, double span, double mass, int impellers) implements Rotor {
    @Override
    public double ring() {
        return span / 2;
    }

    @Override
    public double deflection(double force, double at) {
        double own = massPerLength()
                * Physics.G
                * at
                * (Math.pow(span, 3) - 2 * span * at * at + Math.pow(at, 3))
                / (24 * stiffness());
        return own
                + thrust(force) * give(ring(), at)
                + weight() * places().map(place -> give(place, at)).sum();
    }

    @Override
    public double moment(double force) {
        return thrust(force) * span / 4
                + massPerLength() * Physics.G * span * span / 8
                + weight()
                        * places().map(place -> Math.min(place, span - place) / 2)
                                .sum();
    }

    /** By Rayleigh's quotient, with half a sine wave for the shape. */
    @Override
    public double criticalSpeed() {
        double moving = massPerLength() * span / 2
                + mass
                        * places().map(place -> Math.pow(Math.sin(Math.PI * place / span), 2))
                                .sum();
        return Math.sqrt(Math.pow(Math.PI, 4) * stiffness() / (2 * Math.pow(span, 3) * moving)) / (2 * Math.PI);
    }

    @Override
    public double onA(double force) {
        return (thrust(force) + impellers * weight() + massPerLength() * Physics.G * span) / 2;
    }

    @Override
    public double onB(double force) {
        return onA(force);
    }

    private double weight() {
        return mass * Physics.G;
    }

    private double thrust(double force) {
        return force - weight();
    }

    private DoubleStream places() {
        return IntStream.range(0, impellers)
                .mapToDouble(index -> impellers == 1 ? ring() : end + (span - 2 * end) * index / (impellers - 1));
    }

    /** The deflection at one place under a load of 1 N at another. */
    private double give(double load, double at) {
        double near = Math.min(load, at);
        double far = span - Math.max(load, at);
        return near * far * (span * span - near * near - far * far) / (6 * span * stiffness());
    }
}
