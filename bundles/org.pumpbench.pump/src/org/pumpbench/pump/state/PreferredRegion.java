package org.pumpbench.pump.state;

import java.util.Optional;
import org.pumpbench.hydraulics.Performance;

/** Where a pump should run: 70 to 120 % of its best flow. */
public record PreferredRegion(double bestFlow) {
    private static final double LEAST_SHARE = 0.7;
    private static final double MOST_SHARE = 1.2;

    /** There is none where the efficiency is unknown, or still rises where its curve ends. */
    public static Optional<PreferredRegion> of(Performance curves) {
        return curves.bestEfficiency().filter(best -> !best.atEnd()).map(best -> new PreferredRegion(best.flow()));
    }

    /** Whether a flow, as a share of the best, is outside it. */
    public static boolean excludes(double share) {
        return share < LEAST_SHARE || share > MOST_SHARE;
    }

    /** Its least flow. */
    public double from() {
        return LEAST_SHARE * bestFlow;
    }

    /** Its greatest flow. */
    public double to() {
        return MOST_SHARE * bestFlow;
    }
}
