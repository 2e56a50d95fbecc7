package org.pumpbench.geometry.diffuser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.solid.Lathe;
import org.pumpbench.geometry.solid.Patch;
import org.pumpbench.geometry.solid.Shell;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.hydraulics.Solvers;

/**
 * A vane in the plan view, seen from the inlet. Its mean line follows dθ = dr/(r tan α), and runs clockwise as the flow does. Its nose is
 * an ellipse, and it ends half as thick again as it starts.
 */
public final class Vane {
    /** The thickness at the end, over that behind the nose. */
    public static final double THICKER = 1.5;

    private static final int STEPS = 32;

    /** The length of the nose, in thicknesses. */
    private static final double NOSE = 1.5;

    /** A solid needs an edge, so the nose keeps this share of the thickness. */
    private static final double BLUNT = 0.12;

    private final double from;
    private final double to;
    private final double thickness;
    private final DoubleUnaryOperator angle;
    private final double[] wraps = new double[STEPS + 1];
    private final double[] lengths = new double[STEPS + 1];

    /** Where the nose of the next vane is nearest, as a share of the way, and how far that is from the face. */
    public record Throat(double share, double width) {}

    /** @param angle from the circumference, at each share of the way from the first radius to the second */
    public Vane(double from, double to, double thickness, DoubleUnaryOperator angle) {
        this.from = from;
        this.to = to;
        this.thickness = thickness;
        this.angle = angle;
        double step = Math.abs(to - from) / STEPS;
        for (int index = 0; index < STEPS; index++) {
            double middle = (index + 0.5) / STEPS;
            double there = angle.applyAsDouble(middle);
            wraps[index + 1] = wraps[index] + step / radius(middle) / Math.tan(there);
            lengths[index + 1] = lengths[index] + step / Math.sin(there);
        }
    }

    /** The angle that it spans about the axis. */
    public double wrap() {
        return wraps[STEPS];
    }

    /** Along its mean line, from a share of the way to its end. */
    public double lengthFrom(double share) {
        return lengths[STEPS] - between(lengths, share);
    }

    /** By how much its direction changes from a share of the way to its end. */
    public double turnFrom(double share) {
        return Math.abs(heading(1) - heading(share));
    }

    /** @param across 0 on its right face, and 1 on its left */
    public Drawing.Spot at(double share, double across) {
        double along = between(lengths, share);
        double nose = Math.min(1, along / (NOSE * thickness));
        double thick = thickness
                * (1 + (THICKER - 1) * along / lengths[STEPS])
                * Math.max(BLUNT, Math.sqrt(nose * (2 - nose)));
        return Drawing.Spot.polar(radius(share), -between(wraps, share))
                .plus(Drawing.Spot.polar((across - 0.5) * thick, heading(share) + Math.PI / 2));
    }

    /** Between so many vanes round the axis. */
    public Throat throat(int vanes) {
        Drawing.Spot nose = Drawing.Spot.polar(from, -2 * Math.PI / vanes);
        DoubleUnaryOperator near = share -> {
            Drawing.Spot face = at(share, 0);
            return -Math.hypot(face.x() - nose.x(), face.y() - nose.y());
        };
        double share = Solvers.maximum(near, 0, 1, 8);
        return new Throat(share, -near.applyAsDouble(share));
    }

    /** Its faces, turned about the axis. */
    List<Drawing.Spot> outline(double turn) {
        List<Drawing.Spot> outline = new ArrayList<>();
        for (int index = 0; index <= STEPS; index++) {
            double share = crowded((double) index / STEPS);
            outline.add(turned(at(share, 0), turn));
            outline.add(0, turned(at(share, 1), turn));
        }
        return outline;
    }

    /** Stands so many of them round the axis, between two planes. */
    void addTo(Shell shell, int count, Lathe floor, double low, Lathe roof, double high) {
        List<Vertex> right = side(0);
        List<Vertex> left = new ArrayList<>(side(1));
        Collections.reverse(left);
        Vertex tip = right.get(0)
                .towards(left.get(left.size() - 1), 0.5)
                .plus(Vertex.polar(0.3 * BLUNT * thickness, heading(0) + Math.PI, 0));
        List<List<Vertex>> outline = List.of(
                right,
                List.of(right.get(right.size() - 1), left.get(0)),
                left,
                List.of(left.get(left.size() - 1), tip, right.get(0)));
        for (int index = 0; index < count; index++) {
            double angle = 2 * Math.PI * index / count;
            for (List<Vertex> side : outline) {
                Patch face = new Patch(side.stream()
                        .map(point -> List.of(
                                point.turned(angle).at(low), point.turned(angle).at(high)))
                        .toList());
                shell.add(face, 1);
                shell.foot(floor, face.low(), -1);
                shell.foot(roof, face.high(), 1);
            }
        }
    }

    /** It starts where the ellipse of the nose is as thick as its blunt tip. */
    private List<Vertex> side(double across) {
        double start = (1 - Math.sqrt(1 - BLUNT * BLUNT)) * NOSE * thickness / (STEPS * lengths[1]);
        return IntStream.rangeClosed(0, 24)
                .mapToObj(step -> at(start + (1 - start) * step * (step + 1.0) * (step + 6) / (24 * 25 * 30), across))
                .map(spot -> new Vertex(spot.x(), spot.y(), 0))
                .toList();
    }

    static Drawing.Spot turned(Drawing.Spot spot, double turn) {
        return Drawing.Spot.polar(Math.hypot(spot.x(), spot.y()), Math.atan2(spot.y(), spot.x()) + turn);
    }

    /** More places near the nose, where the faces bend most. */
    private static double crowded(double share) {
        return share * share * share;
    }

    private double radius(double share) {
        return from + (to - from) * share;
    }

    private double heading(double share) {
        return -between(wraps, share) - Math.PI / 2 + Math.signum(to - from) * angle.applyAsDouble(share);
    }

    private static double between(double[] table, double share) {
        int index = Math.max(0, Math.min(STEPS - 1, (int) (share * STEPS)));
        return table[index] + (table[index + 1] - table[index]) * (share * STEPS - index);
    }
}
