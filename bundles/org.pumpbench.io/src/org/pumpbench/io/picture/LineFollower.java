package org.pumpbench.io.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Follows a line of any direction through a picture, as a contour needs. Across other lines and labels it keeps its course. */
final class LineFollower {
    private static final double STEP = 2;
    private static final int DIRECTIONS = 72;
    private static final int LOOK = 14;

    /** So many steps give the direction. */
    private static final int MEMORY = 10;

    private static final int MOST_STEPS = 5000;

    private final Ink ink;
    private final int longestGap;
    private double thickness;

    /** Where a line is met across a course, and how wide it is there. */
    private record Crossing(double offset, double width) {}

    LineFollower(Ink ink, Axes axes) {
        this.ink = ink;
        this.longestGap =
                (int) Math.max(8, axes.flow().first().distance(axes.flow().second()) / 40 / STEP);
    }

    List<Pixel> from(Pixel click) {
        int best = IntStream.range(0, DIRECTIONS * 25)
                .boxed()
                .max(Comparator.comparingDouble(index -> {
                    double angle = Math.PI * (index % DIRECTIONS) / DIRECTIONS;
                    double aside = (index / DIRECTIONS - 12) / 2.0;
                    return IntStream.rangeClosed(-LOOK, LOOK)
                                    .filter(step -> has(moved(click, angle, step, aside)))
                                    .count()
                            - 0.1 * Math.abs(aside);
                }))
                .orElseThrow();
        double angle = Math.PI * (best % DIRECTIONS) / DIRECTIONS;
        Pixel start = moved(click, angle, 0, (best / DIRECTIONS - 12) / 2.0);
        double[] widths = IntStream.rangeClosed(-LOOK, LOOK)
                .mapToObj(step -> crossing(moved(start, angle, step, 0), angle, 2))
                .flatMap(Optional::stream)
                .mapToDouble(Crossing::width)
                .sorted()
                .toArray();
        if (widths.length < LOOK) {
            return List.of();
        }
        thickness = widths[widths.length / 2];
        List<Pixel> line = follow(start, angle + Math.PI);
        Collections.reverse(line);
        if (line.size() < MEMORY || line.get(0).distance(start) > 2 * STEP) {
            line.addAll(follow(start, angle));
        }
        return line;
    }

    private List<Pixel> follow(Pixel start, double firstAngle) {
        List<Pixel> line = new ArrayList<>();
        Pixel at = start;
        double angle = firstAngle;
        int gap = 0;
        int run = MEMORY;
        int sure = 0;
        for (int step = 0;
                step < MOST_STEPS && gap < longestGap && (step < 4 * MEMORY || at.distance(start) > 1.5 * STEP);
                step++) {
            at = moved(at, angle, STEP, 0);
            Optional<Crossing> any = crossing(at, angle, 1.5 + 0.15 * gap);
            Optional<Crossing> own = any.filter(found -> found.width <= 1.4 * thickness + 0.8);
            gap = own.isPresent() ? 0 : gap + 1;
            run = own.isPresent() ? run + 1 : any.isPresent() ? run : 0;
            if (own.isPresent()) {
                // Half of each offset, so that one rough place does not turn the course.
                at = moved(at, angle, 0, own.get().offset / 2);
                line.add(at);
                sure = run >= MEMORY - 2 ? line.size() : sure;
                Pixel behind = line.size() > MEMORY
                        ? line.get(line.size() - 1 - MEMORY)
                        : moved(start, firstAngle, STEP * (line.size() - MEMORY), 0);
                angle = Math.atan2(at.y() - behind.y(), at.x() - behind.x());
            }
        }
        return new ArrayList<>(line.subList(0, sure));
    }

    private Optional<Crossing> crossing(Pixel at, double angle, double reach) {
        for (int step = 0; step <= 4 * reach; step++) {
            double aside = (step % 2 == 0 ? 0.25 : -0.25) * (step + step % 2);
            if (has(moved(at, angle, 0, aside))) {
                double from = aside;
                double to = aside;
                while (aside - from < LOOK && isInked(moved(at, angle, 0, from - 0.25))) {
                    from -= 0.25;
                }
                while (to - aside < LOOK && isInked(moved(at, angle, 0, to + 0.25))) {
                    to += 0.25;
                }
                return Optional.of(new Crossing((from + to) / 2, to - from + 0.25));
            }
        }
        return Optional.empty();
    }

    private boolean has(Pixel at) {
        return ink.has((int) Math.floor(at.x()), (int) Math.floor(at.y()));
    }

    /** A line of another colour widens this one where they meet. */
    private boolean isInked(Pixel at) {
        return ink.isAsStrong((int) Math.floor(at.x()), (int) Math.floor(at.y()));
    }

    private static Pixel moved(Pixel from, double angle, double ahead, double aside) {
        return new Pixel(
                from.x() + ahead * Math.cos(angle) - aside * Math.sin(angle),
                from.y() + ahead * Math.sin(angle) + aside * Math.cos(angle));
    }
}
