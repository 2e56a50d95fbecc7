package org.pumpbench.io.picture;

/** A place in a picture, from its top left corner. The middle of the first pixel is at 0.5. */
public record Pixel(double x, double y) {
    /** To another. */
    public double distance(Pixel other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
