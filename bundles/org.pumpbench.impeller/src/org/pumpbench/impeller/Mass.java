package org.pumpbench.impeller;

import org.pumpbench.api.Dimension;
import org.pumpbench.solid.Mesh;

/** What an impeller weighs, in kg, and its moment of inertia about the shaft, in kg m², without the liquid in it. */
public record Mass(double mass, double inertia) {
    /** At the density of its metal. */
    public static Mass of(ImpellerShape shape) {
        Mesh metal = shape.metal();
        double density = shape.sizes().of(Dimension.METAL_DENSITY);
        return new Mass(density * metal.volume(), density * metal.polarMoment());
    }
}
