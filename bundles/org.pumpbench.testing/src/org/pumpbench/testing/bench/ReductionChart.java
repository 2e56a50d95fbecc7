package org.pumpbench.testing.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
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
        Map<String, List<Point>> groups = reduction.points().stream()
                .collect(Collectors.groupingBy(
                        point -> reduction.isOutOfLine(point)
                                ? "row " + point.row()
                                : point.used() + " " + reduction.isOnCurve(point),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Point> alike : groups.values()) {
            add(chart, reduction, alike, Quantity.HEAD, point -> Optional.of(point.head()));
            if (!reduction.isWireToWater()) {
                add(chart, reduction, alike, Quantity.POWER, Point::power);
                add(chart, reduction, alike, Quantity.EFFICIENCY, Point::efficiency);
            }
        }
        return chart;
    }

    private static void add(
            CurveChart chart,
            Reduction reduction,
            List<Point> alike,
            Quantity quantity,
            Function<Point, Optional<Double>> value) {
        Point first = alike.get(0);
        boolean odd = reduction.isOutOfLine(first);
        List<CurvePoint> points = alike.stream()
                .flatMap(point -> value.apply(point).map(known -> new CurvePoint(point.flow(), known)).stream())
                .toList();
        if (!points.isEmpty()) {
            chart.add(
                    quantity,
                    Series.of(odd ? Series.Style.MARKER : Series.Style.POINTS, points)
                            .coloured(odd ? 1 : reduction.isOnCurve(first) ? 0 : Series.GREY)
                            .named(odd ? "Out of line" : first.used() ? "" : "Left out")
                            .tagged(odd && quantity == Quantity.HEAD ? String.valueOf(first.row()) : ""));
        }
    }
}
