package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.List;

/**
 * The outline of a turned part, anticlockwise with the radius to the right and z upwards. It is closed, or else leaves the
 * axis and comes back to it at right angles.
 */
public final class Outline {
    private static final double NOTHING = 1e-7;
    private final List<Stretch> stretches = new ArrayList<>();
    private Place end;
    /** Starts at a place. */
    public Outline(double radius, double z) {
        end = new Place(radius, z);
    }
    /** Goes straight on to a place, unless it is there. */
    public Outline to(double radius, double z) {
        Place next = new Place(radius, z);
        if (end.distance(next) > NOTHING) {
            stretches.add(Stretch.line(end, next));
            end = next;
        }
        return this;
    }
    /** Goes straight outwards or inwards to a radius. */
    public Outline to(double radius) {
        return to(radius, end.z());
    }

    /** The integrals of r and of r³ over its inside, up to a radius. Times 2π, they are the volume that it sweeps and its polar moment. */
    public double[] moments(double within) {
        double[] sums = new double[2];
        for (Stretch stretch : stretches) {
            int steps = stretch.straight() ? 16 : 64;
            for (int step = 0; step < steps; step++) {
                double rise = stretch.at((step + 1.0) / steps).z()
                        - stretch.at((double) step / steps).z();
                double square = Math.pow(
                        Math.min(within, stretch.at((step + 0.5) / steps).r()), 2);
                sums[0] += rise * square / 2;
                sums[1] += rise * square * square / 4;
            }
        }
        return sums;
    }

    /** Goes straight to the start of a stretch, and along it. */
    public Outline along(Stretch stretch) {
        to(stretch.at(0).r(), stretch.at(0).z());
        if (end.distance(stretch.at(1)) > NOTHING) {
            stretches.add(stretch);
            end = stretch.at(1);
        }
        return this;
    }
    /** Goes straight back to the start. */
    public Outline closed() {
        Place start = stretches.get(0).at(0);
        return to(start.r(), start.z());
    }
    /** Its mirror image in the plane at a height. */
    public Outline mirrored(double z) {
        Outline image = new Outline(end.r(), 2 * z - end.z());
        for (int index = stretches.size() - 1; index >= 0; index--) {
            Stretch stretch = stretches.get(index);
            image.along(new Stretch(
                    share -> new Place(
                            stretch.at(1 - share).r(),
                            2 * z - stretch.at(1 - share).z()),
                    stretch.straight()));
        }
        return image;
    }
    /** Its pieces, in order. */
    public List<Stretch> stretches() {
        return List.copyOf(stretches);
    }
    /** Its corners, and enough places between them to draw it. */
    public List<Place> places() {
        return stretches.stream().flatMap(stretch -> stretch.places().stream()).toList();
    }
}
