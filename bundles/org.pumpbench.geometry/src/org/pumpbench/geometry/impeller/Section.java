package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.solid.Bore;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Place;

/**
 * The meridional section of an impeller, with the inlet on the left. Blades are turned into the plane, as is usual.
 *
 * @param origin the x at which z is 0
 */
public record Section(Sizes sizes, double origin) {
    private static final Drawing.Pen METAL = new Drawing.Pen("SECTION", Drawing.Stroke.FILLED, Series.INK);
    private static final Drawing.Pen BLADE = new Drawing.Pen("BLADES", Drawing.Stroke.FILLED, 0);

    private static final Drawing.Pen RIB = new Drawing.Pen("BACK_VANES", Drawing.Stroke.FILLED, 0);

    /** Where a height z at a radius is drawn. */
    public Drawing.Spot at(double z, double radius) {
        return new Drawing.Spot(origin - z, radius);
    }

    /** Draws the half above the axis for a side of +1, and below it for −1. */
    public void draw(Drawing.Builder drawing, int side) {
        List<Place> blade = blade();
        drawing.outline(
                BLADE,
                blade.stream().map(place -> at(place.z(), side * place.r())).toList());
        if (sizes.isDouble()) {
            drawing.outline(
                    BLADE,
                    blade.stream()
                            .map(place -> at(2 * sizes.middle() - place.z(), side * place.r()))
                            .toList());
        }
        if (sizes.hasBackVanes()) {
            drawing.outline(
                    RIB,
                    new Ribs(sizes)
                            .section().stream()
                                    .map(place -> at(place.z(), side * place.r()))
                                    .toList());
        }
        for (Polygon part : Plane.parts(drilled(sizes.isCurved() ? curved() : straight(), side))) {
            drawing.outline(
                    METAL,
                    Plane.outline(part).stream()
                            .map(corner -> at(corner.x(), side * corner.y()))
                            .toList());
        }
    }

    private List<Place> blade() {
        double outer = sizes.radius(Dimension.OUTER_DIAMETER);
        double inlet = sizes.radius(Dimension.INLET_DIAMETER);
        if (!sizes.isCurved()) {
            return List.of(
                    new Place(inlet, 0),
                    new Place(outer, 0),
                    new Place(outer, sizes.width(outer)),
                    new Place(sizes.kneeRadius(), sizes.width(0)),
                    new Place(inlet, sizes.width(0)));
        }
        Contour contour = Contour.of(sizes);
        List<Place> outline = new ArrayList<>(CurvedShape.shares()
                .mapToObj(line -> contour.at(line, Contour.edge(sizes, line)))
                .toList());
        CurvedShape.shares().skip(1).forEach(share -> {
            outline.add(0, contour.hub().at(1 - (1 - share) * (1 - Contour.edge(sizes, 0))));
            outline.add(contour.shroud().at(1 - (1 - share) * (1 - Contour.edge(sizes, 1))));
        });
        return outline;
    }

    /** The keyway is shown above the axis. */
    private Geometry drilled(Geometry metal, int side) {
        double far = 10 * sizes.of(Dimension.OUTER_DIAMETER);
        double hole = sizes.holes() > 0 ? sizes.radius(Dimension.RELIEF_HOLES_DIAMETER) : 0;
        double pitch = sizes.radius(Dimension.RELIEF_HOLES_PITCH_DIAMETER);
        Bore bore = new Profiles(sizes).bore();
        double holeEnd = sizes.isCurved() ? Contour.of(sizes).hub().stretch().height(pitch - hole) : 0;
        Geometry left = metal;
        for (Geometry cut : List.of(
                box(-far, far, -far, bore.radius()),
                box(
                        -far,
                        Math.min(far, bore.keyEnd()),
                        0,
                        side > 0 && bore.keyWidth() > 0 ? bore.radius() + bore.keyDepth() : 0),
                box(sizes.isDouble() ? 2 * sizes.middle() - holeEnd : -far, holeEnd, pitch - hole, pitch + hole))) {
            left = cut.getArea() > 0 ? OverlayNGRobust.overlay(left, cut, OverlayNG.DIFFERENCE) : left;
        }
        return left;
    }

    private Geometry curved() {
        Profiles profiles = new Profiles(sizes);
        return OverlayNGRobust.union(Stream.of(
                        Optional.of(profiles.back()),
                        profiles.front(),
                        profiles.front().filter(front -> sizes.isDouble()).map(front -> front.mirrored(sizes.middle())))
                .<Outline>flatMap(Optional::stream)
                .map(profile -> Plane.polygon(profile.places().stream()
                                .map(place -> new Drawing.Spot(place.z(), place.r()))
                                .toList())
                        .buffer(0))
                .toList());
    }

    /** With z as x and the radius as y. It is put together from boxes, so that sizes which make no impeller still draw. */
    private Geometry straight() {
        double wall = sizes.wall();
        List<Geometry> parts = new ArrayList<>(List.of(
                box(-wall, 0, 0, sizes.radius(Dimension.BACK_SHROUD_DIAMETER)),
                box(sizes.hubEnd(), -wall, 0, sizes.boss() / 2),
                box(0, sizes.hubTop(), 0, sizes.hubInEye() / 2),
                box(
                        sizes.ringEnd(),
                        -wall,
                        Math.max(0, sizes.ringBore()),
                        sizes.radius(Dimension.BACK_SEAL_DIAMETER))));
        if (!sizes.isOpen()) {
            double eye = sizes.radius(Dimension.EYE_DIAMETER);
            double rim = sizes.radius(Dimension.FRONT_SHROUD_DIAMETER);
            double neck = sizes.neckRadius();
            double knee = sizes.kneeRadius();
            DoubleFunction<Drawing.Spot> outside = radius -> new Drawing.Spot(sizes.width(radius) + wall, radius);
            parts.add(Plane.polygon(List.of(
                    new Drawing.Spot(sizes.width(0), eye),
                    new Drawing.Spot(sizes.width(0), knee),
                    new Drawing.Spot(sizes.width(rim), rim),
                    outside.apply(rim),
                    outside.apply(Math.max(knee, neck)),
                    outside.apply(neck),
                    new Drawing.Spot(sizes.front(), neck),
                    new Drawing.Spot(sizes.front(), eye))));
        }
        return OverlayNGRobust.union(
                parts.stream().filter(part -> part.getArea() > 0).toList());
    }

    private static Geometry box(double fromZ, double toZ, double inner, double outer) {
        return Plane.FACTORY.toGeometry(new Envelope(fromZ, toZ, inner, outer));
    }
}
