package org.pumpbench.geometry.volute;

import org.pumpbench.hydraulics.Solvers;

/**
 * The sections by which a volute is sized: they start at a radius with a width, and each side leans outwards.
 *
 * @param flare the tangent of that angle
 */
public record Trapezoid(double radius, double width, double flare) {
    /** For a height. */
    public double area(double height) {
        return height * (width + height * flare);
    }
    /** For an area. */
    public double height(double area) {
        return 2 * area / (width + Math.sqrt(width * width + 4 * flare * area));
    }
    /** J = ∫ b/r dr over a height: the flow through it, over the angular momentum c_u r. */
    public double capacity(double height) {
        return (width - 2 * radius * flare) * Math.log1p(height / radius) + 2 * height * flare;
    }
    /** The height that has a capacity. */
    public double heightFor(double capacity) {
        double most = radius;
        while (capacity(most) < capacity) {
            most *= 2;
        }
        return capacity <= 0 ? 0 : Solvers.root(height -> capacity(height) - capacity, 0, most);
    }
}
