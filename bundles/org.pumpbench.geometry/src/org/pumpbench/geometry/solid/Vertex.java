package org.pumpbench.geometry.solid;

/** A place or a direction in space, in m. z runs along the shaft towards the inlet. */
public record Vertex(double x, double y, double z) {
    /** At a radius and an angle about the z axis. */
    public static Vertex polar(double radius, double angle, double z) {
        return new Vertex(radius * Math.cos(angle), radius * Math.sin(angle), z);
    }
    /** The sum. */
    public Vertex plus(Vertex other) {
        return new Vertex(x + other.x, y + other.y, z + other.z);
    }
    /** The difference. */
    public Vertex minus(Vertex other) {
        return new Vertex(x - other.x, y - other.y, z - other.z);
    }
    /** Scaled. */
    public Vertex times(double factor) {
        return new Vertex(factor * x, factor * y, factor * z);
    }
    /** A share of the way to another place. */
    public Vertex towards(Vertex other, double share) {
        double rest = 1 - share;
        return new Vertex(rest * x + share * other.x, rest * y + share * other.y, rest * z + share * other.z);
    }
    /** Turned anticlockwise about the z axis. */
    public Vertex turned(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Vertex(x * cos - y * sin, x * sin + y * cos, z);
    }
    /** At another height. */
    public Vertex at(double height) {
        return new Vertex(x, y, height);
    }
    /** The scalar product. */
    public double dot(Vertex other) {
        return x * other.x + y * other.y + z * other.z;
    }
    /** The vector product. */
    public Vertex cross(Vertex other) {
        return new Vertex(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }
    /** From the origin. */
    public double length() {
        return Math.sqrt(dot(this));
    }
    /** From the z axis. */
    public double radius() {
        return Math.sqrt(x * x + y * y);
    }
    /** With length 1. */
    public Vertex unit() {
        return times(1 / length());
    }

    /** To another place. */
    public double distance(Vertex other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
