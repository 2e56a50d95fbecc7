package org.pumpbench.geometry.impeller;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Stretch;
import org.pumpbench.geometry.solid.Vertex;

/** The back vanes of an impeller: straight ribs that run outwards along the back of its back shroud. */
record Ribs(Sizes sizes) {
    /** The radius at which they start: clear of the hub, of the back seal ring and of each other. */
    double inner() {
        double inside = Math.max(
                Math.max(sizes.boss(), sizes.of(Dimension.HUB_DIAMETER)), sizes.of(Dimension.BACK_SEAL_DIAMETER));
        return Math.max(0.55 * inside, Math.max(2, count() / 3.0) * sizes.of(Dimension.BACK_VANES_THICKNESS));
    }

    /** Each reaches so far into the shroud. */
    List<Block> bodies(double sunk) {
        if (count() == 0) {
            return List.of();
        }
        Stretch shroud = new Profiles(sizes).rear();
        Block first = new Block(
                (along, across, up) -> {
                    double radius = radius(along);
                    Drawing.Spot spot = spot(radius, across);
                    return new Vertex(spot.x(), spot.y(), (1 - up) * face() + up * (shroud.height(radius) + sunk));
                },
                8,
                2,
                1);
        return IntStream.range(0, count())
                .mapToObj(index -> first.turned(angle(index)))
                .toList();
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
