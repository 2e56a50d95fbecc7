package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Vertex;

/**
 * Makes the surface of a whole plain impeller. All outlines cut the plan view into fields, and a few layers lie over each field.
 * Each such cell is metal or not, and the surface is wherever the two meet, so it is closed by construction.
 */
final class Solid {
    /** Those of the back shroud, the blades, the front shroud and the collar. */
    private static final int MAIN_LAYERS = 4;

    private static final int CORNERS_OF_A_HOLE = 36;

    /** Corners lie on a grid of about this many steps to the radius, which single precision holds exactly in mm. */
    private static final int GRID = 1 << 15;

    /** Outlines that just touch would pinch the surface. The corners of the circles are then turned a little. */
    private static final int TRIES = 6;

    private final Sizes sizes;
    private final boolean withFront;
    private final double step;
    private final double turn;
    private final NavigableMap<Double, Polygon> discs = new TreeMap<>();
    private final List<Geometry> blades;
    private final List<Polygon> holes;
    private final List<Polygon> ribs;

    /** The bore with its keyway, if there is one. */
    private final List<Polygon> bore;

    /** The heights at which the hub, the back seal ring and the back vanes end, from the back. Each starts a layer. */
    private final double[] ends;

    private final int layers;

    private Solid(PlainShape shape, boolean withFront, double turn) {
        this.sizes = shape.sizes();
        this.withFront = withFront && !sizes.isOpen();
        this.turn = turn;
        this.step = Math.scalb(0.001, Math.getExponent(1000 * sizes.radius(Dimension.OUTER_DIAMETER) / GRID));
        this.blades = shape.uncutBlades();
        ribs = new Ribs(sizes).outlines().stream().map(Plane::polygon).toList();
        bore = sizes.has(Dimension.BORE_DIAMETER)
                ? List.of(Plane.polygon(new Profiles(sizes)
                        .bore().corners().stream()
                                .map(corner -> new Drawing.Spot(corner.x(), corner.y()))
                                .toList()))
                : List.of();
        ends = DoubleStream.of(sizes.hubEnd(), sizes.ringEnd(), new Ribs(sizes).face())
                .filter(end -> end < -sizes.wall())
                .map(end -> Math.rint(end / step) * step)
                .sorted()
                .distinct()
                .toArray();
        layers = ends.length + MAIN_LAYERS;
        this.holes = shape.holeCentres().stream()
                .map(centre ->
                        Plane.disc(centre, sizes.radius(Dimension.RELIEF_HOLES_DIAMETER), CORNERS_OF_A_HOLE, turn))
                .toList();
    }

