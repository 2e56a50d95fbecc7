package org.pumpbench.geometry.solid;

import java.util.List;

/**
 * A piece of a surface. Seen from outside, the first loop runs anticlockwise around it, and the others clockwise around its holes.
 *
 * @param outward whether the surface's own normal points out of the body
 */
record Face(Surface surface, boolean outward, List<List<Edge>> loops) {
    /** What a face lies on. */
    sealed interface Surface {}

    record Plane(Vertex point, Vertex normal) implements Surface {}
    /** Parallel to z. Its normal points away from its axis. */
    record Cylinder(Vertex centre, double radius) implements Surface {}
    /** A spline, turned about the z axis. */
    record Revolved(List<Vertex> profile) implements Surface {}
    /** The spline through rows of points. Its normal is (from row to row) × (along a row). */
    record Patch(List<List<Vertex>> rows) implements Surface {}
    /** One that is flat at a height, and looks up for +1 or down for −1. */
    static Face level(double z, double looks, List<List<Edge>> loops) {
        return new Face(new Plane(new Vertex(0, 0, z), new Vertex(0, 0, looks)), true, loops);
    }
    /** The wall of a hole between two edges, one above the other, that run anticlockwise around the hole seen from above. */
    static Face wall(Surface surface, Edge low, Edge high) {
        return new Face(
                surface,
                surface instanceof Plane,
                List.of(List.of(
                        low.reversed(), Edge.line(low.from(), high.from()), high, Edge.line(high.to(), low.to()))));
    }
}
