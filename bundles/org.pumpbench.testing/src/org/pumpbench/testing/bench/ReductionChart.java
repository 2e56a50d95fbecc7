package org.pumpbench.testing.bench;

import java.util.List;
import java.util.function.BiConsumer;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.bench.Point;
import org.pumpbench.pump.bench.Reduction;

/** The points of a test on its curves. */
public final class ReductionChart {
    private ReductionChart() {}
    /** Points that are left out are grey, and those out of line are marked. */
    public static CurveChart of(MachineData pump, Reduction reduction) {
        CurveChart chart = new CurveChart(pump);
        reduction
                .curves()
                .ifPresent(curves -> chart.curves(curves, Series.Style.LINE, "", series -> series.named("Measured")));
        for (Point point : reduction.points()) {
            boolean odd = reduction.isOutOfLine(point);
            BiConsumer<Quantity, Double> mark = (quantity, value) -> chart.add(
                    quantity,
                    Series.of(
                                    odd ? Series.Style.MARKER : Series.Style.POINTS,
                                    List.of(new CurvePoint(point.flow(), value)))
                            .coloured(odd ? 1 : reduction.onCurve().contains(point) ? 0 : Series.GREY)
                            .named(odd ? "Out of line" : point.used() ? "" : "Left out")
                            .tagged(odd && quantity == Quantity.HEAD ? String.valueOf(point.row()) : ""));
            mark.accept(Quantity.HEAD, point.head());
            if (!reduction.isWireToWater()) {
                point.power().ifPresent(power -> mark.accept(Quantity.POWER, power));
                point.efficiency().ifPresent(efficiency -> mark.accept(Quantity.EFFICIENCY, efficiency));
            }
        }
        return chart;
    }
}
