package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;

/** A catalogue's lines of equal efficiency, each as points of flow and head in their order. */
final class Contours {
    /** A point this close to a curve, as a share of its head, was digitised on it. */
    private static final double ON_CURVE = 0.01;

    /** Two findings of one level this close in flow, as a share of the curve's range, are one. */
    private static final double SAME = 0.08;

    private final Map<Double, List<CurvePoint>> lines = new TreeMap<>();

    void add(double level, CurvePoint point) {
        lines.computeIfAbsent(level, absent -> new ArrayList<>()).add(point);
    }

    /** The efficiency along a head curve. */
    List<CurvePoint> along(Curve head) {
        List<CurvePoint> found = new ArrayList<>();
        double reach = SAME * head.maxFlow();
        lines.forEach((level, line) -> {
            ToDoubleFunction<CurvePoint> above = point -> point.value() / head.at(point.flow()) - 1;
            List<Double> flows = new ArrayList<>(line.stream()
                    .filter(point -> Math.abs(above.applyAsDouble(point)) < ON_CURVE)
                    .sorted(Comparator.comparingDouble(point -> Math.abs(above.applyAsDouble(point))))
                    .map(CurvePoint::flow)
                    .toList());
            for (int i = 1; i < line.size(); i++) {
                double before = above.applyAsDouble(line.get(i - 1));
                double after = above.applyAsDouble(line.get(i));
                double step = line.get(i).flow() - line.get(i - 1).flow();
                // A long step leads from one branch of the contour to the other, and crosses nothing.
                if (before * after < 0 && Math.abs(step) < 2 * reach) {
                    flows.add(line.get(i - 1).flow() + step * before / (before - after));
                }
            }
            flows.stream().filter(head::covers).forEach(flow -> {
                if (found.stream()
                        .noneMatch(other -> other.value() == level && Math.abs(other.flow() - flow) < reach)) {
                    found.add(new CurvePoint(flow, level));
                }
            });
        });
        return found;
    }
}
