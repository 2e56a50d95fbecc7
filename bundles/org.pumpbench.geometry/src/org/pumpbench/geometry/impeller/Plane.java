package org.pumpbench.geometry.impeller;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.solid.Place;

/** Figures of the plan view, for JTS. */
final class Plane {
    static final GeometryFactory FACTORY = new GeometryFactory();

    /** The corners of a large circle; its sides then lie within 0.02 % of its radius. */
    static final int CORNERS = 180;

    private Plane() {}

    static Polygon polygon(List<Drawing.Spot> outline) {
        return FACTORY.createPolygon(Stream.concat(outline.stream(), Stream.of(outline.get(0)))
                .map(spot -> new Coordinate(spot.x(), spot.y()))
                .toArray(Coordinate[]::new));
    }

    static Polygon disc(Drawing.Spot centre, double radius, int corners, double turn) {
        return polygon(IntStream.range(0, corners)
                .mapToObj(corner -> centre.plus(Drawing.Spot.polar(radius, turn + 2 * Math.PI * corner / corners)))
                .toList());
    }

    static Polygon disc(double radius) {
        return disc(new Drawing.Spot(0, 0), radius, CORNERS, 0);
    }

    static Geometry point(Drawing.Spot spot) {
        return FACTORY.createPoint(new Coordinate(spot.x(), spot.y()));
    }

    /** So many copies, evenly about the axis. */
    static List<Geometry> around(Geometry figure, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> AffineTransformation.rotationInstance(2 * Math.PI * index / count)
                        .transform(figure))
                .toList();
    }

    static List<Polygon> parts(Geometry figure) {
        return IntStream.range(0, figure.getNumGeometries())
                .mapToObj(figure::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    static List<Drawing.Spot> outline(Polygon polygon) {
        return Stream.of(polygon.getExteriorRing().getCoordinates())
                .skip(1)
                .map(corner -> new Drawing.Spot(corner.x, corner.y))
                .toList();
    }

    /** With the radius as x and z as y. */
    static Geometry line(List<Place> places) {
        return FACTORY.createLineString(places.stream()
                .map(place -> new Coordinate(place.r(), place.z()))
                .toArray(Coordinate[]::new));
    }
}
