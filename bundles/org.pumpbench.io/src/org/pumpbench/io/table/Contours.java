package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;

/** A catalogue's lines of equal efficiency, each as points of flow and head in their order. */
public final class Contours {
    /** A point this close to a curve, as a share of its head, was digitised on it. */
    private static final double ON_CURVE = 0.01;

    /** The same for a mark, which is clicked by hand. */
    private static final double NEAR_CURVE = 0.04;

    /** Two findings of one level this close in flow, as a share of the curve's range, are one. */
    private static final double SAME = 0.08;

    private final List<Line> lines = new ArrayList<>();

    /** @param marks whether its points each stand alone on a head curve */
    private record Line(double level, List<CurvePoint> points, boolean marks) {}

    /** Goes on with the line of a level. */
    void add(double level, CurvePoint point) {
        if (lines.isEmpty() || lines.get(lines.size() - 1).level != level) {
            lines.add(new Line(level, new ArrayList<>(), false));
        }
        lines.get(lines.size() - 1).points.add(point);
    }

    /** Adds a whole contour, or marks of one efficiency along the head curves. */
    public void add(double level, List<CurvePoint> points, boolean marks) {
        lines.add(new Line(level, List.copyOf(points), marks));
    }

    /** The efficiency along a head curve. A mark belongs to the nearest of it and the other diameters' curves. */
    public List<CurvePoint> along(Curve head, List<Curve> others) {
        List<CurvePoint> found = new ArrayList<>();
        double reach = SAME * head.maxFlow();
        lines.forEach(each -> {
            double level = each.level;
            List<CurvePoint> line = each.points;
            ToDoubleFunction<CurvePoint> above = point -> point.value() / head.at(point.flow()) - 1;
            List<Double> flows = new ArrayList<>();
            for (int i = 1; i < line.size() && !each.marks; i++) {
                double before = above.applyAsDouble(line.get(i - 1));
                double after = above.applyAsDouble(line.get(i));
                double step = line.get(i).flow() - line.get(i - 1).flow();
                // A long step leads from one branch of the contour to the other, and crosses nothing.
                if (before * after < 0 && Math.abs(step) < 2 * reach) {
                    flows.add(line.get(i - 1).flow() + step * before / (before - after));
                }
            }
            line.stream()
                    .filter(point -> Math.abs(above.applyAsDouble(point)) < (each.marks ? NEAR_CURVE : ON_CURVE))
                    .filter(point -> others.stream()
                            .noneMatch(other -> other.covers(point.flow())
                                    && Math.abs(other.at(point.flow()) - point.value())
                                            < Math.abs(head.at(point.flow()) - point.value())))
                    .sorted(Comparator.comparingDouble(point -> Math.abs(above.applyAsDouble(point))))
                    .forEach(point -> flows.add(point.flow()));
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
