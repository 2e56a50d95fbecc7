package org.pumpbench.geometry.solid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** The B-spline surface through rows of points. Its normal is (from row to row) × (along a row). */
public final class Patch extends Surface {
    private final List<List<Vertex>> rows;
    private final List<Curve> sides;

    /** All rows have the same number of points. */
    public Patch(List<List<Vertex>> rows) {
        this.rows = rows;
        int last = rows.get(0).size() - 1;
        sides = List.of(
                Curve.through(rows.stream().map(row -> row.get(0)).toList()),
                Curve.through(rows.get(rows.size() - 1)),
                Curve.through(rows.stream().map(row -> row.get(last)).toList()),
                Curve.through(rows.get(0)));
    }

    /** From a function of two shares, of which the first picks the row, with so many steps of each. */
    public static Patch of(BiFunction<Double, Double, Vertex> shape, int first, int second) {
        return new Patch(IntStream.rangeClosed(0, first)
                .mapToObj(row -> Curve.sample(share -> shape.apply((double) row / first, share), 0, 1, second))
                .toList());
    }

    /** Through the first points of all rows. */
    public Curve low() {
        return sides.get(0);
    }

    /** Through its last row. */
    public Curve end() {
        return sides.get(1);
    }

    /** Through the last points of all rows. */
    public Curve high() {
        return sides.get(2);
    }

    /** Through its first row. */
    public Curve start() {
        return sides.get(3);
    }

    /** With every point moved. */
    public Patch moved(UnaryOperator<Vertex> move) {
        return new Patch(
                rows.stream().map(row -> row.stream().map(move).toList()).toList());
    }

    /** Its points. */
    public List<List<Vertex>> rows() {
        return rows;
    }

    /** Whether it turns back on itself from one row to the next. */
    public boolean isFolded() {
        for (int row = 2; row < rows.size(); row++) {
            for (int at = 0; at < rows.get(0).size(); at++) {
                Vertex middle = rows.get(row - 1).get(at);
                if (middle.minus(rows.get(row - 2).get(at))
                                .dot(rows.get(row).get(at).minus(middle))
                        <= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    Coordinate locate(Vertex point, Curve edge) {
        double steps = edge.steps() * edge.roughly(point, Double.POSITIVE_INFINITY);
        return switch (sides.indexOf(edge)) {
            case 0 -> new Coordinate(steps, 0);
            case 1 -> new Coordinate(low().steps(), steps);
            case 2 -> new Coordinate(steps, end().steps());
            default -> new Coordinate(0, steps);
        };
    }

    /** The corner that is nearest to a point, if that lies on two sides. */
    Optional<Coordinate> corner(Vertex point, double within) {
        for (int row : new int[] {0, low().steps()}) {
            for (int at : new int[] {0, end().steps()}) {
                if (rows.get(row).get(at).distance(point) <= within) {
                    return Optional.of(new Coordinate(row, at));
                }
            }
        }
        return Optional.empty();
    }

    @Override
    Map<Coordinate, Vertex> lattice(List<Curve> edges) {
        Map<Coordinate, Vertex> inner = new LinkedHashMap<>();
        for (int row = 1; row < low().steps(); row++) {
            for (int at = 1; at < end().steps(); at++) {
                inner.put(new Coordinate(row, at), rows.get(row).get(at));
            }
        }
        return inner;
    }
}
