package org.pumpbench.thrust;

import java.util.stream.IntStream;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/** What relief holes cost: the flow that leaks through them, and the head and the efficiency that this takes. */
record Price(Unrelieved plain, Relief relief) {
    /** The measured table, which was taken at this clearance. */
    static final double TESTED_CLEARANCE = 0.00029;

    static final double LEAST_NS = 68.3;
    static final double MOST_NS = 97.0;

    private static final double[] NS = {LEAST_NS, 89.5, MOST_NS};
    private static final double[] LEAST_HEAD = {0.046, 0.043, 0.022};
    private static final double[] MOST_HEAD = {0.129, 0.062, 0.040};
    private static final double[] EFFICIENCY = {0.075, 0.035, 0.030};

    /** Beyond this the scaling of the table means nothing. */
    private static final double MOST_LOSS = 0.5;

    /** Through one impeller, at the nominal point. */
    double leakage() {
        double pressure = Math.max(0, plain.pressure(plain.pump().flow(), relief.seal()))
                * (1 - relief.lostInHoles(relief.openingRatio()));
        return relief.discharge()
                * relief.gapArea()
                * Math.sqrt(2 * pressure / plain.pump().density());
    }

    double leastTableHeadLoss() {
        return table(LEAST_HEAD);
    }

    double mostTableHeadLoss() {
        return table(MOST_HEAD);
    }

    double tableEfficiencyLoss() {
        return table(EFFICIENCY);
    }

    /** The middle of the table's range, scaled by the leakage. */
    double headLoss() {
        return Math.min(MOST_LOSS, scale() * (leastTableHeadLoss() + mostTableHeadLoss()) / 2);
    }

    /** In points of efficiency, scaled by the leakage. */
    double efficiencyLoss() {
        return Math.min(MOST_LOSS, scale() * tableEfficiencyLoss());
    }

    /** The curves with the holes. */
    Performance corrected() {
        Performance curves = plain.pump().curves();
        Performance.Builder corrected = curves.withoutCurves()
                .origin(Origin.ESTIMATED)
                .curve(Quantity.HEAD, curves.head().scaled(1, 1 - headLoss()));
        curves.bestEfficiency()
                .ifPresent(best -> corrected.curve(
                        Quantity.POWER,
                        curves.curve(Quantity.POWER)
                                .orElseThrow()
                                .scaled(
                                        1,
                                        (1 - headLoss())
                                                / Math.max(1 - MOST_LOSS, 1 - efficiencyLoss() / best.efficiency()))));
        curves.curve(Quantity.NPSHR).ifPresent(curve -> corrected.curve(Quantity.NPSHR, curve));
        return corrected.build();
    }

    /** The leakage, over that of the same seal as it was tested: at the table's clearance and with full relief. */
    private double scale() {
        Relief tested = relief.withClearance(TESTED_CLEARANCE);
        return passing(relief, relief.openingRatio()) / passing(tested, Math.max(Relief.FULL, tested.openingRatio()));
    }

    private static double passing(Relief relief, double openingRatio) {
        return relief.discharge() * relief.gapArea() * Math.sqrt(1 - relief.lostInHoles(openingRatio));
    }

    private double table(double[] column) {
        Curve line = new Fit(
                        IntStream.range(0, NS.length)
                                .mapToObj(row -> new CurvePoint(NS[row], column[row]))
                                .toList(),
                        FitMethod.SEGMENTS)
                .curve();
        return line.at(Math.max(LEAST_NS, Math.min(MOST_NS, plain.pump().ns())));
    }
}
