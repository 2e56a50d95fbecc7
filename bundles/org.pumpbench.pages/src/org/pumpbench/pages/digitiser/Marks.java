package org.pumpbench.pages.digitiser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.io.picture.Pixel;
import org.pumpbench.ui.api.Grips;

/** What has been put on the picture: four ticks, and the points of one curve. All can be dragged. */
final class Marks implements Grips {
    static final List<String> TICKS =
            List.of("First flow tick", "Second flow tick", "First value tick", "Second value tick");

    private final List<Pixel> ticks = new ArrayList<>();
    private final List<Pixel> points = new ArrayList<>();
    private final Runnable changed;

    Marks(Runnable changed) {
        this.changed = changed;
    }

    static Drawing.Spot spot(Pixel pixel) {
        return new Drawing.Spot(pixel.x(), -pixel.y());
    }

    static Pixel pixel(Drawing.Spot spot) {
        return new Pixel(spot.x(), -spot.y());
    }

    List<Pixel> ticks() {
        return ticks;
    }

    List<Pixel> points() {
        return points;
    }

    void removeNearest(Pixel to) {
        points.stream()
                .min(Comparator.comparingDouble(point -> Math.hypot(point.x() - to.x(), point.y() - to.y())))
                .ifPresent(points::remove);
    }

    @Override
    public List<Grip> grips() {
        return IntStream.range(0, ticks.size() + points.size())
                .mapToObj(index -> {
                    Drawing.Spot at = spot(index < ticks.size() ? ticks.get(index) : points.get(index - ticks.size()));
                    return new Grip(name(index), at, at);
                })
                .toList();
    }

    @Override
    public void drag(String name, Drawing.Spot to) {
        IntStream.range(0, ticks.size() + points.size())
                .filter(index -> name(index).equals(name))
                .findFirst()
                .ifPresent(index -> (index < ticks.size() ? ticks : points)
                        .set(index < ticks.size() ? index : index - ticks.size(), pixel(to)));
        changed.run();
    }

    @Override
    public void drop(boolean keep) {
        changed.run();
    }

    private String name(int index) {
        return index < ticks.size() ? TICKS.get(index) : "Point " + (index - ticks.size() + 1);
    }
}
