package org.pumpbench.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;

/**
 * The meridional section of an impeller, with the inlet on the left. Blades are turned into the plane, as is usual.
 *
 * @param origin the x at which z is 0
 */
public record Section(Sizes sizes, double origin) {
    private static final Drawing.Pen METAL = new Drawing.Pen("SECTION", Drawing.Stroke.FILLED, Series.INK);
    private static final Drawing.Pen BLADE = new Drawing.Pen("BLADES", Drawing.Stroke.FILLED, 0);

    /** Where a height z at a radius is drawn. */
    public Drawing.Spot at(double z, double radius) {
        return new Drawing.Spot(origin - z, radius);
    }

    /** Draws the half above the axis for a side of +1, and below it for −1. */
    public void draw(Drawing.Builder drawing, int side) {
        double outer = sizes.radius(Dimension.OUTER_DIAMETER);
        double inlet = sizes.radius(Dimension.INLET_DIAMETER);
        drawing.outline(
                BLADE,
                List.of(
                        at(0, side * inlet),
                        at(0, side * outer),
                        at(sizes.width(outer), side * outer),
                        at(sizes.width(0), side * sizes.kneeRadius()),
                        at(sizes.width(0), side * inlet)));
        for (Polygon part : Plane.parts(metal())) {
            drawing.outline(
                    METAL,
                    Plane.outline(part).stream()
                            .map(corner -> at(corner.x(), side * corner.y()))
                            .toList());
        }
    }

    /** With z as x and the radius as y. */
    private Geometry metal() {
        double wall = sizes.wall();
        double hole = sizes.holes() > 0 ? sizes.radius(Dimension.RELIEF_HOLES_DIAMETER) : 0;
        double pitch = sizes.holes() > 0 ? sizes.radius(Dimension.RELIEF_HOLES_PITCH_DIAMETER) : 0;
        List<Geometry> parts = new ArrayList<>(List.of(
                box(-wall, 0, 0, pitch - hole),
                box(-wall, 0, pitch + hole, sizes.radius(Dimension.BACK_SHROUD_DIAMETER)),
                box(sizes.back(), -wall, 0, sizes.radius(Dimension.SLEEVE_DIAMETER)),
                box(0, sizes.width(0), 0, sizes.radius(Dimension.HUB_DIAMETER)),
                box(sizes.back(), -wall, Math.max(0, sizes.ringBore()), sizes.radius(Dimension.BACK_SEAL_DIAMETER))));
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
