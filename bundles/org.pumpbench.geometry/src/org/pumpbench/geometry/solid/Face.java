package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
        if (surface instanceof Patch patch && isWhole(patch)) {
            return quads(patch);
        }
        Triangles triangles = new Triangles(figure);
        Map<Coordinate, Vertex> inner = lattice.get();
        inner.keySet().forEach(triangles::insert);
        Function<Coordinate, Vertex> at = place -> points.containsKey(place) ? points.get(place) : inner.get(place);
        return triangles.all().stream()
                .map(corners -> new Mesh.Facet(
                        at.apply(corners[0]), at.apply(corners[sign > 0 ? 1 : 2]), at.apply(corners[sign > 0 ? 2 : 1])))
                .toList();
    }

    /** Whether its edges have just the points of the patch's own rows. */
    private boolean isWhole(Patch patch) {
        return figure.getNumPoints() == 2 * (patch.low().steps() + patch.end().steps()) + 1
                && Stream.of(figure.getCoordinates())
                        .allMatch(place ->
                                Math.abs(place.x - Math.rint(place.x)) + Math.abs(place.y - Math.rint(place.y)) < 1e-3);
    }

    private List<Mesh.Facet> quads(Patch patch) {
        Vertex[][] grid =
                patch.rows().stream().map(row -> row.toArray(Vertex[]::new)).toArray(Vertex[][]::new);
        for (Coordinate place : figure.getCoordinates()) {
            grid[(int) Math.rint(place.x)][(int) Math.rint(place.y)] = points.get(place);
        }
        List<Mesh.Facet> facets = new ArrayList<>();
        for (int row = 1; row < grid.length; row++) {
            for (int at = 1; at < grid[row].length; at++) {
                Vertex onward = grid[row][at - 1];
                Vertex aside = grid[row - 1][at];
                Mesh.addQuad(
                        facets,
                        grid[row - 1][at - 1],
                        sign > 0 ? onward : aside,
                        grid[row][at],
                        sign > 0 ? aside : onward);
            }
        }
        return facets;
    }
}