    /**
     * The surface, checked to be that of one solid.
     *
     * @param withFront false takes the front shroud off, for a look at the blades
     */
    static Optional<Mesh> of(PlainShape shape, boolean withFront) {
        return IntStream.range(0, TRIES)
                .mapToObj(attempt -> new Solid(shape, withFront, 0.0071 * attempt).attempt())
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Mesh> attempt() {
        try {
            return Optional.of(mesh()).filter(Mesh::isOneSolid);
        } catch (TopologyException | IllegalStateException degenerate) {
            return Optional.empty();
        }
    }

    private Mesh mesh() {
        List<Geometry> outlines = new ArrayList<>(blades);
        Stream.of(holes, ribs, bore).forEach(outlines::addAll);
        // Asking about any place makes all the circles that the layers use.
        metal(new Coordinate());
        disc(sizes.kneeRadius());
        outlines.addAll(discs.values());
        Geometry lines = Plane.FACTORY.buildGeometry(outlines.stream()
                .map(figure -> AffineTransformation.scaleInstance(1 / step, 1 / step)
                        .transform(((Polygon) figure).getExteriorRing()))
                .map(ring -> Plane.FACTORY.createLineString(ring.getCoordinates()))
                .toList());
        Polygonizer fields = new Polygonizer();
        fields.add(OverlayNG.overlay(lines, Plane.FACTORY.createLineString(), OverlayNG.UNION, new PrecisionModel(1)));
        List<Mesh.Facet> facets = new ArrayList<>();
        Map<List<Coordinate>, boolean[]> leftOf = new LinkedHashMap<>();
        for (Polygon field : Plane.parts(fields.getGeometry())) {
            Coordinate inner = MaximumInscribedCircle.getCenter(
                            field, Math.max(0.1, field.getArea() / field.getLength() / 2))
                    .getCoordinate();
            boolean[] metal = metal(new Coordinate(inner.x * step, inner.y * step));
            for (Polygon triangle : Plane.parts(ConstrainedDelaunayTriangulator.triangulate(field))) {
                Coordinate[] corners =
                        (Orientation.isCCW(triangle.getCoordinates()) ? triangle : triangle.reverse()).getCoordinates();
                addCaps(facets, corners, metal);
                for (int i = 0; i < 3; i++) {
                    leftOf.put(List.of(corners[i], corners[i + 1]), metal);
                }
            }
        }
        leftOf.forEach((edge, metal) -> addWalls(
                facets,
                edge.get(0),
                edge.get(1),
                metal,
                leftOf.getOrDefault(List.of(edge.get(1), edge.get(0)), new boolean[layers])));
        return new Mesh(facets);
    }

    /** From the back: hub, seal ring and back vanes, back shroud, blades and hub, front shroud, collar. */
    private boolean[] metal(Coordinate at) {
        DoublePredicate within = radius -> radius > 0 && SimplePointInAreaLocator.isContained(at, disc(radius));
        boolean inBlade = within.test(sizes.radius(Dimension.OUTER_DIAMETER))
                & blades.stream().anyMatch(blade -> SimplePointInAreaLocator.isContained(at, blade));
        boolean inEye = within.test(sizes.radius(Dimension.EYE_DIAMETER));
        boolean inBoss = within.test(sizes.boss() / 2);
        boolean inRing = within.test(sizes.radius(Dimension.BACK_SEAL_DIAMETER)) & !within.test(sizes.ringBore());
        boolean[] metal = new boolean[layers];
        for (int layer = 0; layer < ends.length; layer++) {
            double start = ends[layer] + step;
            metal[layer] = inBoss && sizes.hubEnd() < start
                    || inRing && sizes.ringEnd() < start
                    || new Ribs(sizes).face() < start && isIn(ribs, at);
        }
        metal[ends.length] = within.test(sizes.radius(Dimension.BACK_SHROUD_DIAMETER)) & !isIn(holes, at);
        metal[ends.length + 1] = inBlade | within.test(sizes.hubInEye() / 2);
        metal[ends.length + 2] = withFront && within.test(sizes.radius(Dimension.FRONT_SHROUD_DIAMETER)) && !inEye;
        metal[ends.length + 3] = withFront && within.test(sizes.neckRadius()) && !inEye;
        return isIn(bore, at) ? new boolean[layers] : metal;
    }

    private static boolean isIn(List<Polygon> figures, Coordinate at) {
        return figures.stream().anyMatch(figure -> SimplePointInAreaLocator.isContained(at, figure));
    }

    /** Circles within a few steps of the grid are one. */
    private Polygon disc(double radius) {
        return discs.subMap(radius - 4 * step, radius + 4 * step).values().stream()
                .findFirst()
                .orElseGet(() -> discs.computeIfAbsent(
                        radius, key -> Plane.disc(new Drawing.Spot(0, 0), radius, Plane.CORNERS, turn)));
    }

    private void addCaps(List<Mesh.Facet> facets, Coordinate[] corners, boolean[] metal) {
        for (int level = 0; level <= layers; level++) {
            boolean below = level > 0 && metal[level - 1];
            if (below != (level < layers && metal[level])) {
                facets.add(new Mesh.Facet(
                        vertex(corners[0], level),
                        vertex(corners[below ? 1 : 2], level),
                        vertex(corners[below ? 2 : 1], level)));
            }
        }
    }

    private void addWalls(List<Mesh.Facet> facets, Coordinate from, Coordinate to, boolean[] left, boolean[] right) {
        for (int layer = 0; layer < layers; layer++) {
            if (left[layer] && !right[layer]) {
                facets.add(new Mesh.Facet(vertex(from, layer), vertex(to, layer), vertex(to, layer + 1)));
                facets.add(new Mesh.Facet(vertex(from, layer), vertex(to, layer + 1), vertex(from, layer + 1)));
            }
        }
    }

    private Vertex vertex(Coordinate corner, int level) {
        double width = sizes.width(Math.hypot(corner.x, corner.y) * step);
        double z = level < ends.length
                ? ends[level]
                : switch (level - ends.length) {
                    case 0 -> -sizes.wall();
                    case 1 -> 0;
                    case 2 -> width;
                    case 3 -> width + sizes.wall();
                    default -> sizes.front();
                };
        return new Vertex(corner.x * step + 0.0, corner.y * step + 0.0, z);
    }
}
