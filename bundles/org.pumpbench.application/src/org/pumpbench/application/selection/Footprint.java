package org.pumpbench.application.selection;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Drawing;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/**
 * The duties that one pump meets inside its preferred region, from its full impeller to its deepest trim. It is a mesh in the common
 * logarithms of flow and head, with a row for each of some diameters. Immutable.
 */
public final class Footprint {
    private static final int ROWS = 5;
    private static final int COLUMNS = 6;

    private final Node[][] mesh;
    private final List<Drawing.Spot> outline = new ArrayList<>();
    private final Rectangle2D bounds;

    /** @param efficiency NaN where it is not known */
    private record Node(double x, double y, double efficiency) {}

    private Footprint(Node[][] mesh) {
        this.mesh = mesh;
        List<Node> rim = new ArrayList<>(List.of(mesh[0]));
        for (int row = 1; row < ROWS; row++) {
            rim.add(mesh[row][COLUMNS - 1]);
        }
        for (int column = COLUMNS - 2; column >= 0; column--) {
            rim.add(mesh[ROWS - 1][column]);
        }
        for (int row = ROWS - 2; row > 0; row--) {
            rim.add(mesh[row][0]);
        }
        Rectangle2D box = new Rectangle2D.Double(mesh[0][0].x, mesh[0][0].y, 0, 0);
        for (Node node : rim) {
            outline.add(new Drawing.Spot(node.x, node.y));
            box.add(node.x, node.y);
        }
        bounds = box;
    }

    /** By the pump's own trimming law, as Selection cuts it. There is none for a pump that cannot be trimmed. */
    public static Optional<Footprint> of(RangeMember member) throws AnalysisException {
        Optional<Double> full = member.state().fullDiameter();
        Node[][] mesh = new Node[ROWS][COLUMNS];
        for (int row = 0; row < ROWS; row++) {
            if (full.isEmpty()) {
                return Optional.empty();
            }
            Performance curves = member.state()
                    .trimmedTo(full.get() * (1 - (1 - member.leastRatio()) * row / (ROWS - 1)))
                    .curves();
            List<Double> region = RangeMember.region(curves);
            for (int column = 0; column < COLUMNS; column++) {
                double flow = region.get(0) + (region.get(1) - region.get(0)) * column / (COLUMNS - 1);
                double head = curves.head().at(flow);
                if (!(head > 0 && flow > 0)) {
                    return Optional.empty();
                }
                mesh[row][column] = new Node(
                        Math.log10(flow),
                        Math.log10(head),
                        curves.curve(Quantity.EFFICIENCY)
                                .filter(curve -> curve.covers(flow))
                                .map(curve -> curve.at(flow))
                                .orElse(Double.NaN));
            }
        }
        return Optional.of(new Footprint(mesh));
    }

    /** That of a pump of the same shape whose anchor lies elsewhere. */
    public Footprint moved(Drawing.Spot from, Drawing.Spot to) {
        Node[][] moved = new Node[ROWS][COLUMNS];
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                Node node = mesh[row][column];
                moved[row][column] = new Node(node.x + to.x() - from.x(), node.y + to.y() - from.y(), node.efficiency);
            }
        }
        return new Footprint(moved);
    }

    public List<Drawing.Spot> outline() {
        return outline;
    }

    public boolean touches(Rectangle2D box) {
        return bounds.intersects(box);
    }

    public Drawing.Spot centre() {
        return new Drawing.Spot(mesh[ROWS / 2][COLUMNS / 2].x, mesh[ROWS / 2][COLUMNS / 2].y);
    }

    /** The least and the greatest x that it reaches at a height. The first is the greater if it is not there. */
    public double[] across(double y) {
        double[] ends = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int index = 0; index < outline.size() && y >= bounds.getMinY() && y <= bounds.getMaxY(); index++) {
            Drawing.Spot one = outline.get(index);
            Drawing.Spot next = outline.get((index + 1) % outline.size());
            if (one.y() > y != next.y() > y) {
                double x = one.x() + (next.x() - one.x()) * (y - one.y()) / (next.y() - one.y());
                ends[0] = Math.min(ends[0], x);
                ends[1] = Math.max(ends[1], x);
            }
        }
        return ends;
    }

    /** The efficiency at a duty that it covers, which is NaN if that is not known. */
    public OptionalDouble at(double x, double y) {
        for (int row = 1; row < ROWS && bounds.contains(x, y); row++) {
            for (int column = 1; column < COLUMNS; column++) {
                for (Node third : List.of(mesh[row][column - 1], mesh[row - 1][column])) {
                    OptionalDouble found = within(mesh[row - 1][column - 1], mesh[row][column], third, x, y);
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static OptionalDouble within(Node a, Node b, Node c, double x, double y) {
        double area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
        double ofB = ((x - a.x) * (c.y - a.y) - (c.x - a.x) * (y - a.y)) / area;
        double ofC = ((b.x - a.x) * (y - a.y) - (x - a.x) * (b.y - a.y)) / area;
        return ofB >= -1e-9 && ofC >= -1e-9 && ofB + ofC <= 1 + 1e-9
                ? OptionalDouble.of(
                        a.efficiency + ofB * (b.efficiency - a.efficiency) + ofC * (c.efficiency - a.efficiency))
                : OptionalDouble.empty();
    }
}
