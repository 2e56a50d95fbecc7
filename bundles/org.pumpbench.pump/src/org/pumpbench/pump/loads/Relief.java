package org.pumpbench.pump.loads;

import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.snapshot.Geometry;

/**
 * A back seal ring, and the holes that its leakage returns through. Lengths are in m.
 *
 * @param seal the diameter of the ring
 * @param clearance radial
 * @param length of the seal's gap, along the axis
 */
public record Relief(double seal, int holes, double drill, double clearance, double length) {
    /** From this opening ratio on, the relief is at its greatest. */
    public static final double FULL = 5;

    private static final double HOLE_DISCHARGE = 0.7;

    /** The back seal and the holes of a pump, when new. There are none unless it has holes, their size and a seal. */
    public static Optional<Relief> of(MachineData pump, double outer) {
        Geometry shape = pump.geometry();
        Geometry.Holes holes = shape.reliefHoles();
        return shape.backSeal()
                .diameter()
                .or(shape.frontSeal()::diameter)
                .filter(seal -> holes.count().orElse(0) > 0 && holes.diameter().isPresent())
                .map(seal -> new Relief(
                        seal,
                        holes.count().orElseThrow(),
                        holes.diameter().orElseThrow(),
                        shape.backSeal()
                                .clearance()
                                .or(shape.frontSeal()::clearance)
                                .orElse(SealRing.usualClearance(
                                        shape.frontSeal().diameter().orElse(seal))),
                        Sizes.withOuter(pump, outer).of(Dimension.BACK_SEAL_LENGTH)));
    }

    /** The gap of the seal. */
    public SealRing ring() {
        return new SealRing(seal, clearance, length);
    }

    /** ko, the area of the holes over that of the gap. */
    public double openingRatio() {
        return holes * Math.PI * drill * drill / 4 / ring().area();
    }

    /** x: the share of the pressure that is lost across the holes, as two resistances in series. */
    public double lostInHoles(double openingRatio) {
        return 1 / (1 + Math.pow(openingRatio * HOLE_DISCHARGE / ring().discharge(), 2));
    }

    /** Through seal and holes, m³/s, under a head in m. */
    public double leakage(double head, double openingRatio) {
        return ring().leakage(head * (1 - lostInHoles(openingRatio)));
    }

    /** How much of the greatest relief an opening ratio gives: 0 without holes, and 1 from {@link #FULL} on. */
    public double effect(double openingRatio) {
        return Math.min(1, (1 - lostInHoles(openingRatio)) / (1 - lostInHoles(FULL)));
    }

    public Relief withSeal(double diameter) {
        return new Relief(diameter, holes, drill, clearance, length);
    }

    public Relief withHoles(int count, double diameter) {
        return new Relief(seal, count, diameter, clearance, length);
    }

    public Relief withClearance(double gap) {
        return new Relief(seal, holes, drill, gap, length);
    }
}
