package org.pumpbench.geometry.solid;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A surface of triangles, each anticlockwise seen from outside. */
public record Mesh(List<Facet> facets) {
    

    /** A triangle. */
    public record Facet(Vertex a, Vertex b, Vertex c) {
        /** The outward normal, of length 1. */
        public Vertex normal() {
            return b.minus(a).cross(c.minus(a)).unit();
        }
        /** To its nearest point. */
        public double distance(Vertex from) {
            Vertex normal = normal();
            boolean over = b.minus(a).cross(from.minus(a)).dot(normal) >= 0
                    && c.minus(b).cross(from.minus(b)).dot(normal) >= 0
                    && a.minus(c).cross(from.minus(c)).dot(normal) >= 0;
            return over
                    ? Math.abs(from.minus(a).dot(normal))
                    : Math.min(toEdge(from, a, b), Math.min(toEdge(from, b, c), toEdge(from, c, a)));
        }

        private static double toEdge(Vertex from, Vertex start, Vertex end) {
            Vertex along = end.minus(start);
            return start.towards(end, Math.max(0, Math.min(1, from.minus(start).dot(along) / along.dot(along))))
                    .minus(from)
                    .length();
        }

        /** All three. */
public List<Vertex> corners() {
            return List.of(a, b, c);
        }
        /** Of the tetrahedron from the origin, with a sign. */
        private double volume() {
            return a.dot(b.cross(c)) / 6;
        }
    }
    /** The surfaces of some blocks together. */
public static Mesh of(List<Block> bodies) {
        return new Mesh(bodies.stream()
                .<Facet>flatMap(body -> body.mesh().facets().stream())
                .toList());
    }
    /** Adds the two triangles of four corners that run anticlockwise. */
    public static void addQuad(List<Facet> facets, Vertex a, Vertex b, Vertex c, Vertex d) {
        facets.add(new Facet(a, b, c));
        facets.add(new Facet(a, c, d));
    }
    /** What it encloses, m³. */
    public double volume() {
        return facets.stream().mapToDouble(Facet::volume).sum();
    }
    /** The integral of r² about the z axis over what it encloses, m⁵. */
    public double polarMoment() {
        return facets.stream()
                .mapToDouble(facet -> facet.volume()
                        / 20
                        * (square(facet.a)
                                + square(facet.b)
                                + square(facet.c)
                                + square(facet.a.plus(facet.b).plus(facet.c))))
                .sum();
    }

    /** Larger by a factor, about the origin. */
public Mesh scaled(double factor) {
    return new Mesh(facets.stream().map(facet -> new Facet(facet.a.times(factor), facet.b.times(factor), facet.c.times(factor))).toList());
}

    private static double square(Vertex corner) {
        return corner.x() * corner.x() + corner.y() * corner.y();
    }
    /** Whether it bounds one solid: each edge is run through once in each direction, and all facets hang together. */
    public boolean isOneSolid() {
        Map<List<Vertex>, Facet> byEdge = new HashMap<>();
        for (Facet facet : facets) {
            for (int i = 0; i < 3; i++) {
                if (!Double.isFinite(facet.normal().x())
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
