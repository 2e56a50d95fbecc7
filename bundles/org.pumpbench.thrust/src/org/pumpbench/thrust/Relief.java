package org.pumpbench.thrust;

/**
 * A back seal and holes.
 *
 * @param clearance radial
 * @param length of the seal's gap, along the axis
 */
record Relief(double seal, int holes, double drill, double clearance, double length) {
    /** From this opening ratio on, the relief is at its greatest. */
    static final double FULL = 5;

    private static final double ENTRY_LOSS = 1.3;
    private static final double FRICTION = 0.04;
    private static final double HOLE_DISCHARGE = 0.7;

    /** ko. */
    double openingRatio() {
        return holes * Unrelieved.area(drill) / gapArea();
    }

    double gapArea() {
        return Math.PI * seal * clearance;
    }

    /** μ of the seal. */
    double discharge() {
        return 1 / Math.sqrt(ENTRY_LOSS + FRICTION * length / (2 * clearance));
    }

    /** x: the share of the pressure that is lost across the holes, as two resistances in series. */
    double lostInHoles(double openingRatio) {
        return 1 / (1 + Math.pow(openingRatio * HOLE_DISCHARGE / discharge(), 2));
    }

    /** How much of the greatest relief an opening ratio gives: 0 without holes, and 1 from {@link #FULL} on. */
    double effect(double openingRatio) {
        return Math.min(1, (1 - lostInHoles(openingRatio)) / (1 - lostInHoles(FULL)));
    }

    Relief withSeal(double diameter) {
        return new Relief(diameter, holes, drill, clearance, length);
    }

    Relief withHoles(int count, double diameter) {
        return new Relief(seal, count, diameter, clearance, length);
    }

    Relief withClearance(double gap) {
        return new Relief(seal, holes, drill, gap, length);
    }
}
