package org.pumpbench.impeller;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A surface of triangles, each anticlockwise seen from outside. Coordinates are in m, with z towards the inlet. */
public record Mesh(List<Facet> facets) {
    /** A corner. */
    public record Vertex(double x, double y, double z) {}

    /** A triangle. */
    public record Facet(Vertex a, Vertex b, Vertex c) {
        /** The outward normal, of length 1. */
        public Vertex normal() {
            double x = (b.y - a.y) * (c.z - a.z) - (b.z - a.z) * (c.y - a.y);
            double y = (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
            double z = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
            double length = Math.sqrt(x * x + y * y + z * z);
            return new Vertex(x / length, y / length, z / length);
        }

        List<Vertex> corners() {
            return List.of(a, b, c);
        }
    }

    /** Whether it bounds one solid: each edge is run through once in each direction, and all facets hang together. */
    boolean isOneSolid() {
        Map<List<Vertex>, Facet> byEdge = new HashMap<>();
        for (Facet facet : facets) {
            for (int i = 0; i < 3; i++) {
                if (!Double.isFinite(facet.normal().x)
                        || byEdge.put(
                                        List.of(
                                                facet.corners().get(i),
                                                facet.corners().get((i + 1) % 3)),
                                        facet)
                                != null) {
                    return false;
                }
            }
        }
        Set<Facet> reached = new HashSet<>(facets.subList(0, 1));
        Deque<Facet> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            List<Vertex> corners = open.pop().corners();
            for (int i = 0; i < 3; i++) {
                List<Vertex> reversed = List.of(corners.get((i + 1) % 3), corners.get(i));
                if (!byEdge.containsKey(reversed)) {
                    return false;
                }
                if (reached.add(byEdge.get(reversed))) {
                    open.push(byEdge.get(reversed));
                }
            }
        }
        return reached.size() == facets.size();
    }
}
