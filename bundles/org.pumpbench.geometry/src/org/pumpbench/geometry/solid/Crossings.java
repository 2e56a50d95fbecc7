package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Finds the points at which the edges on one surface cross each other. */
final class Crossings {
    /** Each step of a mesh is searched in so many parts. */
    private static final int FINE = 3;

    /** Edges that meet at a smaller angle, rad, run along each other. */
    private static final double ALONG = 0.02;

    private static final double NUDGE = 1e-6;

    private final Surface surface;
    private final double same;
    private final List<Vertex> found = new ArrayList<>();
    private boolean clash;

    private Crossings(Surface surface, double same) {
        this.surface = surface;
        this.same = same;
    }

    /** Those that are further than a distance from the ends of both edges. */
    static List<Vertex> on(Surface surface, List<Shell.Use> uses, double same) throws Unsound {
        Crossings crossings = new Crossings(surface, same);
        List<SegmentString> lines = new ArrayList<>();
        for (Shell.Use use : uses) {
            Curve curve = use.curve();
            lines.add(new BasicSegmentString(
                    Curve.sample(curve::at, 0, 1, FINE * curve.steps()).stream()
                            .map(point -> surface.locate(point, curve))
                            .toArray(Coordinate[]::new),
                    use));
        }
        LineIntersector chords = new RobustLineIntersector();
        new MCIndexNoder(new SegmentIntersector() {
                    @Override
                    @NonNullByDefault({})
                    public void processIntersections(SegmentString first, int one, SegmentString second, int other) {
                        if (first != second) {
                            chords.computeIntersection(
                                    first.getCoordinate(one), first.getCoordinate(one + 1),
                                    second.getCoordinate(other), second.getCoordinate(other + 1));
                            if (chords.hasIntersection()) {
                                crossings.refine(
                                        (Shell.Use) first.getData(), (one + 0.5) / (first.size() - 1),
                                        (Shell.Use) second.getData(), (other + 0.5) / (second.size() - 1));
                            }
                        }
                    }

                    @Override
                    public boolean isDone() {
                        return false;
                    }
                })
                .computeNodes(lines);
        if (crossings.clash) {
            throw new Unsound("neighbouring blades or vanes run into each other");
        }
        return crossings.found;
    }

    /** Newton's method in the map, from two parameters near the crossing. */
    private void refine(Shell.Use first, double nearFirst, Shell.Use second, double nearSecond) {
        double s = nearFirst;
        double t = nearSecond;
        for (int round = 0; round < 12; round++) {
            Vector2D a = at(first, s);
            Vector2D b = at(second, t);
            Vector2D da = at(first, s + NUDGE).subtract(a).divide(NUDGE);
            Vector2D db = at(second, t + NUDGE).subtract(b).divide(NUDGE);
            double across = cross(da, db);
            if (Math.abs(across) < ALONG * da.length() * db.length()) {
                return;
            }
            double ds = cross(b.subtract(a), db) / across;
            double dt = cross(b.subtract(a), da) / across;
            s += ds;
            t += dt;
            if (Math.abs(s - 0.5) > 0.6 || Math.abs(t - 0.5) > 0.6) {
                return;
            }
            if (Math.abs(ds) + Math.abs(dt) < 1e-8) {
                if (isInside(first.curve(), s) && isInside(second.curve(), t)) {
                    clash |= first.alone() && second.alone();
                    found.add(first.curve().at(s).towards(second.curve().at(t), 0.5));
                }
                return;
            }
        }
    }

    private boolean isInside(Curve curve, double share) {
        return share > 0
                && share < 1
                && curve.at(share).distance(curve.points().get(0)) > 2 * same
                && curve.at(share).distance(curve.points().get(curve.steps())) > 2 * same;
    }

    private Vector2D at(Shell.Use use, double share) {
        return new Vector2D(surface.locate(use.curve().at(share), use.curve()));
    }

    private static double cross(Vector2D a, Vector2D b) {
        return a.getX() * b.getY() - a.getY() * b.getX();
    }
}
