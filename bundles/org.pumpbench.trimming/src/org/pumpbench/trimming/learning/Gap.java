package org.pumpbench.trimming.learning;

import java.util.List;
import org.pumpbench.hydraulics.Performance;

/**
 * Where a diameter lies among the known ones, in depths of cut.
 *
 * @param from the index of the known diameter that it is measured from
 * @param width to the next smaller one; infinite where it is not between two
 */
record Gap(int from, double depth, double width) {
    private static final double SAME = 1e-9;

    /** @param known one or more, from the largest down */
    static Gap of(List<Performance> known, double diameter) {
        int from = 0;
        while (from + 1 < known.size() && known.get(from + 1).diameter().orElseThrow() >= diameter * (1 - SAME)) {
            from++;
        }
        double depth = Math.log(known.get(from).diameter().orElseThrow() / diameter);
        return new Gap(
                from,
                Math.abs(depth) < SAME ? 0 : Math.abs(depth),
                from + 1 < known.size() && depth > -SAME
                        ? Family.depth(known.get(from), known.get(from + 1))
                        : Double.POSITIVE_INFINITY);
    }

    boolean isOpen() {
        return Double.isInfinite(width);
    }

    /** The covariance of a random walk that is tied down at the known diameters. */
    double walk(Gap other) {
        return from == other.from ? Math.max(0, Math.min(depth, other.depth) - depth * other.depth / width) : 0;
    }
}
