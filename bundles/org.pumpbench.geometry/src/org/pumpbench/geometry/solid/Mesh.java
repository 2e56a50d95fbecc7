package org.pumpbench.geometry.solid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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
        return new Mesh(facets.stream()
                .map(facet -> new Facet(facet.a.times(factor), facet.b.times(factor), facet.c.times(factor)))
                .toList());
    }

    private static double square(Vertex corner) {
        return corner.x() * corner.x() + corner.y() * corner.y();
    }
    /** Whether it bounds one solid: each edge is run through once in each direction, and all facets hang together. */
    public boolean isOneSolid() {
        Map<Vertex, Integer> numbers = new HashMap<>(facets.size());
        long[] forwards = new long[3 * facets.size()];
        long[] backwards = new long[forwards.length];
        int[] leaders = IntStream.range(0, forwards.length).toArray();
        int joined = 0;
        for (int index = 0; index < forwards.length; index += 3) {
            Facet facet = facets.get(index / 3);
            if (!Double.isFinite(facet.normal().x())) {
                return false;
            }
            int[] corners = new int[3];
            Arrays.setAll(
                    corners,
                    at -> numbers.computeIfAbsent(
                            at == 0 ? facet.a : at == 1 ? facet.b : facet.c, key -> numbers.size()));
            for (int side = 0; side < 3; side++) {
                int from = corners[side];
                int to = corners[(side + 1) % 3];
                forwards[index + side] = (long) from << Integer.SIZE | to;
                backwards[index + side] = (long) to << Integer.SIZE | from;
                joined += leader(leaders, from) == leader(leaders, to) ? 0 : 1;
                leaders[leader(leaders, from)] = leader(leaders, to);
            }
        }
        Arrays.sort(forwards);
        Arrays.sort(backwards);
        return joined == numbers.size() - 1
                && Arrays.equals(forwards, backwards)
                && IntStream.range(1, forwards.length).noneMatch(index -> forwards[index] == forwards[index - 1]);
    }

    /** The corner that stands for all which hang together with one. */
    private static int leader(int[] leaders, int corner) {
        int found = corner;
        while (leaders[found] != found) {
            leaders[found] = leaders[leaders[found]];
            found = leaders[found];
        }
        return found;
    }
}
