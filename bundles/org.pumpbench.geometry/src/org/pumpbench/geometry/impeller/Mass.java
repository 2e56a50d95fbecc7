package org.pumpbench.geometry.impeller;

import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Mesh;

/** What an impeller weighs, in kg, and its moment of inertia about the shaft, in kg m², without the liquid in it. */
public record Mass(double mass, double inertia) {
    /** As it is made, before any trim. */
    public static Mass of(ImpellerShape shape) {
        return of(shape, Double.POSITIVE_INFINITY);
    }

    /** At the density of its metal, with blades and shrouds cut to a diameter, m. One beyond its own cuts nothing. */
    public static Mass of(ImpellerShape shape, double diameter) {
        Mesh metal = shape.metal();
        double density = shape.sizes().of(Dimension.METAL_DENSITY);
        if (diameter >= shape.sizes().of(Dimension.OUTER_DIAMETER)) {
            return new Mass(density * metal.volume(), density * metal.polarMoment());
        }
        double[] left = metal.within(diameter / 2);
        return new Mass(density * left[0], density * left[1]);
    }
}
