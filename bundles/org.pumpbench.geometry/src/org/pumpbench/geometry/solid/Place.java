package org.pumpbench.geometry.solid;

/** A place in a section through the axis: a radius and a height. */
public record Place(double r, double z) {
    /** A share of the way to another. */
    public Place towards(Place other, double share) {
        return new Place((1 - share) * r + share * other.r, (1 - share) * z + share * other.z);
    }
    /** To another. */
    public double distance(Place other) {
        return Math.sqrt((r - other.r) * (r - other.r) + (z - other.z) * (z - other.z));
    }
    /** In space, at an angle about the axis. */
    public Vertex at(double angle) {
        return Vertex.polar(r, angle, z);
    }
}
