package org.pumpbench.ui.chart;

import java.util.stream.IntStream;
import org.pumpbench.api.Series;

/** Drops the points of a line that add nothing. SWTChart rounds each to a pixel, so dense lines come out wobbly. */
final class Thinning {
    /** The share of the vertical axis by which a line may move: about half a pixel. */
    private static final double TOLERANCE = 0.001;

    private Thinning() {}

    /** The indices of the points to draw. */
    static int[] keep(Series line, double axisSpan) {
        IntStream.Builder kept = IntStream.builder().add(0);
        int from = 0;
        for (int to = 2; to < line.size(); to++) {
            if (!isStraight(line, from, to, TOLERANCE * axisSpan)) {
                from = to - 1;
                kept.add(from);
            }
        }
        return kept.add(line.size() - 1).build().toArray();
    }

    private static boolean isStraight(Series line, int from, int to, double tolerance) {
        for (int i = from + 1; i < to; i++) {
            double share = (line.x(i) - line.x(from)) / (line.x(to) - line.x(from));
            if (!(share > 0 && share < 1)
                    || Math.abs(line.y(from) + share * (line.y(to) - line.y(from)) - line.y(i)) > tolerance) {
                return false;
            }
        }
        return true;
    }
}
