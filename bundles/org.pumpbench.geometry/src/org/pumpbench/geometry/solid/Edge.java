package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.List;

/** The piece of a curve between two corners of a solid. Just two faces share it, and they run through it in opposite ways. */
final class Edge {
    private final Curve curve;
    private final double start;
    private final double end;
    private final List<Vertex> points = new ArrayList<>();

    /** Between two parameters of the curve, at which it has those corners. Each step of a bent curve is divided into so many. */
    Edge(Curve curve, int fine, double start, double end, Vertex from, Vertex to) {
        this.curve = curve;
        this.start = start;
        this.end = end;
        points.add(from);
        int steps = curve.steps() > 1 ? fine * curve.steps() : 1;
        for (int step = (int) Math.ceil(start * steps + 0.2); step < end * steps - 0.2; step++) {
            points.add(step % fine == 0 ? curve.points().get(step / fine) : curve.at((double) step / steps));
        }
        if (points.size() == 1 && curve.steps() > 1) {
            points.add(curve.at((start + end) / 2));
        }
        points.add(to);
    }

    Curve curve() {
        return curve;
    }

    /** Those of the mesh, from corner to corner. */
    List<Vertex> points() {
        return points;
    }

    Vertex from() {
        return points.get(0);
    }

    Vertex to() {
        return points.get(points.size() - 1);
    }

    /** Whether it passes within a distance of a point. */
    boolean passes(Vertex point, double within) {
        double share = curve.passes(point, within);
        return share >= start && share <= end;
    }

    /** How many steps into its {@link #samples} it begins. */
    double firstSample() {
        return isGivenWhole() ? start * curve.steps() : 0;
    }

    private boolean isGivenWhole() {
        return (curve.isSpline() || start == 0 && end == 1) && curve.steps() > 3;
    }

    /** Enough points for a spline that follows it. A piece of a spline gives the points of the whole one, since only that is exact; its corners cut it. */
    List<Vertex> samples() {
        if (isGivenWhole()) {
            return curve.points();
        }
        // Each new number of points costs a system of equations, so only powers of two are taken.
        int steps = Math.max(4, Integer.highestOneBit((int) (2.5 * (end - start) * curve.steps())));
        return Curve.sample(curve::at, start, end, steps);
    }
}
