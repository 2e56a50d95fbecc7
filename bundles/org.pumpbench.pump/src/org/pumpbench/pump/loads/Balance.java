package org.pumpbench.pump.loads;

import java.util.List;
import java.util.stream.Stream;

/**
 * The thrust with relief.
 *
 * @param residual the share of the unrelieved thrust that remains with equal seals
 * @param sealFactor on Stepanoff's Δp, where tests have shown how much a larger seal really does
 * @param shaftEnd the force of the suction pressure, which no relief changes
 * @param basis a few words on where the residual share is from
 * @param tested whether it is from tests of this pump, so that the band of other pumps does not apply
 */
public record Balance(
        AxialThrust plain, double residual, double sealFactor, double shaftEnd, String basis, boolean tested) {
    public static final double LEAST_RESIDUAL = 0.10;
    public static final double MOST_RESIDUAL = 0.30;

    /** The thrust with a design at a flow. */
    public double at(Relief relief, double flow) {
        return at(relief.seal(), relief.effect(relief.openingRatio()), flow);
    }

    /** The same for a seal, and a share of the greatest relief. */
    public double at(double seal, double effect, double flow) {
        // Holes relieve only what lies inside the seal, and not the open front of a semi-open impeller.
        return plain.at(flow)
                - effect * (1 - residual) * (plain.at(flow) - plain.openFront(plain.stepanoffHead(flow)))
                - effect * perArea(flow) * (AxialThrust.area(seal) - AxialThrust.area(plain.frontSeal()))
                + shaftEnd;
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

    /** This one at both ends of the band of the residual share; only itself if it was tested. */
    public List<Balance> band() {
        return tested
                ? List.of(this, this)
                : Stream.of(Math.min(LEAST_RESIDUAL, residual), Math.max(MOST_RESIDUAL, residual))
                        .map(share -> new Balance(plain, share, sealFactor, shaftEnd, basis, false))
                        .toList();
    }
}
