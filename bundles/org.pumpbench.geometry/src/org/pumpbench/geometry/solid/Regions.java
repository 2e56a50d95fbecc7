package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Finds the faces on one surface. Its edges divide its map into regions, and a region is a face if the edges wind round it once. */
final class Regions {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Surface surface;
    private final double same;
    private final Map<Edge, Line> lines = new LinkedHashMap<>();
    private final Map<Vertex, Coordinate> places = new HashMap<>();
    private final List<Curve> curves = new ArrayList<>();
    private final Map<Coordinate, Vertex> lattice = new LinkedHashMap<>();

    /** An edge in the map, with how often faces run through it forwards, less how often backwards. */
    private record Line(Coordinate[] places, int count, boolean seam) {}

    Regions(Surface surface, double same) {
        this.surface = surface;
        this.same = same;
    }

    void add(Face.Step step, Shell.Use use) {
        Line known = lines.computeIfAbsent(
                step.edge(),
                edge -> new Line(
                        edge.points().stream()
                                .map(point -> places.computeIfAbsent(point, key -> locate(key, use.curve())))
                                .toArray(Coordinate[]::new),
                        0,
                        false));
        lines.put(
                step.edge(),
                new Line(
                        known.places,
                        known.count + (step.forwards() ? use.sign() : -use.sign()),
                        known.seam || use.sign() == 0));
        if (use.sign() != 0) {
            curves.add(use.curve());
        }
    }

    List<Face> faces() throws Unsound {
        Polygonizer regions = new Polygonizer();
        Map<List<Coordinate>, Face.Step> starts = new HashMap<>();
        Map<Coordinate, Vertex> points = new HashMap<>();
        places.forEach((point, place) -> points.put(place, point));
        lines.forEach((edge, line) -> {
            if (line.count != 0 || line.seam) {
                Coordinate[] along = line.places;
                regions.add((Geometry) FACTORY.createLineString(along));
                starts.put(List.of(along[0], along[1]), new Face.Step(edge, true));
                starts.put(List.of(along[along.length - 1], along[along.length - 2]), new Face.Step(edge, false));
            }
        });
        List<Face> faces = new ArrayList<>();
        for (Object region : regions.getPolygons()) {
            Polygon figure = (Polygon) region;
            int sign = winding(figure.getInteriorPoint().getCoordinate());
            if (Math.abs(sign) > 1) {
                throw new Unsound("two of its parts overlap");
            }
            if (sign != 0) {
                List<List<Face.Step>> loops = new ArrayList<>();
                loops.add(loop(figure.getExteriorRing(), sign > 0, starts));
                for (int hole = 0; hole < figure.getNumInteriorRing(); hole++) {
                    loops.add(loop(figure.getInteriorRingN(hole), sign < 0, starts));
                }
                faces.add(new Face(surface, sign, loops, figure, points, this::lattice));
            }
        }
        return faces;
    }

    private synchronized Map<Coordinate, Vertex> lattice() {
        if (lattice.isEmpty()) {
            lattice.putAll(surface.lattice(curves));
        }
        return lattice;
    }

    private Coordinate locate(Vertex point, Curve curve) {
        return (surface instanceof Patch patch ? patch.corner(point, same) : Optional.<Coordinate>empty())
                .orElseGet(() -> surface.locate(point, curve));
    }

    private static List<Face.Step> loop(
            LinearRing ring, boolean anticlockwise, Map<List<Coordinate>, Face.Step> starts) {
        Coordinate[] around =
                (Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse()).getCoordinates();
        return IntStream.range(1, around.length)
                .mapToObj(index -> List.of(around[index - 1], around[index]))
                .filter(starts::containsKey)
                .map(starts::get)
                .toList();
    }

    /** How often the edges run anticlockwise round a place. */
    private int winding(Coordinate place) {
        int sum = 0;
        for (Line line : lines.values()) {
            for (int index = 1; line.count != 0 && index < line.places.length; index++) {
                Coordinate from = line.places[index - 1];
                Coordinate to = line.places[index];
                int way = from.y <= place.y ? 1 : -1;
                if (from.y <= place.y != to.y <= place.y && Orientation.index(from, to, place) == way) {
                    sum += way * line.count;
                }
            }
        }
        return sum;
    }
}
