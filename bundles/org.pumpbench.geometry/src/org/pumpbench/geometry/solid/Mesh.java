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
    /** A facet that a cut runs through is halved so often. */
    private static final int SPLITS = 4;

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

        List<Vertex> corners() {
            return List.of(a, b, c);
        }
        /** Of the tetrahedron from the origin, with a sign. */
        private double volume() {
            return a.dot(b.cross(c)) / 6;
        }
    }
    /** The surfaces of some bodies together. */
    public static Mesh of(List<? extends Body> bodies) {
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

    /**
     * The volume, m³, and the integral of r², m⁵, of what it encloses within a radius of the z axis. Each facet counts with
     * the column between it and the plane z = 0, so a cut along that axis needs no new surface.
     */
    public double[] within(double radius) {
        double[] sums = new double[2];
        facets.forEach(facet -> addColumn(facet.a, facet.b, facet.c, radius * radius, SPLITS, sums));
        return sums;
    }

    private static void addColumn(Vertex a, Vertex b, Vertex c, double limit, int splits, double[] sums) {
        double area = b.minus(a).cross(c.minus(a)).z() / 2;
        Vertex ab = a.towards(b, 0.5);
        Vertex bc = b.towards(c, 0.5);
        Vertex ca = c.towards(a, 0.5);
        boolean inside = Math.max(square(a), Math.max(square(b), square(c))) <= limit;
        double reach = Math.sqrt(Math.max(square(b.minus(a)), square(c.minus(a))));
        if (area == 0 || Math.sqrt(square(a)) - reach > Math.sqrt(limit)) {
            return;
        }
        if (!inside && splits > 0) {
            addColumn(a, ab, ca, limit, splits - 1, sums);
            addColumn(ab, b, bc, limit, splits - 1, sums);
            addColumn(ca, bc, c, limit, splits - 1, sums);
            addColumn(ab, bc, ca, limit, splits - 1, sums);
            return;
        }
        Vertex centre = a.towards(bc, 2.0 / 3);
        if (square(centre) <= limit) {
            sums[0] += area * centre.z();
            // This rule of seven points is exact for the cubic z r².
            sums[1] += area
                    * (3 * (moment(a) + moment(b) + moment(c))
                            + 8 * (moment(ab) + moment(bc) + moment(ca))
                            + 27 * moment(centre))
                    / 60;
        }
    }

    private static double moment(Vertex corner) {
        return corner.z() * square(corner);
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
