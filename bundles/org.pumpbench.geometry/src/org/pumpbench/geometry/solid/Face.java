package org.pumpbench.geometry.solid;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * A piece of a surface. Seen from outside, the first loop runs anticlockwise around it, and the others clockwise around its holes.
 *
 * @param sign +1 if it looks out of the body as its map looks at the reader, and else −1
 * @param figure it, in the map of its surface
 * @param points of the whole surface, by their places in the map: those on the edges
 * @param lattice the same of those that a mesh needs between the edges
 */
record Face(
        Surface surface,
        int sign,
        List<List<Step>> loops,
        Polygon figure,
        Map<Coordinate, Vertex> points,
        Supplier<Map<Coordinate, Vertex>> lattice) {

    /** An edge of a loop, with the way in which the loop runs through it. */
    record Step(Edge edge, boolean forwards) {}

    /** Its triangles. */
    List<Mesh.Facet> facets() {
        Triangles triangles = new Triangles(figure);
        Map<Coordinate, Vertex> inner = lattice.get();
        inner.keySet().forEach(triangles::insert);
        Function<Coordinate, Vertex> at = place -> points.containsKey(place) ? points.get(place) : inner.get(place);
        return triangles.all().stream()
                .map(corners -> new Mesh.Facet(
                        at.apply(corners[0]), at.apply(corners[sign > 0 ? 1 : 2]), at.apply(corners[sign > 0 ? 2 : 1])))
                .toList();
    }
}
