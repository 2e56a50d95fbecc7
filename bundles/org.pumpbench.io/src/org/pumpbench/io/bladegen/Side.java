package org.pumpbench.io.bladegen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.pumpbench.geometry.impeller.Wall;
import org.pumpbench.geometry.solid.Place;

/**
 * The hub or the shroud of a BladeGen geometry, with x along the axis and y as the radius, in mm.
 *
 * @param leading how far along the wall the blade starts
 * @param trailing where it ends
 */
record Side(Trace trace, LengthIndexedLine wall, double leading, double trailing) {
    private static final int SAMPLES = 40;

    /** A wall still runs along the axis while its radius is within this share of that at the inlet. */
    private static final double AXIAL = 1e-4;

    /**
     * How near one of the product's walls comes to it.
     *
     * @param miss the greatest distance
     */
    record Likeness(double axialShare, double radialShare, double edgeShare, double miss) {}

    static Side of(Trace trace, Coordinate leading, Coordinate trailing) {
        LengthIndexedLine wall = new LengthIndexedLine(trace.line());
        return new Side(trace, wall, wall.project(leading), wall.project(trailing));
    }

    Coordinate at(double length) {
        return wall.extractPoint(length);
    }

    /** Where it leaves the axial direction, or where the blade starts if that is earlier. */
    Coordinate eye() {
        double radius = trace.first().y;
        Coordinate straight = trace.points().stream()
                .takeWhile(point -> Math.abs(point.y - radius) <= AXIAL * at(trailing).y)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return new Coordinate(at(Math.min(leading, wall.project(straight))).x, radius);
    }

    /** m, the length of the blade in the meridional section. */
    double length() {
        return trailing - leading;
    }

    /** @param eye the place of the eye on the axis */
    Likeness likeness(double eye) {
        double sign = Math.signum(at(trailing).x - eye);
        Function<Coordinate, Place> place = point -> new Place(point.y, sign * (eye - point.x));
        double start = wall.project(new Coordinate(eye, eye().y));
        List<Coordinate> own = IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(step -> place.apply(at(start + (trailing - start) * step / SAMPLES)))
                .map(point -> new Coordinate(point.z(), point.r()))
                .toList();
        Place edge = place.apply(at(leading));
        GeometryFactory factory = new GeometryFactory();
        List<Likeness> tried = new ArrayList<>();
        for (int axial = 2; axial < 20; axial++) {
            for (int radial = 2; radial < 20; radial++) {
                Wall made = new Wall(new Place(eye().y, 0), place.apply(at(trailing)), axial / 20.0, radial / 20.0);
                LineString line = factory.createLineString(IntStream.rangeClosed(0, SAMPLES)
                        .mapToObj(step -> made.at((double) step / SAMPLES))
                        .map(point -> new Coordinate(point.z(), point.r()))
                        .toArray(Coordinate[]::new));
                tried.add(new Likeness(
                        axial / 20.0,
                        radial / 20.0,
                        new LengthIndexedLine(line).project(new Coordinate(edge.z(), edge.r())) / line.getLength(),
                        own.stream()
                                .mapToDouble(point -> line.distance(factory.createPoint(point)))
                                .max()
                                .orElseThrow()));
            }
        }
        return Collections.min(tried, Comparator.comparingDouble(Likeness::miss));
    }
}
