package org.pumpbench.geometry.impeller;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.pumpbench.geometry.solid.Place;

/** The length along a line whose parameter ends at 1, and the way back from a length to the parameter. */
final class Lengths {
    private final double start;
    private final double[] sums;

    Lengths(DoubleFunction<Place> line, double start, int steps) {
        this.start = start;
        sums = new double[steps + 1];
        Place last = line.apply(start);
        for (int step = 1; step <= steps; step++) {
            Place next = line.apply(start + (1 - start) * step / steps);
            sums[step] = sums[step - 1] + last.distance(next);
            last = next;
        }
    }

    double total() {
        return sums[sums.length - 1];
    }
    /** For a share of the length, which may be a little below 0. */
    double parameter(double share) {
        if (share >= 1) {
            return 1;
        }
        int found = Arrays.binarySearch(sums, share * total());
        int step = Math.max(0, Math.min(sums.length - 2, found >= 0 ? found : -found - 2));
        return start
                + (1 - start)
                        * (step + (share * total() - sums[step]) / (sums[step + 1] - sums[step]))
                        / (sums.length - 1);
    }

    /** The share of the length at a share of the parameter's range. */
    double share(double ofRange) {
        double place = ofRange * (sums.length - 1);
        int step = Math.max(0, Math.min(sums.length - 2, (int) place));
        return (sums[step] + (place - step) * (sums[step + 1] - sums[step])) / total();
    }
}
