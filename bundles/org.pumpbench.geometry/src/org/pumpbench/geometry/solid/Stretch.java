package org.pumpbench.geometry.solid;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pumpbench.hydraulics.Solvers;

/**
 * A smooth piece of a {@link Outline}, along which the radius only rises or only falls.
 *
 * @param course the place at each share from 0 to 1
 */
public record Stretch(DoubleFunction<Place> course, boolean straight) {
    private static final int STEPS = 24;
    /** A straight one. */
    public static Stretch line(Place from, Place to) {
        return new Stretch(share -> from.towards(to, share), true);
    }
    /** The place at a share. */
    public Place at(double share) {
        return course.apply(share);
    }
    /** The piece from one radius to another, as far as it reaches. */
    public Stretch between(double fromRadius, double toRadius) {
        return part(shareAt(fromRadius), shareAt(toRadius));
    }
    /** The piece from one share to another. */
    public Stretch part(double from, double to) {
        return new Stretch(share -> at((1 - share) * from + share * to), straight);
    }
    /** The share at which it has a radius, or else its nearer end. */
    public double shareAt(double radius) {
        double first = at(0).r() - radius;
        double last = at(1).r() - radius;
        if (first * last >= 0) {
            return Math.abs(first) <= Math.abs(last) ? 0 : 1;
        }
        return Solvers.root(share -> at(share).r() - radius, 0, 1);
    }
    /** The height at a radius. */
    public double height(double radius) {
        return at(shareAt(radius)).z();
    }
    /** From end to end, and fine enough to draw. */
    public List<Place> places() {
        int steps = straight ? 1 : STEPS;
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> at((double) step / steps))
                .toList();
    }

    boolean isLevel() {
        return straight && Math.abs(at(0).z() - at(1).z()) < 1e-9;
    }

    boolean isUpright() {
        return straight && Math.abs(at(0).r() - at(1).r()) < 1e-7;
    }
}
