package org.pumpbench.pump.loads;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.hydraulics.Physics;

/**
 * Impellers between the bearings, evenly spaced, on a shaft of beam elements. The radial thrust that is left of all stages acts in the middle,
 * beside the weight of all impellers and of the shaft.
 */
public final class SupportedRotor implements Rotor {
    private final double diameter;
    private final double span;
    private final double mass;
    private final double[] shares;
    private final Beam beam;
    private final DoubleUnaryOperator sag;
    private final DoubleUnaryOperator give;

    /** @param end from each bearing to the nearest impeller, if there are several */
    public SupportedRotor(double diameter, double end, double span, double mass, int impellers) {
        this.diameter = diameter;
        this.span = span;
        this.mass = mass;
        shares = IntStream.range(0, impellers)
                .mapToDouble(index -> impellers == 1 ? 0.5 : (end + (span - 2 * end) * index / (impellers - 1)) / span)
                .toArray();
        beam = new Beam(DoubleStream.concat(DoubleStream.of(shares), DoubleStream.of(0.5))
                .toArray());
        sag = beam.bent(
                massPerLength() * span * Physics.G,
                shares,
                DoubleStream.of(shares).map(any -> mass * Physics.G).toArray());
        give = beam.bent(0, new double[] {0.5}, new double[] {1});
    }

    @Override
    public double diameter() {
        return diameter;
    }

    @Override
    public double mass() {
        return mass;
    }

    @Override
    public double ring() {
        return span / 2;
    }

    /** The distance of each impeller from bearing A. */
    public double[] places() {
        return DoubleStream.of(shares).map(share -> share * span).toArray();
    }

    @Override
    public double deflection(double force, double at) {
        return (sag.applyAsDouble(at / span) + thrust(force) * give.applyAsDouble(at / span))
                * Math.pow(span, 3)
                / stiffness();
    }

    @Override
    public double moment(double force) {
        return thrust(force) * span / 4
                + massPerLength() * Physics.G * span * span / 8
                + weight()
                        * DoubleStream.of(places())
                                .map(place -> Math.min(place, span - place) / 2)
                                .sum();
    }

    @Override
    public double criticalSpeed() {
        return criticalSpeeds()[0];
    }

    /** The first three, dry, in 1/s. */
    public double[] criticalSpeeds() {
        return DoubleStream.of(beam.frequencies(shares, mass / (massPerLength() * span)))
                .limit(3)
                .map(frequency -> frequency * Math.sqrt(stiffness() / massPerLength()) / (span * span) / (2 * Math.PI))
                .toArray();
    }

    @Override
    public double onA(double force) {
        return (thrust(force) + shares.length * weight() + massPerLength() * Physics.G * span) / 2;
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
}
