package org.pumpbench.pump.loads;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The thrust with relief.
 *
 * @param residual the share of the unrelieved thrust that remains with equal seals
 * @param sealFactor on Stepanoff's Δp, where tests have shown how much a larger seal really does
 * @param shaftEnd the force of the suction pressure, which no relief changes
 * @param basis a few words on where the residual share is from
 * @param fit what tests of this pump add; with it, the band of other pumps does not apply
 * @param side −1 or 1 for an edge of the band about those tests, and otherwise 0
 */
public record Balance(
        AxialThrust plain,
        double residual,
        double sealFactor,
        double shaftEnd,
        String basis,
        Optional<ThrustFit> fit,
        int side) {
    public static final double LEAST_RESIDUAL = 0.10;
    public static final double MOST_RESIDUAL = 0.30;

    /** One without tests. */
    public Balance(AxialThrust plain, double residual, double sealFactor, double shaftEnd, String basis) {
        this(plain, residual, sealFactor, shaftEnd, basis, Optional.empty(), 0);
    }

    /** Whether it is from tests of this pump. */
    public boolean tested() {
        return fit.isPresent();
    }

    /** The thrust with a design at a flow. */
    public double at(Relief relief, double flow) {
        return at(relief, relief.openingRatio(), flow);
    }

    /** The same with other holes. */
    public double at(Relief relief, double openingRatio, double flow) {
        return at(relief.seal(), openingRatio, relief.effect(openingRatio), flow);
    }

    /** The same for a seal, with holes that just give the full relief. */
    public double fullyRelieved(double seal, double flow) {
        return at(seal, Relief.FULL, 1, flow);
    }

    /** Holes relieve only what lies inside the seal, and not the open front of a semi-open impeller. */
    double relievable(double flow) {
        return relievable(plain.at(flow), flow);
    }

    private double relievable(double whole, double flow) {
        return plain.semiOpen() ? whole - plain.openFront(plain.stepanoffHead(flow)) : whole;
    }

    private double at(double seal, double openingRatio, double effect, double flow) {
        double whole = plain.at(flow);
        return whole
                - effect * (1 - residual) * relievable(whole, flow)
                - effect * perArea(flow) * (AxialThrust.area(seal) - AxialThrust.area(plain.frontSeal()))
                + shaftEnd
                + (fit.isPresent() ? fit.get().departure(seal, openingRatio, effect, flow, side) : 0);
    }

    /** The thrust that each m² of a larger back seal takes away. */
    public double perArea(double flow) {
        return sealFactor * plain.pump().stages() * plain.pressure(flow);
    }

    /** kD. */
    public double coefficient(double seal) {
        return (AxialThrust.area(seal) - AxialThrust.area(plain.frontSeal()))
                / (AxialThrust.area(plain.pump().diameter()) - AxialThrust.area(plain.frontSeal()));
    }

    /** The back seal of a kD. */
    public double seal(double coefficient) {
        return Math.sqrt((1 - coefficient) * Math.pow(plain.frontSeal(), 2)
                + coefficient * Math.pow(plain.pump().diameter(), 2));
    }

    /** This one at the low and the high edge of its band: that of the residual share, or that which grows away from the tests. */
    public List<Balance> band() {
        return tested()
                ? Stream.of(-1, 1)
                        .map(edge -> new Balance(plain, residual, sealFactor, shaftEnd, basis, fit, edge))
                        .toList()
                : Stream.of(Math.min(LEAST_RESIDUAL, residual), Math.max(MOST_RESIDUAL, residual))
                        .map(share -> new Balance(plain, share, sealFactor, shaftEnd, basis))
                        .toList();
    }
}
