package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/** A smooth line in space, whose parameter runs from 0 to 1. A mesh takes it in even steps of that parameter. */
public final class Curve {
    private static final double NUDGE = 1e-6;

    private final DoubleFunction<Vertex> course;
    private final List<Vertex> points;
    private final boolean spline;

    /** The box round it: the least x, y and z, and then the greatest. */
    private final double[] box = new double[6];

    /** How far it can stray from the straight lines between its points. */
    private final double slack;

    /** One that a mesh takes in so many steps. */
    public Curve(DoubleFunction<Vertex> course, int steps) {
        this(course, sample(course, 0, 1, steps), false);
    }

    private Curve(DoubleFunction<Vertex> course, List<Vertex> points, boolean spline) {
        this.spline = spline;
        this.course = course;
        this.points = points;
        Arrays.fill(box, 0, 3, Double.MAX_VALUE);
        Arrays.fill(box, 3, 6, -Double.MAX_VALUE);
        double longest = 0;
        Vertex last = points.get(0);
        for (Vertex point : points) {
            double[] parts = {point.x(), point.y(), point.z()};
            for (int index = 0; index < 3; index++) {
                box[index] = Math.min(box[index], parts[index]);
                box[index + 3] = Math.max(box[index + 3], parts[index]);
            }
            longest = Math.max(longest, point.distance(last));
            last = point;
        }
        slack = points.size() == 2 ? 0 : 0.1 * longest;
    }

    /** A straight one. */
    public static Curve line(Vertex from, Vertex to) {
        return new Curve(share -> from.towards(to, share), 1);
    }

    /** The {@link Spline} through some points. */
    public static Curve through(List<Vertex> points) {
        Spline spline = Spline.through(points.size());
        List<Vertex> poles = spline.poles(points);
        return new Curve(share -> spline.fromPoles(poles, share), points, true);
    }

    /** Part of a circle about an axis, in steps of at most an angle. */
    public static Curve arc(Frame frame, Place place, double from, double to, double step) {
        return new Curve(share -> frame.at(place, from + share * (to - from)), Math.max(2, (int)
                Math.ceil(Math.abs(to - from) / step - 1e-9)));
    }

    static List<Vertex> sample(DoubleFunction<Vertex> course, double from, double to, int steps) {
        List<Vertex> points = new ArrayList<>(steps + 1);
        for (int step = 0; step <= steps; step++) {
            points.add(course.apply(from + (to - from) * step / steps));
        }
        return points;
    }

    /** The point at a parameter. */
    public Vertex at(double share) {
        return course.apply(share);
    }

    /** Those that a mesh takes, from end to end. */
    public List<Vertex> points() {
        return points;
    }

    /** With every point moved. */
    public Curve moved(UnaryOperator<Vertex> move) {
        return new Curve(
                share -> move.apply(at(share)), points.stream().map(move).toList(), false);
    }

    /** Whether it is the {@link Spline} through its points. */
    boolean isSpline() {
        return spline;
    }

    int steps() {
        return points.size() - 1;
    }

    /** The parameter at which it passes within a distance of a point, or else NaN. */
    double passes(Vertex point, double within) {
        double reach = slack + within;
        if (point.x() < box[0] - reach
                || point.y() < box[1] - reach
                || point.z() < box[2] - reach
                || point.x() > box[3] + reach
                || point.y() > box[4] + reach
                || point.z() > box[5] + reach) {
            return Double.NaN;
        }
        double share = roughly(point, reach);
        if (Double.isNaN(share)) {
            return share;
        }
        for (int round = 0; round < 4; round++) {
            Vertex here = at(share);
            Vertex slope = at(share + NUDGE).minus(here).times(1 / NUDGE);
            double step = point.minus(here).dot(slope) / slope.dot(slope);
            share = Math.max(0, Math.min(1, share + step));
            if (Math.abs(step) < 1e-7) {
                break;
            }
        }
        return at(share).distance(point) <= within ? share : Double.NaN;
    }

    /** The same on the straight lines between its points. */
    double roughly(Vertex point, double within) {
        double least = within * within;
        double found = Double.NaN;
        for (int step = 1; step < points.size(); step++) {
            Vertex from = points.get(step - 1);
            Vertex to = points.get(step);
            double x = point.x() - from.x();
            double y = point.y() - from.y();
            double z = point.z() - from.z();
            double dx = to.x() - from.x();
            double dy = to.y() - from.y();
            double dz = to.z() - from.z();
            double share = Math.max(0, Math.min(1, (x * dx + y * dy + z * dz) / (dx * dx + dy * dy + dz * dz)));
            x -= share * dx;
            y -= share * dy;
            z -= share * dz;
            if (x * x + y * y + z * z <= least) {
                least = x * x + y * y + z * z;
                found = (step - 1 + share) / steps();
            }
        }
        return found;
    }
}
