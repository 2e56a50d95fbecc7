package org.pumpbench.io.picture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Which pixels of a chart have the colour of one curve, and which rows are lines of its grid in that colour. */
final class Ink {
    private static final int REACH = 6;
    private static final int PARTS = 8;
    private static final int THICKEST_GRID = 6;

    /** The least difference from the paper, summed over the three colours, that is a line. */
    private static final int FAINTEST = 70;

    private final Picture picture;
    private final int paper;
    private final int colour;
    private final boolean[] grid;

    private Ink(Picture picture, int paper, int colour, Axes axes) {
        this.picture = picture;
        this.paper = paper;
        this.colour = colour;
        this.grid = new boolean[picture.height()];
        int left = (int) Math.min(axes.flow().first().x(), axes.flow().second().x());
        int part = (int) Math.abs(axes.flow().first().x() - axes.flow().second().x()) / PARTS;
        // A grid line, even a dotted one, has ink in every part of the chart's width.
        IntPredicate ruled = y -> part > 0
                && IntStream.range(0, PARTS)
                        .allMatch(index -> IntStream.range(0, part)
                                        .filter(x -> has(left + index * part + x, y))
                                        .count()
                                > part / 4);
        for (int y = 0; y < grid.length; y++) {
            grid[y] = ruled.test(y);
        }
        for (int y = 0; y + THICKEST_GRID < grid.length; y++) {
            if (IntStream.rangeClosed(y, y + THICKEST_GRID).allMatch(row -> grid[row])) {
                Arrays.fill(grid, y, y + THICKEST_GRID + 1, false);
            }
        }
    }

    /** Where a picture is shown small, a click may miss its line by more than a trace looks around: the strongest pixel within reach. */
    static Pixel nearest(Picture picture, Pixel click, double reach) {
        int side = 2 * (int) reach + 1;
        return reach <= REACH
                ? click
                : IntStream.range(0, side * side)
                        .mapToObj(at ->
                                new Pixel(click.x() + at % side - (int) reach, click.y() + at / side - (int) reach))
                        .max(Comparator.comparingDouble(pixel -> {
                            int colour = picture.at((int) pixel.x(), (int) pixel.y());
                            return (distance(colour, 0xFFFFFF) + 2.0 * saturation(colour))
                                    / (1 + 2 * pixel.distance(click) / reach);
                        }))
                        .orElseThrow();
    }

    /** That of the strongest line near a click, with nearer and more colourful ones preferred. */
    static Optional<Ink> near(Picture picture, Pixel click, Axes axes) {
        int x = (int) click.x();
        int y = (int) click.y();
        int paper = IntStream.range(0, 41 * 41)
                .map(at -> picture.at(x + 2 * (at % 41 - 20), y + 2 * (at / 41 - 20)))
                .boxed()
                .sorted(Comparator.comparingInt(Ink::brightness))
                .skip(41 * 41 / 2)
                .findFirst()
                .orElseThrow();
        int side = 2 * REACH + 1;
        IntUnaryOperator colourAt = at -> picture.at(x + at % side - REACH, y + at / side - REACH);
        return IntStream.range(0, side * side)
                .filter(at -> distance(colourAt.applyAsInt(at), paper) > FAINTEST)
                .boxed()
                .max(Comparator.comparingDouble(at ->
                        (distance(colourAt.applyAsInt(at), paper) + 2.0 * saturation(colourAt.applyAsInt(at)))
                                / (1 + 0.06 * Math.hypot(at % side - REACH, at / side - REACH))))
                .map(at -> new Ink(picture, paper, colourAt.applyAsInt(at), axes));
    }

    /** Whether a pixel is mostly this ink, blended with nothing but the paper. */
    boolean has(int x, int y) {
        if (x < 0 || y < 0 || x >= picture.width() || y >= picture.height()) {
            return false;
        }
        int pixel = picture.at(x, y);
        double along = 0;
        double length = 0;
        double own = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int full = (colour >> shift & 0xFF) - (paper >> shift & 0xFF);
            int found = (pixel >> shift & 0xFF) - (paper >> shift & 0xFF);
            along += full * found;
            length += full * full;
            own += found * found;
        }
        return along > 0.45 * length && own - along * along / length < 0.06 * length;
    }

    /** Whether a pixel is about as far from the paper as this ink, in whatever colour. */
    boolean isAsStrong(int x, int y) {
        return x >= 0
                && y >= 0
                && x < picture.width()
                && y < picture.height()
                && distance(picture.at(x, y), paper) > 0.45 * distance(colour, paper);
    }

    boolean isGrid(int y) {
        return y >= 0 && y < grid.length && grid[y];
    }

    int width() {
        return picture.width();
    }

    private static int brightness(int rgb) {
        return distance(rgb, 0);
    }

    private static int saturation(int rgb) {
        return Math.max(rgb >> 16, Math.max(rgb >> 8 & 0xFF, rgb & 0xFF))
                - Math.min(rgb >> 16, Math.min(rgb >> 8 & 0xFF, rgb & 0xFF));
    }

    private static int distance(int one, int other) {
        return Math.abs((one >> 16) - (other >> 16))
                + Math.abs((one >> 8 & 0xFF) - (other >> 8 & 0xFF))
                + Math.abs((one & 0xFF) - (other & 0xFF));
    }
}
