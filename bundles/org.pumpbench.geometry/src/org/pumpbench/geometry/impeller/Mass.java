package org.pumpbench.geometry.impeller;

import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Bore;

/** What an impeller weighs, in kg, and its moment of inertia about the shaft, in kg m², without the liquid in it. */
public record Mass(double mass, double inertia) {
    /** As it is made, before any trim. */
    public static Mass of(ImpellerShape shape) {
        return of(shape, Double.POSITIVE_INFINITY);
    }

    /** As its pump has it, with any trim. */
    public static Mass asTrimmed(ImpellerShape shape) {
        return of(shape, shape.sizes().machine().geometry().trimmedTo().orElse(Double.POSITIVE_INFINITY));
    }

    /**
     * At the density of its metal, with blades and shrouds cut to a diameter, m. One beyond its own cuts nothing.
     * It adds up the pieces that {@link ImpellerSolid} joins, which is quicker than to join them.
     */
    public static Mass of(ImpellerShape shape, double diameter) {
        Sizes sizes = shape.sizes();
        double cut = diameter / 2;
        Profiles whole = new Profiles(sizes);
        int halves = sizes.isDouble() ? 2 : 1;
        Bore bore = whole.bore();
        double length = whole.hubTop() - whole.hubEnd();
        double keyway = bore.keywayArea() * (Math.min(bore.keyEnd(), whole.hubTop()) - whole.hubEnd());
        double pitch = sizes.radius(Dimension.RELIEF_HOLES_PITCH_DIAMETER);
        double hole = pitch > cut || sizes.holes() == 0
                ? 0
                : Math.PI
                        * Math.pow(sizes.radius(Dimension.RELIEF_HOLES_DIAMETER), 2)
                        * (whole.hubAt(pitch) - whole.backAt(pitch));
        double density = sizes.of(Dimension.METAL_DENSITY);
        return new Mass(0, 0)
                .plus(2 * Math.PI * density, whole.back().moments(cut))
                .plus(
                        2 * Math.PI * density * halves,
                        whole.front().map(front -> front.moments(cut)).orElse(new double[2]))
                .plus(
                        density * halves * sizes.blades(),
                        new Assembly(shape, new Profiles(sizes, cut, 0), 0)
                                .skin(shape.fillet(), true)
                                .moments())
                .plus(density, new Ribs(sizes).moments(cut))
                .plus(-density * Math.PI * length, Math.pow(bore.radius(), 2), Math.pow(bore.radius(), 4) / 2)
                .plus(-density * keyway, 1, Math.pow(bore.radius() + bore.keyDepth() / 2, 2))
                .plus(-density * hole * sizes.holes(), 1, pitch * pitch);
    }

    private Mass plus(double factor, double... moments) {
        return new Mass(mass + factor * moments[0], inertia + factor * moments[1]);
    }
}
