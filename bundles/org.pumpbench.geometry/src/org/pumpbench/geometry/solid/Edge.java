package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** An edge of a face, with the direction in which that face runs through it. */
sealed interface Edge {
    /** From the start to the end, and fine enough for a mesh. */
    List<Vertex> points();

    Edge reversed();
    /** The same figure, flat at a height. */
    Edge at(double z);

    default Vertex from() {
        return points().get(0);
    }

    default Vertex to() {
        return points().get(points().size() - 1);
    }

    static Edge line(Vertex from, Vertex to) {
        return new Through(List.of(from, to));
    }

    static List<Edge> reversed(List<Edge> loop) {
        return IntStream.range(0, loop.size())
                .mapToObj(index -> loop.get(loop.size() - 1 - index).reversed())
                .toList();
    }
    /** The {@link Spline} through some points; a line through two. */
    record Through(List<Vertex> points) implements Edge {
        @Override
        public Edge reversed() {
            List<Vertex> back = new ArrayList<>(points);
            Collections.reverse(back);
            return new Through(back);
        }

        @Override
        public Edge at(double z) {
            return new Through(points.stream().map(point -> point.at(z)).toList());
        }
    }
    /** Part of a circle about the z axis, between two angles. */
    record Arc(double radius, double z, double start, double end) implements Edge {
        private static final double STEP = Math.toRadians(5);

        @Override
        public List<Vertex> points() {
            int steps = (int) Math.ceil(Math.abs(end - start) / STEP);
            return IntStream.rangeClosed(0, steps)
                    .mapToObj(step -> Vertex.polar(
                            radius, start * (1 - (double) step / steps) + end * ((double) step / steps), z))
                    .toList();
        }

        @Override
        public Edge reversed() {
            return new Arc(radius, z, end, start);
        }

        @Override
        public Edge at(double height) {
            return new Arc(radius, height, start, end);
        }
    }
}
