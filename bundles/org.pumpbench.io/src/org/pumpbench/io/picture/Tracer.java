package org.pumpbench.io.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows a curve to both sides from one click, column by column. Where a grid line or another curve merges with it, or a
 * dash ends, it keeps its direction until it finds a line of its own thickness again.
 */
public final class Tracer {
    static final int POINTS = 25;
    private static final int LOOK = 14;
    private static final int DIRECTIONS = 60;

    /** A piece shorter than this at the far end is part of a label, not of the curve. */
    private static final int SHORTEST_PIECE = 8;

    private final Ink ink;

    /** So many columns give the direction, and so many without ink end the curve. */
    private final int memory;

    private double thickness;

    /** A straight line through a point. */
    private record Course(double x, double y, double slope) {
        double at(double column) {
            return y + slope * (column - x);
        }

        static Course through(List<Pixel> points, double slopeIfFew) {
            double x = points.stream().mapToDouble(Pixel::x).average().orElseThrow();
            double y = points.stream().mapToDouble(Pixel::y).average().orElseThrow();
            // The weight of the slope so far keeps a few rough pixels from turning the course.
            double prior = 60;
            return new Course(
                    x,
                    y,
                    (points.stream()
                                            .mapToDouble(point -> (point.x() - x) * (point.y() - y))
                                            .sum()
                                    + prior * slopeIfFew)
                            / (points.stream()
                                            .mapToDouble(point -> Math.pow(point.x() - x, 2))
                                            .sum()
                                    + prior));
        }
    }

    /** The rows of ink in one column, from {@code top} to before {@code end}. */
    private record Run(int top, int end) {}

    private Tracer(Ink ink, Axes axes) {
        this.ink = ink;
        this.memory = (int) Math.max(
                24, Math.abs(axes.flow().second().x() - axes.flow().first().x()) / 25);
    }

    /** Points along the curve at a click, from left to right; none if there is no line. */
    public static List<Pixel> trace(Picture picture, Axes axes, Pixel click) {
        return Ink.near(picture, click, axes)
                .map(ink -> new Tracer(ink, axes).from(click))
                .orElse(List.of());
    }

    private List<Pixel> from(Pixel click) {
        Course start = IntStream.range(0, DIRECTIONS * 25)
                .mapToObj(index -> new Course(
                        click.x(),
                        click.y() + (index / DIRECTIONS - 12) / 2.0,
                        Math.tan(1.35 * (2.0 * (index % DIRECTIONS) / DIRECTIONS - 1))))
                .max(Comparator.comparingDouble(course -> inkAlong(course) - 0.2 * Math.abs(course.y() - click.y())))
                .orElseThrow();
        List<Pixel> near = new ArrayList<>();
        List<Double> sizes = new ArrayList<>();
        IntStream.rangeClosed((int) click.x() - LOOK, (int) click.x() + LOOK)
                .forEach(x -> run(x, start.at(x + 0.5), 2)
                        .ifPresent(run -> sizes.add((run.end - run.top) / Math.hypot(1, start.slope()))));
        if (sizes.size() < LOOK / 2) {
            return List.of();
        }
        Collections.sort(sizes);
        thickness = sizes.get(sizes.size() / 3);
        IntStream.rangeClosed((int) click.x() - LOOK, (int) click.x() + LOOK)
                .forEach(x -> middle(x, start, 2).ifPresent(near::add));
        if (near.isEmpty()) {
            return List.of();
        }
        List<Pixel> right = follow(near, 1, start.slope());
        Collections.reverse(right);
        List<Pixel> all = follow(right, -1, start.slope());
        Collections.reverse(all);
        // The cap of a line cuts its last columns short, which would shift their middle.
        int cap = (int) Math.min(LOOK / 2.0, Math.ceil(thickness));
        return all.size() < 2 * LOOK ? List.of() : thinned(all.subList(cap, all.size() - cap));
    }

    /** Ink in a grid line counts for little, and a thick line for more than a thin one. */
    private double inkAlong(Course course) {
        double length = Math.hypot(1, course.slope());
        return IntStream.rangeClosed(-2 * LOOK, 2 * LOOK)
                .mapToDouble(step -> {
                    double x = course.x() + step / length;
                    return DoubleStream.of(-0.7, 0, 0.7)
                            .mapToInt(side -> (int) (course.at(x) + side))
                            .filter(y -> ink.has((int) x, y))
                            .mapToDouble(y -> ink.isGrid(y) ? 0.2 : 1)
                            .sum();
                })
                .sum();
    }

