package org.pumpbench.geometry.impeller;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.solid.Vertex;

/**
 * The largest sphere that gets through an impeller, and the three things that limit it. All are diameters in m.
 *
 * <p>In a plain impeller, all walls but the shrouds are parallel to the axis. So the sphere's equator must fit through the eye, between the
 * hub and whatever of the blades stands in it, and from there pass between the blades in the plan view. Where a shroud is
 * partial, the casing is taken to continue it.
 *
 * @param blades never above {@code eye}, since the sphere must get in to be tried
 */
public record FreePassage(double eye, double shrouds, double blades) {
    private static final double TOLERANCE = 5e-4;
    private static final int SEGMENTS_PER_QUADRANT = 16;

    /** What the sphere can stick at. */
    public enum Limit {
        EYE,
        SHROUDS,
        BLADES;

        /** The word that people read. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The three limits of a shape. */
    public static FreePassage of(ImpellerShape shape) {
        return shape instanceof CurvedShape curved ? new TwistedChannel(curved).passage() : ofPlain((PlainShape) shape);
    }

    private static FreePassage ofPlain(PlainShape shape) {
        Geometry solid = obstacles(shape);
        Geometry opening = OverlayNGRobust.overlay(
                Plane.disc(shape.sizes().radius(Dimension.EYE_DIAMETER)), solid, OverlayNG.DIFFERENCE);
        double bore = shape.sizes().of(Dimension.EYE_DIAMETER);
        double eye = opening.isEmpty()
                ? 0
                : 2
                        * MaximumInscribedCircle.getRadiusLine(opening, TOLERANCE * bore / 4)
                                .getLength();
        return new FreePassage(eye, shrouds(shape), largestUpTo(eye, shape, solid));
    }

    /** The diameter alone, which is quicker to find. */
    public static double diameterOf(ImpellerShape any) {
        if (!(any instanceof PlainShape shape)) {
            return of(any).diameter();
        }
        return largestUpTo(Math.min(shrouds(shape), shape.sizes().of(Dimension.EYE_DIAMETER)), shape, obstacles(shape));
    }

    /** Whether a sphere gets through, which is quicker to find than the largest one. */
    public static boolean lets(ImpellerShape any, double sphere) {
        return any instanceof PlainShape shape
                ? sphere * (1 - 1e-9)
                                <= Math.min(shrouds(shape), shape.sizes().of(Dimension.EYE_DIAMETER) / (1 + TOLERANCE))
                        && passes(sphere * (1 + 4 * TOLERANCE), shape, obstacles(shape))
                : diameterOf(any) >= sphere;
    }

    /** The largest sphere that passes all three. */
    public double diameter() {
        return Math.min(shrouds, blades);
    }

    /** The largest sphere that passes one of them. */
    public double at(Limit limit) {
        return switch (limit) {
            case EYE -> eye;
            case SHROUDS -> shrouds;
            case BLADES -> blades;
        };
    }

    /** The one that decides. */
    public Limit limit() {
        if (shrouds <= blades) {
            return Limit.SHROUDS;
        }
        return blades < eye ? Limit.BLADES : Limit.EYE;
    }

    /** A place in a channel that has room for the sphere. */
    public Vertex place(ImpellerShape shape) {
        if (shape instanceof CurvedShape curved) {
            return new TwistedChannel(curved).throat().centre();
        }
        Drawing.Spot spot = firstRoom((PlainShape) shape);
        return new Vertex(spot.x(), spot.y(), shape.sizes().width(Math.hypot(spot.x(), spot.y())) / 2);
    }

    /** From the middle outwards. */
    private Drawing.Spot firstRoom(PlainShape shape) {
        Geometry solid = shape.blades();
        IndexedFacetDistance edges = new IndexedFacetDistance(solid);
        IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(solid);
        Drawing.Spot best = new Drawing.Spot(0, 0);
        for (int ring = 5; ring <= 10; ring++) {
            double radius = shape.blade().camber().radius(ring / 10.0);
            best = IntStream.range(0, Plane.CORNERS)
                    .mapToObj(step -> Drawing.Spot.polar(radius, 2 * Math.PI * step / Plane.CORNERS))
                    .filter(spot -> inside.locate(new Coordinate(spot.x(), spot.y())) == Location.EXTERIOR)
                    .max(Comparator.comparingDouble(spot -> edges.distance(Plane.point(spot))))
                    .orElse(best);
            if (2 * edges.distance(Plane.point(best)) >= diameter()) {
                break;
            }
        }
        return best;
    }

    private static double shrouds(PlainShape shape) {
        return Math.min(shape.sizes().of(Dimension.INLET_WIDTH), shape.sizes().of(Dimension.OUTLET_WIDTH));
    }

    private static Geometry obstacles(PlainShape shape) {
        double hub = shape.sizes().hubInEye() / 2;
        return hub > 0 ? OverlayNGRobust.overlay(shape.blades(), Plane.disc(hub), OverlayNG.UNION) : shape.blades();
    }

    private static double largestUpTo(double most, PlainShape shape, Geometry solid) {
        double stuck = most * (1 - 4 * TOLERANCE);
        if (most <= 0 || passes(stuck, shape, solid)) {
            return most;
        }
        double through = 0;
        while (stuck - through > TOLERANCE * Math.max(through, 0.01 * most)) {
            double middle = (through + stuck) / 2;
            if (passes(middle, shape, solid)) {
                through = middle;
            } else {
                stuck = middle;
            }
        }
        return through;
    }

    /** Grows the obstacles by the sphere's radius. Its centre passes if what is left joins the eye to the outside. */
    private static boolean passes(double diameter, PlainShape shape, Geometry solid) {
        BufferParameters round = new BufferParameters(SEGMENTS_PER_QUADRANT);
        round.setSimplifyFactor(TOLERANCE);
        Geometry grown = BufferOp.bufferOp(solid, diameter / 2, round);
        Geometry entry = Plane.disc(shape.sizes().radius(Dimension.EYE_DIAMETER) - diameter / 2);
        // A pocket that the grown obstacles enclose is as good as solid.
        List<Geometry> closed = Plane.parts(grown).stream()
                .<Geometry>map(part -> Plane.FACTORY.createPolygon(part.getExteriorRing()))
                .toList();
        return closed.stream()
                .noneMatch(part -> PreparedGeometryFactory.prepare(part).covers(entry));
    }
}
