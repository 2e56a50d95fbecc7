package org.pumpbench.geometry.impeller;

import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Place;

/** The curved channel in the meridional section. A station t joins the points at that share of each wall's length. */
public record Contour(Wall hub, Wall shroud) {
    /** Of an impeller that is curved. */
    public static Contour of(Sizes sizes) {
        double outer = sizes.radius(Dimension.OUTER_DIAMETER);
        return new Contour(
                new Wall(
                        new Place(sizes.radius(Dimension.HUB_DIAMETER), sizes.eye()),
                        new Place(outer, 0),
                        sizes.of(Dimension.HUB_AXIAL_SHARE),
                        sizes.of(Dimension.HUB_RADIAL_SHARE)),
                new Wall(
                        new Place(sizes.radius(Dimension.EYE_DIAMETER), sizes.eye()),
                        new Place(outer, sizes.of(Dimension.OUTLET_WIDTH)),
                        sizes.of(Dimension.SHROUD_AXIAL_SHARE),
                        sizes.of(Dimension.SHROUD_RADIAL_SHARE)));
    }
    /** The flow area at a station, without blades. It is negative where the walls have crossed. */
    public double area(double station) {
        Place inner = hub.at(station);
        Place outer = shroud.at(station);
        Place before = middle(station - 1e-4);
        Place after = middle(station + 1e-4);
        double across =
                (outer.z() - inner.z()) * (after.r() - before.r()) - (outer.r() - inner.r()) * (after.z() - before.z());
        return Math.PI * (inner.r() + outer.r()) * across / before.distance(after);
    }
    /** On the line that has a share of the flow between itself and the hub. */
    public Place at(double flowShare, double station) {
        return between(hub.at(station), shroud.at(station), flowShare);
    }

    /** The same on the line from a place on the hub to one on the shroud. */
    public static Place between(Place inner, Place outer, double flowShare) {
        double radius = Math.sqrt(inner.r() * inner.r() + flowShare * (outer.r() * outer.r() - inner.r() * inner.r()));
        return inner.towards(outer, flowShare * (inner.r() + outer.r()) / (inner.r() + radius));
    }
    /** The station of the leading edge on such a line. */
    public static double edge(Sizes sizes, double flowShare) {
        return (1 - flowShare) * sizes.of(Dimension.HUB_EDGE_SHARE) + flowShare * sizes.of(Dimension.SHROUD_EDGE_SHARE);
    }
    /** The least distance between the walls. */
    double narrowest() {
        return Plane.line(hub.stretch().places())
                .distance(Plane.line(shroud.stretch().places()));
    }

    private Place middle(double station) {
        return hub.at(station).towards(shroud.at(station), 0.5);
    }
}
