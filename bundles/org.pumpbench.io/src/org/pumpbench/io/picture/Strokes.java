package org.pumpbench.io.picture;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of a drawing, as they were drawn. A scan has none. */
public record Strokes(List<Stroke> all) {
    /** Two ends this close, in pixels, are one place. */
    private static final double TOUCHING = 1.5;

    /** The cosine of the sharpest bend between two pieces of one curve. */
    private static final double SMOOTH = 0.8;

    private static final double STEP = 2;

    /**
     * One line.
     *
     * @param pen its colour and width
     * @param shown whether a place lies within what clips it
     */
    record Stroke(List<Pixel> points, String pen, Predicate<Pixel> shown) {
        double distance(Pixel to) {
            return IntStream.range(1, points.size())
                    .mapToDouble(i -> Line2D.ptSegDist(
                            points.get(i - 1).x(),
                            points.get(i - 1).y(),
                            points.get(i).x(),
                            points.get(i).y(),
                            to.x(),
                            to.y()))
                    .min()
                    .orElseThrow();
        }

        /** As a frame, a grid line or a tick is. */
        boolean isRuled() {
            return IntStream.range(1, points.size())
                    .allMatch(i -> Math.min(
                                    Math.abs(points.get(i).x()
                                            - points.get(i - 1).x()),
                                    Math.abs(points.get(i).y()
                                            - points.get(i - 1).y()))
                            < 0.01);
        }
    }

    /** The curve nearest to a click, with the pieces that carry it on, in even steps; none if there is none within reach. */
    List<Pixel> near(Pixel click, double reach) {
        return all.stream()
                .filter(stroke -> !stroke.isRuled() && stroke.shown.test(click) && stroke.distance(click) <= reach)
                .min(Comparator.comparingDouble(stroke -> stroke.distance(click)))
                .map(start -> {
                    List<Stroke> others = all.stream()
                            .filter(other -> other != start && other.pen.equals(start.pen))
                            .collect(Collectors.toCollection(ArrayList::new));
                    List<Pixel> line = new ArrayList<>(start.points);
                    for (int end = 0; end < 2; end++) {
                        Collections.reverse(line);
                        extend(line, others);
                    }
                    return even(line).stream().filter(start.shown).toList();
                })
                .orElse(List.of());
    }

    /** A click on a tick, moved onto the nearest upright and the nearest level line. */
    public Pixel snap(Pixel click, double reach) {
        double x = Double.POSITIVE_INFINITY;
        double y = Double.POSITIVE_INFINITY;
        for (Stroke stroke : all.stream().filter(Stroke::isRuled).toList()) {
            for (int i = 1; i < stroke.points.size(); i++) {
                Pixel from = stroke.points.get(i - 1);
                Pixel to = stroke.points.get(i);
                if (Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), click.x(), click.y()) <= reach) {
                    boolean upright = Math.abs(from.y() - to.y()) > Math.abs(from.x() - to.x());
                    x = upright && Math.abs(from.x() - click.x()) < Math.abs(x - click.x()) ? from.x() : x;
                    y = !upright && Math.abs(from.y() - click.y()) < Math.abs(y - click.y()) ? from.y() : y;
                }
            }
        }
        return new Pixel(Double.isFinite(x) ? x : click.x(), Double.isFinite(y) ? y : click.y());
    }

    private static void extend(List<Pixel> line, List<Stroke> others) {
        int index = 0;
        while (index < others.size()) {
            List<Pixel> piece = new ArrayList<>(others.get(index).points);
            Pixel last = line.get(line.size() - 1);
            if (last.distance(piece.get(piece.size() - 1)) < last.distance(piece.get(0))) {
                Collections.reverse(piece);
            }
            Pixel before = line.get(line.size() - 2);
            double along = (last.x() - before.x())
                            * (piece.get(1).x() - piece.get(0).x())
                    + (last.y() - before.y()) * (piece.get(1).y() - piece.get(0).y());
            boolean gridLine =
                    others.get(index).isRuled() && piece.get(0).distance(piece.get(1)) > 3 * last.distance(before);
            if (last.distance(piece.get(0)) <= TOUCHING
                    && !gridLine
                    && along > SMOOTH * last.distance(before) * piece.get(0).distance(piece.get(1))) {
                line.addAll(piece.subList(1, piece.size()));
                others.remove(index);
                index = 0;
            } else {
                index++;
            }
        }
    }

    private static List<Pixel> even(List<Pixel> line) {
        List<Pixel> points = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            Pixel from = line.get(i - 1);
            Pixel to = line.get(i);
            int steps = (int) Math.min(5000, Math.ceil(from.distance(to) / STEP));
            IntStream.rangeClosed(1, steps)
                    .forEach(step -> points.add(new Pixel(
                            from.x() + (to.x() - from.x()) * step / steps,
                            from.y() + (to.y() - from.y()) * step / steps)));
        }
        return points;
    }
}
