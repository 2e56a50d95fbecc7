package org.pumpbench.pump.loads;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Numbers;

/** The head and the efficiency that relief holes cost a pump of a specific speed ns. */
public record HoleLosses(double ns, Relief relief) {
    /** The measured table, which was taken at this clearance. */
    private static final double TESTED_CLEARANCE = 0.00029;

    private static final double LEAST_NS = 68.3;
    private static final double MOST_NS = 97.0;

    private static final double[] NS = {LEAST_NS, 89.5, MOST_NS};
    private static final double[] LEAST_HEAD = {0.046, 0.043, 0.022};
    private static final double[] MOST_HEAD = {0.129, 0.062, 0.040};
    private static final double[] EFFICIENCY = {0.075, 0.035, 0.030};

    /** Beyond this the scaling of the table means nothing. */
    private static final double MOST_LOSS = 0.5;

    public double leastTableHeadLoss() {
        return table(LEAST_HEAD);
    }

    public double mostTableHeadLoss() {
        return table(MOST_HEAD);
    }

    public double tableEfficiencyLoss() {
        return table(EFFICIENCY);
    }

    /** The middle of the table's range, scaled by the leakage. */
    public double headLoss() {
        return Math.min(MOST_LOSS, scale() * (leastTableHeadLoss() + mostTableHeadLoss()) / 2);
    }

    /** In points of efficiency, scaled by the leakage. */
    public double efficiencyLoss() {
        return Math.min(MOST_LOSS, scale() * tableEfficiencyLoss());
    }

    /** A warning if ns is outside the table. */
    public Optional<Finding> doubt() {
        return Optional.of(Finding.warning(
                        "The losses of relief holes were measured for ns 68.3 to 97, and this pump has ns "
                                + Numbers.rounded(ns, 3) + ". Those at the nearer end are used, and are likely "
                                + (ns < LEAST_NS ? "too low" : "too high") + "; test the pump."))
                .filter(finding -> ns < LEAST_NS - 0.05 || ns > MOST_NS + 0.05);
    }

    /** The curves with other losses in place of those that they have. Either may be none. */
    public static Performance exchange(Performance curves, Optional<HoleLosses> had, Optional<HoleLosses> has) {
        double head = (1 - has.map(HoleLosses::headLoss).orElse(0.0))
                / (1 - had.map(HoleLosses::headLoss).orElse(0.0));
        double points = has.map(HoleLosses::efficiencyLoss).orElse(0.0)
                - had.map(HoleLosses::efficiencyLoss).orElse(0.0);
        Performance.Builder corrected = curves.withoutCurves()
                .origin(Origin.ESTIMATED)
                .curve(Quantity.HEAD, curves.head().scaled(1, head));
        curves.bestEfficiency()
                .ifPresent(best -> corrected.curve(
                        Quantity.POWER,
                        curves.curve(Quantity.POWER)
                                .orElseThrow()
                                .scaled(1, head / Math.max(1 - MOST_LOSS, 1 - points / best.efficiency()))));
        curves.curve(Quantity.NPSHR).ifPresent(curve -> corrected.curve(Quantity.NPSHR, curve));
        return corrected.build();
    }

    /** The leakage, over that of the same seal as it was tested: at the table's clearance and with full relief. */
    private double scale() {
        Relief tested = relief.withClearance(TESTED_CLEARANCE);
        return relief.leakage(1, relief.openingRatio())
                / tested.leakage(1, Math.max(Relief.FULL, tested.openingRatio()));
    }

    private double table(double[] column) {
        Curve line = new Fit(
                        IntStream.range(0, NS.length)
                                .mapToObj(row -> new CurvePoint(NS[row], column[row]))
                                .toList(),
                        FitMethod.SEGMENTS)
                .curve();
        return line.at(Math.max(LEAST_NS, Math.min(MOST_NS, ns)));
    }
}
