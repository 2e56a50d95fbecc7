package org.pumpbench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;

/**
 * Parallel dimensions on one side of a view, the shortest nearest to it. Each text goes where no extension line crosses it.
 * All lengths are those on the paper.
 */
final class DimensionStack {
    /** From one dimension line to the next. */
    static final double SPACING = 0.008;

    private static final Drawing.Pen PEN = new Drawing.Pen("DIMENSIONS", Drawing.Stroke.THIN, Series.INK);
    private static final double ARROW = 0.0028;

    private final boolean upright;
    private final double edge;
    private final int outwards;
    private final List<Size> sizes = new ArrayList<>();

    /** Between two places of the view. */
    private record Size(Drawing.Spot from, Drawing.Spot to, String text) {}

    /**
     * @param upright whether they measure heights
     * @param edge the x, or else the y, at which the view ends on this side
     * @param outwards +1 for the right or upper side, and else −1
     */
    DimensionStack(boolean upright, double edge, int outwards) {
        this.upright = upright;
        this.edge = edge;
        this.outwards = outwards;
    }

    /** Unless it has no length, or is there already. */
    void add(Drawing.Spot from, Drawing.Spot to, String text) {
        Size size = along(from) < along(to) ? new Size(from, to, text) : new Size(to, from, text);
        if (length(size) > 1e-6
                && sizes.stream()
                        .noneMatch(known -> Math.abs(along(known.from) - along(size.from))
                                        + Math.abs(along(known.to) - along(size.to))
                                < 1e-6)) {
            sizes.add(size);
        }
    }

    /** @param crossing where a centre line runs through the stack, if one does */
    void draw(Drawing.Builder drawing, double... crossing) {
        sizes.sort(Comparator.comparingDouble(this::length));
        for (int index = 0; index < sizes.size(); index++) {
            Size size = sizes.get(index);
            double level = edge + outwards * SPACING * (index + 1.2);
            double from = along(size.from);
            double to = along(size.to);
            double half = Sheet.LETTER * Sheet.TEXT * size.text.length() / 2 + 0.001;
            double[] lines = DoubleStream.concat(
                            DoubleStream.of(crossing),
                            sizes.subList(index, sizes.size()).stream()
                                    .flatMapToDouble(other -> DoubleStream.of(along(other.from), along(other.to))))
                    .sorted()
                    .toArray();
            double middle = free(lines, (from + to) / 2, half + ARROW / 2);
            // Arrows that have no room between the extension lines point at them from outside.
            double inwards = to - from > 2.5 * ARROW ? 1 : -1;
            drawing.line(PEN, at(Math.min(from, middle - half), level), at(Math.max(to, middle + half), level))
                    .arrow(PEN, at(from + inwards * 1.2 * ARROW, level), at(from, level), ARROW)
                    .arrow(PEN, at(to - inwards * 1.2 * ARROW, level), at(to, level), ARROW)
                    .line(PEN, size.from, at(from, level + outwards * 0.0015))
                    .line(PEN, size.to, at(to, level + outwards * 0.0015))
                    .label(PEN, at(middle, level), upright ? Drawing.Anchor.UPRIGHT : Drawing.Anchor.MIDDLE, size.text);
        }
    }

    /** The place nearest to a wanted one that has so much room on both sides, between some lines or beyond them. */
    private static double free(double[] lines, double wanted, double room) {
        double best = lines[lines.length - 1] + room;
        for (int index = lines.length - 1; index >= 0; index--) {
            double least = index == 0 ? -Double.MAX_VALUE : lines[index - 1] + room;
            double place = Math.max(least, Math.min(lines[index] - room, wanted));
            if (least <= lines[index] - room && Math.abs(place - wanted) < Math.abs(best - wanted) - 1e-9) {
                best = place;
            }
        }
        return best;
    }

    private double length(Size size) {
        return along(size.to) - along(size.from);
    }

    private double along(Drawing.Spot spot) {
        return upright ? spot.y() : spot.x();
    }

    private Drawing.Spot at(double along, double level) {
        return upright ? new Drawing.Spot(level, along) : new Drawing.Spot(along, level);
    }
}
