package org.pumpbench.geometry.impeller;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.solid.Curve;
import org.pumpbench.geometry.solid.Frame;
import org.pumpbench.geometry.solid.Lathe;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Shell;
import org.pumpbench.geometry.solid.Stretch;
import org.pumpbench.geometry.solid.Turning;
import org.pumpbench.geometry.solid.Vertex;

/** The back vanes of an impeller: straight ribs that run outwards along the back of its back shroud. */
record Ribs(Sizes sizes) {
    private static final int STEPS = 16;
    /** The radius at which they start: clear of the hub, of the back seal ring and of each other. */
    double inner() {
        double inside = Math.max(
                Math.max(sizes.boss(), sizes.of(Dimension.HUB_DIAMETER)), sizes.of(Dimension.BACK_SEAL_DIAMETER));
        return Math.max(0.55 * inside, Math.max(2, count() / 3.0) * sizes.of(Dimension.BACK_VANES_THICKNESS));
    }

    /** Stands them on the back of the shroud. */
    void addTo(Shell shell, Turning shaft, Lathe shroud, Profiles profiles) {
        double seal = sizes.radius(Dimension.BACK_SEAL_DIAMETER) + 1.5 * profiles.allowance();
        double inner = Math.max(inner(), seal);
        double outer = profiles.rim(Dimension.BACK_VANES_DIAMETER);
        if (count() == 0 || outer < 1.01 * inner) {
            return;
        }
        Stretch rear = profiles.rear();
        double free = face() - profiles.allowance();
        Shell.End from = new Shell.End(shaft.level(free, inner, outer), point -> point.at(free));
        Shell.End to = new Shell.End(shroud, point -> point.at(rear.height(point.radius())));
        double half = Math.asin(sizes.of(Dimension.BACK_VANES_THICKNESS) / 2 / outer);
        for (int index = 0; index < count(); index++) {
            double angle = angle(index);
            List<Vertex> corners = Stream.of(spot(outer, 1), spot(inner, 1), spot(inner, 0), spot(outer, 0))
                    .map(spot -> new Vertex(spot.x(), spot.y(), 0).turned(angle))
                    .toList();
            for (int side = 1; side < corners.size(); side++) {
                shell.side(
                        corners.get(side - 1),
                        corners.get(side),
                        sizes.isCurved() ? (side == 2 ? 4 : 16) : 1,
                        from,
                        to,
                        1);
            }
            shell.side(
                    Curve.arc(Frame.SHAFT, new Place(outer, 0), angle - half, angle + half, Math.toRadians(5)),
                    shaft.cylinder(outer),
                    from,
                    to,
                    1);
        }
    }

    /** Their volume and its polar moment, up to a radius. */
    double[] moments(double within) {
        double[] sums = new double[2];
        Stretch rear = new Profiles(sizes).rear();
        double step = Math.max(0, Math.min(within, radius(1)) - inner()) / STEPS;
        for (int index = 0; count() > 0 && index < STEPS; index++) {
            double radius = inner() + (index + 0.5) * step;
            double volume = count() * sizes.of(Dimension.BACK_VANES_THICKNESS) * step * (rear.height(radius) - face());
            sums[0] += volume;
            sums[1] += volume * radius * radius;
        }
        return sums;
    }

    /** The outline of each in the plan view. */
    List<List<Drawing.Spot>> outlines() {
        return IntStream.range(0, count())
                .mapToObj(index -> Stream.of(
                                spot(radius(0), 0), spot(radius(1), 0), spot(radius(1), 1), spot(radius(0), 1))
                        .map(spot -> new Vertex(spot.x(), spot.y(), 0).turned(angle(index)))
                        .map(corner -> new Drawing.Spot(corner.x(), corner.y()))
                        .toList())
                .toList();
    }

    /** The outline of one in the section. */
    List<Place> section() {
        return Stream.concat(
                        new Profiles(sizes).rear().between(radius(0), radius(1)).places().stream(),
                        Stream.of(new Place(radius(1), face()), new Place(radius(0), face())))
                .toList();
    }

    private int count() {
        return (int) sizes.of(Dimension.BACK_VANES_COUNT);
    }

    private double angle(int index) {
        return 2 * Math.PI * (index + 0.5) / count();
    }

    /** The height of their free edge. */
    double face() {
        return -sizes.wall() - sizes.of(Dimension.BACK_VANES_HEIGHT);
    }

    private double radius(double along) {
        return inner() + along * (sizes.radius(Dimension.BACK_VANES_DIAMETER) - inner());
    }

    private Drawing.Spot spot(double radius, double across) {
        double aside = (across - 0.5) * sizes.of(Dimension.BACK_VANES_THICKNESS);
        return new Drawing.Spot(Math.sqrt(radius * radius - aside * aside), aside);
    }
}
