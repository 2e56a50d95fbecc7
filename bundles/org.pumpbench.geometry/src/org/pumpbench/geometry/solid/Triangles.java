package org.pumpbench.geometry.solid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/** The Delaunay triangles of a polygon, to which points inside it can be added. JTS makes the first ones, but takes no such points. */
final class Triangles {
    /** A point is left out if it is nearer to the outline than this share of the height of its triangle. */
    private static final double CLEAR = 0.1;

    private final Envelope box;
    private final IndexedPointInAreaLocator area;

    /** Three for each triangle, anticlockwise. The side with the same index runs from that corner to the next. */
    private final List<Coordinate> corners = new ArrayList<>();

    /** For each side, the same side in the triangle beyond it, or −1 on the outline. */
    private final List<Integer> twins = new ArrayList<>();

    Triangles(Polygon figure) {
        box = figure.getEnvelopeInternal();
        area = new IndexedPointInAreaLocator(figure);
        for (Tri first : new PolygonTriangulator(figure).getTriangles()) {
            boolean anticlockwise =
                    Orientation.index(first.getCoordinate(0), first.getCoordinate(1), first.getCoordinate(2)) > 0;
            add(
                    first.getCoordinate(0),
                    first.getCoordinate(anticlockwise ? 1 : 2),
                    first.getCoordinate(anticlockwise ? 2 : 1));
        }
        Map<List<Coordinate>, Integer> sides = new HashMap<>();
        Deque<Integer> doubtful = new ArrayDeque<>();
        for (int side = 0; side < corners.size(); side++) {
            sides.put(List.of(corners.get(side), corners.get(next(side))), side);
            link(side, sides.getOrDefault(List.of(corners.get(next(side)), corners.get(side)), -1));
            doubtful.add(side);
        }
        flip(doubtful);
    }

    /** Adds a point, unless it is outside or too near the outline. */
    void insert(Coordinate point) {
        if (!box.contains(point) || area.locate(point) != Location.INTERIOR) {
            return;
        }
        for (int first = corners.size() - 3; first >= 0; first -= 3) {
            if (left(first, point) >= 0 && left(first + 1, point) >= 0 && left(first + 2, point) >= 0) {
                if (isClear(first, point)) {
                    split(first, point);
                }
                return;
            }
        }
    }

    List<Coordinate[]> all() {
        return IntStream.range(0, corners.size() / 3)
                .mapToObj(index -> corners.subList(3 * index, 3 * index + 3).toArray(Coordinate[]::new))
                .toList();
    }

    private boolean isClear(int first, Coordinate point) {
        for (int side = first; side < first + 3; side++) {
            Coordinate from = corners.get(side);
            Coordinate to = corners.get(next(side));
            double room = CLEAR * Math.min(from.distance(to), from.distance(corners.get(next(next(side)))));
            if (point.distance(from) < room || twins.get(side) < 0 && left(side, point) < room * from.distance(to)) {
                return false;
            }
        }
        return true;
    }

    private void split(int first, Coordinate point) {
        int second = corners.size();
        int third = second + 3;
        add(corners.get(first + 1), corners.get(first + 2), point);
        add(corners.get(first + 2), corners.get(first), point);
        corners.set(first + 2, point);
        link(second, twins.get(first + 1));
        link(third, twins.get(first + 2));
        link(first + 1, second + 2);
        link(second + 1, third + 2);
        link(third + 1, first + 2);
        flip(new ArrayDeque<>(List.of(first, second, third)));
    }

    /** Lawson's rule: a side gives way to the other diagonal where the two angles that face it add up to over 180°. */
    private void flip(Deque<Integer> doubtful) {
        while (!doubtful.isEmpty()) {
            int side = doubtful.pop();
            int twin = twins.get(side);
            if (twin >= 0 && facing(side) + facing(twin) > Math.PI + 1e-6) {
                int before = next(next(side));
                int beyond = next(next(twin));
                int outsideBefore = twins.get(before);
                int outsideBeyond = twins.get(beyond);
                corners.set(side, corners.get(beyond));
                corners.set(twin, corners.get(before));
                link(side, outsideBeyond);
                link(twin, outsideBefore);
                link(before, beyond);
                doubtful.addAll(List.of(side, next(side), twin, next(twin)));
            }
        }
    }

    private double facing(int side) {
        Coordinate apex = corners.get(next(next(side)));
        Coordinate from = corners.get(side);
        Coordinate to = corners.get(next(side));
        return Math.atan2(
                Math.abs(left(side, apex)), (from.x - apex.x) * (to.x - apex.x) + (from.y - apex.y) * (to.y - apex.y));
    }

    /** Twice the area between a side and a point, positive on its left. */
    private double left(int side, Coordinate point) {
        Coordinate from = corners.get(side);
        Coordinate to = corners.get(next(side));
        return (from.x - point.x) * (to.y - point.y) - (from.y - point.y) * (to.x - point.x);
    }

    private void add(Coordinate a, Coordinate b, Coordinate c) {
        corners.addAll(List.of(a, b, c));
        twins.addAll(List.of(-1, -1, -1));
    }

    private void link(int side, int twin) {
        twins.set(side, twin);
        if (twin >= 0) {
            twins.set(twin, side);
        }
    }

    private static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }
}
