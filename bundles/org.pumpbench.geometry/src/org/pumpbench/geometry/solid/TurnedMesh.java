package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** Meshes a {@link Turned} body in rings. A ring that meets the holes runs only from each to the next, so nothing need be cut. */
final class TurnedMesh {
    private static final int CORNERS = 120;
    private static final int RINGS_ACROSS_A_HOLE = 12;
    private final List<Stretch> stretches;
    private final Bore bore;
    private final Holes holes;
    private final int sectors;
    private final int columns;
    private final List<Mesh.Facet> facets = new ArrayList<>();
    /** @param gap half the angle that a hole takes out of it */
    private record Ring(Place place, double gap) {}

    TurnedMesh(List<Stretch> stretches, Bore bore, Holes holes) {
        this.stretches = stretches;
        this.bore = bore;
        this.holes = holes;
        sectors = Math.max(1, holes.count());
        columns = Math.max(4, CORNERS / sectors);
    }

    Mesh mesh() {
        List<Ring> rings = new ArrayList<>();
        for (Stretch stretch : stretches) {
            List<Ring> own = rings(stretch);
            rings.addAll(own.subList(0, own.size() - 1));
        }
        boolean toAxis = stretches.get(0).touchesAxis();
        if (toAxis) {
            rings.remove(0);
            addEnds(rings.get(0), rings.get(rings.size() - 1));
        } else {
            rings.add(rings.get(0));
        }
        for (int index = 1; index < rings.size(); index++) {
            Ring before = rings.get(index - 1);
            Ring after = rings.get(index);
            for (int sector = 0; sector < sectors; sector++) {
                for (int column = 0; column < columns; column++) {
                    Mesh.addQuad(
                            facets,
                            at(before, sector, column),
                            at(before, sector, column + 1),
                            at(after, sector, column + 1),
                            at(after, sector, column));
                }
            }
        }
        List<List<Ring>> rims =
                stretches.stream().filter(holes::pierce).map(this::acrossHoles).toList();
        for (int sector = 0; sector < holes.count(); sector++) {
            for (int ring = 0; ring < RINGS_ACROSS_A_HOLE; ring++) {
                Ring[] quad = {
                    rims.get(0).get(ring),
                    rims.get(0).get(ring + 1),
                    rims.get(1).get(ring + 1),
                    rims.get(1).get(ring)
                };
                Mesh.addQuad(
                        facets,
                        at(quad[0], sector, 0),
                        at(quad[1], sector, 0),
                        at(quad[2], sector, 0),
                        at(quad[3], sector, 0));
                Mesh.addQuad(
                        facets,
                        at(quad[3], sector, columns),
                        at(quad[2], sector, columns),
                        at(quad[1], sector, columns),
                        at(quad[0], sector, columns));
            }
        }
        return new Mesh(facets);
    }

    private List<Ring> rings(Stretch stretch) {
        List<Ring> rings = new ArrayList<>(
                stretch.places().stream().map(place -> new Ring(place, 0)).toList());
        if (holes.pierce(stretch)) {
            rings.subList(1, rings.size() - 1)
                    .removeIf(ring -> Math.abs(ring.place().r() - holes.pitch()) < 1.02 * holes.radius());
            rings.addAll(acrossHoles(stretch));
            rings.sort(Comparator.comparingDouble(ring ->
                    stretch.runsOutwards() ? ring.place().r() : -ring.place().r()));
        }
        return rings;
    }
    /** From the inside outwards. */
    private List<Ring> acrossHoles(Stretch stretch) {
        return IntStream.rangeClosed(0, RINGS_ACROSS_A_HOLE)
                .mapToObj(step -> {
                    Vertex rim = Vertex.polar(holes.radius(), Math.PI * (1 - (double) step / RINGS_ACROSS_A_HOLE), 0)
                            .plus(new Vertex(holes.pitch(), 0, 0));
                    return new Ring(
                            new Place(rim.radius(), stretch.height(rim.radius())),
                            step == 0 ? 0 : Math.atan2(rim.y(), rim.x()));
                })
                .toList();
    }

    private Vertex at(Ring ring, int sector, int column) {
        if (column == columns && ring.gap() == 0) {
            return at(ring, (sector + 1) % sectors, 0);
        }
        return ring.place()
                .at(holes.angle(sector) + ring.gap() + (2 * Math.PI / sectors - 2 * ring.gap()) * column / columns);
    }

    private void addEnds(Ring back, Ring front) {
        double low = back.place().z();
        double high = front.place().z();
        List<Vertex> keyed = bore.radius() > 0 ? bore.corners() : List.<Vertex>of();
        List<Vertex> top = keyed;
        if (bore.isBlind(high)) {
            List<Edge> round = bore.outline(false, 0);
            List<Vertex> across = round.get(2).points();
            int arcs = Bore.corners(round.subList(0, 2)).size();
            List<Vertex> between = across.subList(1, across.size() - 1);
            top = new ArrayList<>(keyed.subList(0, arcs));
            top.addAll(between);
            top.add(keyed.get(keyed.size() - 1));
            List<Vertex> ceiling = new ArrayList<>(between);
            Collections.reverse(ceiling);
            ceiling.addAll(keyed.subList(arcs - 1, keyed.size()));
            addFlat(ceiling, List.of(), bore.keyEnd(), false);
            addWalls(top, bore.keyEnd(), high);
        }
        addWalls(keyed, low, bore.isBlind(high) ? bore.keyEnd() : high);
        addFlat(corners(back), keyed, low, false);
        addFlat(corners(front), top, high, true);
    }

    private List<Vertex> corners(Ring ring) {
        return IntStream.range(0, sectors * columns)
                .mapToObj(index -> at(ring, index / columns, index % columns))
                .toList();
    }

    private void addWalls(List<Vertex> outline, double low, double high) {
        for (int index = 0; index < outline.size(); index++) {
            Vertex from = outline.get(index);
            Vertex to = outline.get((index + 1) % outline.size());
            Mesh.addQuad(facets, to.at(low), from.at(low), from.at(high), to.at(high));
        }
    }

    private void addFlat(List<Vertex> outer, List<Vertex> inner, double z, boolean looksUp) {
        GeometryFactory factory = new GeometryFactory();
        Function<List<Vertex>, LinearRing> ring =
                corners -> factory.createLinearRing(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                        .map(corner -> new Coordinate(corner.x(), corner.y()))
                        .toArray(Coordinate[]::new));
        Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(factory.createPolygon(
                ring.apply(outer), inner.isEmpty() ? new LinearRing[0] : new LinearRing[] {ring.apply(inner)}));
        for (int index = 0; index < triangles.getNumGeometries(); index++) {
            List<Vertex> at = Stream.of(triangles.getGeometryN(index).getCoordinates())
                    .map(corner -> new Vertex(corner.x, corner.y, z))
                    .toList();
            Mesh.Facet facet = new Mesh.Facet(at.get(0), at.get(1), at.get(2));
            facets.add(facet.normal().z() > 0 == looksUp ? facet : new Mesh.Facet(at.get(0), at.get(2), at.get(1)));
        }
    }
}