    private List<Pixel> follow(List<Pixel> known, int direction, double firstSlope) {
        List<Pixel> points = new ArrayList<>(known);
        double slope = firstSlope;
        int empty = 0;
        int sure = points.size();
        int piece = SHORTEST_PIECE;
        for (int x = (int) points.get(points.size() - 1).x() + direction;
                x >= 0 && x < ink.width() && empty < memory;
                x += direction) {
            // On a steep stretch, fewer columns span the same length of curve.
            int behind = (int) Math.max(LOOK, memory / Math.hypot(1, slope));
            Course course = Course.through(points.subList(Math.max(0, points.size() - behind), points.size()), slope);
            double lost = Math.abs(x - points.get(points.size() - 1).x());
            if (lost > 6 * memory) {
                break;
            }
            Optional<Pixel> found = middle(x, course, (1.5 + 0.1 * lost) * Math.hypot(1, course.slope()));
            found.ifPresent(points::add);
            boolean inked = found.isPresent() || run(x, course.at(x + 0.5), 1).isPresent();
            piece = found.isPresent() ? piece + 1 : inked ? piece : 0;
            sure = piece >= SHORTEST_PIECE ? points.size() : sure;
            empty = inked ? 0 : empty + 1;
            slope = course.slope();
        }
        return new ArrayList<>(points.subList(0, sure));
    }

    /** The middle of the curve in a column. Where it runs into a grid line, its free edge tells. */
    private Optional<Pixel> middle(int x, Course course, double reach) {
        double expected = thickness * Math.hypot(1, course.slope());
        return run(x, course.at(x + 0.5), reach).flatMap(run -> {
            int top = run.top;
            int end = run.end;
            long own = IntStream.range(top, end).filter(y -> !ink.isGrid(y)).count();
            // The thickness is known only to a pixel, and a slope magnifies that doubt.
            if (own > 1.3 * expected + 0.7 + 0.8 * Math.hypot(1, course.slope())) {
                return Optional.empty();
            }
            double y = ink.isGrid(top) == ink.isGrid(end - 1) || end - top <= expected
                    ? (top + end) / 2.0
                    : ink.isGrid(top) ? end - expected / 2 : top + expected / 2;
            return Optional.of(new Pixel(x + 0.5, y)).filter(pixel -> Math.abs(y - course.at(x + 0.5)) <= reach + 0.5);
        });
    }

    /** The nearest run of ink that is more than a grid line. */
    private Optional<Run> run(int x, double y, double reach) {
        for (int step = 0; step <= 2 * Math.ceil(reach); step++) {
            int row = (int) Math.floor(y) + (step % 2 == 0 ? step / 2 : -step / 2 - 1);
            if (ink.has(x, row)) {
                int top = row;
                int end = row;
                while (ink.has(x, top - 1)) {
                    top--;
                }
                while (ink.has(x, end)) {
                    end++;
                }
                if (!IntStream.range(top, end).allMatch(ink::isGrid)) {
                    return Optional.of(new Run(top, end));
                }
            }
        }
        return Optional.empty();
    }

    /** Evenly spaced points, each on a short line through its neighbours. */
    private List<Pixel> thinned(List<Pixel> all) {
        double from = all.get(0).x();
        double span = all.get(all.size() - 1).x() - from;
        double window = Math.max(4, span / POINTS / 4);
        return IntStream.range(0, POINTS)
                .mapToDouble(index -> from + span * index / (POINTS - 1))
                .mapToObj(x -> {
                    List<Pixel> near = all.stream()
                            .filter(point -> Math.abs(point.x() - x) <= window)
                            .toList();
                    List<Pixel> wide = all.stream()
                            .filter(point -> Math.abs(point.x() - x) <= 3 * window)
                            .toList();
                    return near.size() < 2
                            ? Stream.<Pixel>empty()
                            : Stream.of(new Pixel(
                                    x,
                                    Course.through(near, Course.through(wide, 0).slope())
                                            .at(x)));
                })
                .flatMap(points -> points)
                .toList();
    }
}
