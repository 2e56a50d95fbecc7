package org.pumpbench.geometry.solid;

/** An axis with an origin, and the direction from which angles about it are counted. */
public record Frame(Vertex origin, Vertex axis, Vertex zero) {
    /** The pump's shaft. */
    public static final Frame SHAFT = new Frame(new Vertex(0, 0, 0), new Vertex(0, 0, 1), new Vertex(1, 0, 0));

    /** Along a direction of any length. */
    public static Frame along(Vertex origin, Vertex direction) {
        Vertex axis = direction.unit();
        Vertex other = Math.abs(axis.z()) > 0.9 ? SHAFT.zero : SHAFT.axis;
        return new Frame(origin, axis, other.minus(axis.times(other.dot(axis))).unit());
    }

    /** The point at a radius, a height along the axis and an angle about it. */
    public Vertex at(Place place, double angle) {
        return origin.plus(zero.times(place.r() * Math.cos(angle)))
                .plus(axis.cross(zero).times(place.r() * Math.sin(angle)))
                .plus(axis.times(place.z()));
    }

    /** A point in its own coordinates, with z along the axis. */
    public Vertex local(Vertex point) {
        Vertex away = point.minus(origin);
        return new Vertex(away.dot(zero), away.dot(axis.cross(zero)), away.dot(axis));
    }

    /** The same axis, with its origin at another point. */
    public Frame movedTo(Vertex point) {
        return new Frame(point, axis, zero);
    }

    /** With angles counted from another direction. */
    Frame turned(double angle) {
        return new Frame(origin, axis, at(new Place(1, 0), angle).minus(origin));
    }
}
