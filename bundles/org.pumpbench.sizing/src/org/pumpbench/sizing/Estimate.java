package org.pumpbench.sizing;

import org.pumpbench.api.CurveChart;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/**
 * Curves of assumed shape through a shut-off head and a best point.
 *
 * @param straight the share of the fall of head that is linear in the flow; the rest goes with its square
 */
record Estimate(double flow, double head, double shutOff, double efficiency, double straight) {
    /** They end at this multiple of the design flow. */
    private static final double RUN_OUT = 1.35;

    Performance curves(double diameter, double speed) {
        Curve heads = new Curve(
                0, RUN_OUT, share -> shutOff - (shutOff - head) * share * (straight + (1 - straight) * share));
        Curve power = new Curve(
                0,
                RUN_OUT,
                share -> Physics.WATER_DENSITY * Physics.G * flow * heads.at(share) / (efficiency * (2 - share)));
        return Performance.builder()
                .origin(Origin.ESTIMATED)
                .diameter(diameter)
                .speed(speed)
                .curve(Quantity.HEAD, heads.scaled(flow, 1))
                .curve(Quantity.POWER, power.scaled(flow, 1))
                .build();
    }
    /** The chart, the table and the step of the curves that a pump has from it. */
    void add(MachineData pump, Request request, Result.Builder result) {
        Performance curves = pump.curves().get(0);
        result.add(new CurveChart(pump)
                        .curves(curves, Series.Style.DASHED, "", series -> series.named("Estimate"))
                        .duty(pump.duties().get(0), curves)
                        .plot("Curves"))
                .add(pump, curves)
                .add(new Step(
                        "Estimated curves",
                        "H = H0 − (H0 − Hd)" + (straight > 0 ? "(q + q²)/2" : " q²")
                                + ", η = ηd q (2 − q), with q = Q/Qd",
                        "H0 = " + request.format(Measure.HEAD, shutOff) + ", ηd = "
                                + request.format(Measure.FRACTION, efficiency),
                        "Assumed shapes through the shut-off head and the design point."));
    }
}
