package org.pumpbench.ui.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.model.pump.PointCurve;

/** The points of all the curves of a set at one flow. */
record GridRow(double flow, Map<Quantity, DataPoint> points) {
    /** By rising flow. A flow that a curve repeats has a row for each time. */
    static List<GridRow> of(Optional<CurveSet> set) {
        Map<Double, List<GridRow>> byFlow = new TreeMap<>();
        for (PointCurve curve : set.<List<PointCurve>>map(CurveSet::getCurves).orElse(List.of())) {
            Quantity quantity = Curves.quantity(curve);
            for (DataPoint point : curve.getPoints()) {
                List<GridRow> rows = byFlow.computeIfAbsent(point.getFlow(), absent -> new ArrayList<>());
                if (rows.stream().allMatch(row -> row.points.containsKey(quantity))) {
                    rows.add(new GridRow(point.getFlow(), new EnumMap<>(Quantity.class)));
                }
                rows.stream()
                        .filter(row -> !row.points.containsKey(quantity))
                        .findFirst()
                        .orElseThrow()
                        .points
                        .put(quantity, point);
            }
        }
        return byFlow.values().stream().flatMap(List::stream).toList();
    }

    Optional<DataPoint> point(Quantity quantity) {
        return Optional.ofNullable(points.get(quantity));
    }

    /** Whether it has one of these points. */
    boolean hasAny(Collection<DataPoint> some) {
        return points.values().stream().anyMatch(some::contains);
    }
}
