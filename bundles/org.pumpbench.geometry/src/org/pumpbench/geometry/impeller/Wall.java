package org.pumpbench.geometry.impeller;

import java.util.List;
import java.util.stream.IntStream;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Stretch;

/** One wall of a curved channel: a cubic Bézier curve that leaves the eye axially and reaches the outlet radially. */
public final class Wall {
    private static final int STEPS = 128;
    private final List<Place> poles;
    private final Lengths lengths;
    /** The shares say how far the two inner points reach along the tangents at the ends. */
    public Wall(Place eye, Place outlet, double axialShare, double radialShare) {
        Place corner = new Place(eye.r(), outlet.z());
        poles = List.of(eye, eye.towards(corner, axialShare), outlet.towards(corner, radialShare), outlet);
        lengths = new Lengths(this::point, 0, STEPS);
    }
    /** The four points that define it, from the eye. */
    public List<Place> poles() {
        return poles;
    }
    /** Its length. */
    public double length() {
        return lengths.total();
    }
    /** At a share of its length. Before the eye it goes on axially. */
    public Place at(double share) {
        return share < 0
                ? new Place(poles.get(0).r(), poles.get(0).z() - share * length())
                : point(lengths.parameter(share));
    }
    /** From the eye to the outlet. */
    public Stretch stretch() {
        return new Stretch(this::point, false);
    }
    /** At a distance from it: towards the axis and the back for a positive one. */
    public Stretch offset(double distance) {
        return new Stretch(
                t -> {
                    Place before = second(0, t);
                    Place after = second(1, t);
                    double scale = distance / before.distance(after);
                    return new Place(
                            point(t).r() + scale * (after.z() - before.z()),
                            point(t).z() - scale * (after.r() - before.r()));
                },
                false);
    }

    /**
     * At least a distance from it, away from the axis and the back. Where it bends more tightly than that, a line at an even distance
     * would make a loop. It is then moved as a whole, which gives up to √2 times the distance.
     */
    Stretch beyond(double distance) {
        Stretch even = offset(-distance);
        boolean loops = IntStream.range(0, STEPS).anyMatch(step -> {
            Place from = even.at((double) step / STEPS);
            Place to = even.at((step + 1.0) / STEPS);
            return to.r() < from.r() - 1e-9 || to.z() > from.z() + 1e-9;
        });
        return loops ? new Stretch(t -> new Place(point(t).r() + distance, point(t).z() + distance), false) : even;
    }

    private Place point(double t) {
        return second(0, t).towards(second(1, t), t);
    }
    /** De Casteljau's second level. The tangent joins its two points. */
    private Place second(int from, double t) {
        return poles.get(from)
                .towards(poles.get(from + 1), t)
                .towards(poles.get(from + 1).towards(poles.get(from + 2), t), t);
    }
}
