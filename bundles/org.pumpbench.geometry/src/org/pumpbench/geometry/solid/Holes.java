package org.pumpbench.geometry.solid;

/**
 * Holes parallel to the axis, evenly on a circle.
 *
 * @param pitch the radius of that circle
 * @param phase the angle of the first
 */
public record Holes(int count, double radius, double pitch, double phase) {
    /** No holes. */
    public static final Holes NONE = new Holes(0, 0, 0, 0);
    /** The angle of a hole's centre. */
    public double angle(int index) {
        return phase + 2 * Math.PI * index / Math.max(1, count);
    }
}
