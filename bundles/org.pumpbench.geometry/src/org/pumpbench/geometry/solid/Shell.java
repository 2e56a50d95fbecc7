package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Collects the pieces of a solid, which touch but do not overlap. Each piece gives the edges of its faces, anticlockwise seen from outside.
 * Where two pieces touch, their faces look opposite ways and cancel. So one solid is left, without a boolean operation in space.
 */
public final class Shell {
    private final double size;
    private final int attempt;
    private final double phase;
    private final Map<Surface, List<Use>> uses = new LinkedHashMap<>();

    /**
     * A curve as an edge on a surface.
     *
     * @param sign +1 if the face runs through it forwards, −1 if backwards, and 0 for a seam
     * @param alone whether it must not cross another such edge
     */
    record Use(Curve curve, int sign, boolean alone) {}

    /** Where a prism ends: on a surface, to which each point of its outline is moved. */
    public record End(Surface surface, UnaryOperator<Vertex> onto) {}

    /**
     * @param size of the whole solid, m, which sets the tolerance
     * @param attempt from 0. Two edges that just touch can spoil the solid, so each has other seams, another tolerance and a finer mesh
     */
    public Shell(double size, int attempt) {
        this.size = size;
        this.attempt = attempt;
        phase = 1.2 + 0.61 * attempt;
    }

    /** For turned pieces about an axis. */
    public Turning about(Frame frame) {
        return new Turning(this, frame.turned(phase), Lathe.STEP);
    }

    /** The same for a small hole, whose mesh can be coarser. */
    public Turning hole(Frame frame) {
        return new Turning(this, frame.turned(phase), 2 * Lathe.STEP);
    }

    /** Makes a curve an edge on a surface: forwards for a sign of +1, and backwards for −1. */
    public void edge(Surface surface, Curve curve, int sign) {
        uses.computeIfAbsent(surface, key -> new ArrayList<>()).add(new Use(curve, sign, false));
    }

    /** The same for the foot of a blade or a vane, which must keep clear of all other feet. */
    public void foot(Surface surface, Curve curve, int sign) {
        uses.computeIfAbsent(surface, key -> new ArrayList<>()).add(new Use(curve, sign, true));
    }

    /** A whole patch as a face, whose normal points outwards for a sign of +1. */
    public void add(Patch patch, int sign) {
        edge(patch, patch.low(), sign);
        edge(patch, patch.end(), sign);
        edge(patch, patch.high(), -sign);
        edge(patch, patch.start(), -sign);
    }

    /** One side of a prism, whose outline runs anticlockwise about the way from its first end to its second. */
    public void side(Curve outline, Surface surface, End from, End to, int sign) {
        Curve low = outline.moved(from.onto());
        Curve high = outline.moved(to.onto());
        edge(surface, low, sign);
        edge(surface, Curve.line(low.at(1), high.at(1)), sign);
        edge(surface, high, -sign);
        edge(surface, Curve.line(low.at(0), high.at(0)), -sign);
        edge(from.surface(), low, -sign);
        edge(to.surface(), high, sign);
    }

    /** The same for a flat side between two corners, whose edges a mesh takes in so many steps. */
    public void side(Vertex start, Vertex end, int steps, End from, End to, int sign) {
        Vertex up = to.onto().apply(start).minus(from.onto().apply(start));
        side(
                new Curve(share -> start.towards(end, share), steps),
                new Flat(start, end.minus(start).cross(up)),
                from,
                to,
                sign);
    }

    /** Joins the pieces. */
    public Body sew() throws Unsound {
        return new Body(new Sewing(uses, size, attempt).faces());
    }

    double size() {
        return size;
    }
}
