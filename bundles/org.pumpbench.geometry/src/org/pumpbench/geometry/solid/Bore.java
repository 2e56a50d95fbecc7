package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.List;

/**
 * A bore along the axis. Its keyway lies on the x axis, and runs from the back up to a height.
 *
 * @param keyWidth 0 for no keyway
 * @param keyDepth beyond the bore
 */
public record Bore(double radius, double keyWidth, double keyDepth, double keyEnd) {
    /** No bore. */
    public static final Bore NONE = new Bore(0, 0, 0, 0);
    /** The largest radius that it reaches. */
    public double reach() {
        return keyWidth > 0 ? Math.hypot(radius + keyDepth, keyWidth / 2) : radius;
    }
    /** Its outline at the back, anticlockwise. */
    public List<Vertex> corners() {
        return corners(outline(true, 0));
    }

    static List<Vertex> corners(List<Edge> loop) {
        return loop.stream().flatMap(edge -> edge.points().stream().skip(1)).toList();
    }
    /** Anticlockwise seen from above. */
    List<Edge> outline(boolean keyed, double z) {
        double half = keyWidth > 0 ? Math.asin(keyWidth / 2 / radius) : 0.1;
        List<Edge> edges = new ArrayList<>(
                List.of(new Edge.Arc(radius, z, half, Math.PI), new Edge.Arc(radius, z, Math.PI, 2 * Math.PI - half)));
        if (keyed && keyWidth > 0) {
            Vertex low = new Vertex(radius + keyDepth, -keyWidth / 2, z);
            Vertex high = new Vertex(radius + keyDepth, keyWidth / 2, z);
            edges.addAll(List.of(
                    Edge.line(edges.get(1).to(), low),
                    Edge.line(low, high),
                    Edge.line(high, edges.get(0).from())));
        } else {
            edges.add(new Edge.Arc(radius, z, 2 * Math.PI - half, 2 * Math.PI + half));
        }
        return edges;
    }

    boolean isBlind(double front) {
        return keyWidth > 0 && keyEnd < front;
    }
    /** The end of a blind keyway, which looks down. */
    List<Edge> ceiling() {
        List<Edge> loop = new ArrayList<>(outline(true, keyEnd).subList(2, 5));
        loop.add(outline(false, keyEnd).get(2).reversed());
        return Edge.reversed(loop);
    }

    List<Face> faces(double back, double front) {
        List<Face> faces = new ArrayList<>(walls(true, back, isBlind(front) ? keyEnd : front));
        if (isBlind(front)) {
            faces.addAll(walls(false, keyEnd, front));
            faces.add(Face.level(keyEnd, -1, List.of(ceiling())));
        }
        return faces;
    }

    private List<Face> walls(boolean keyed, double from, double to) {
        return outline(keyed, from).stream()
                .map(edge -> Face.wall(
                        edge instanceof Edge.Arc
                                ? new Face.Cylinder(new Vertex(0, 0, 0), radius)
                                : new Face.Plane(
                                        edge.from(),
                                        new Vertex(0, 0, 1)
                                                .cross(edge.to().minus(edge.from()))
                                                .unit()),
                        edge,
                        edge.at(to)))
                .toList();
    }
}
