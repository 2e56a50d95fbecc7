package org.pumpbench.geometry.volute;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.geometry.solid.Frame;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Shell;
import org.pumpbench.geometry.solid.Turning;

/**
 * A flange with the mating sizes of EN 1092, in m. Its thickness is a rule of thumb.
 *
 * @param size the nominal size DN
 * @param rating the nominal pressure PN
 */
public record Flange(int size, int rating, double outer, double circle, int bolts, double hole) {
    /** A flange is tested at so many times its nominal pressure. */
    static final double TESTED = 1.5;

    private static final int[] RATINGS = {16, 25, 40};

    /** DN, and for each rating the outer diameter, the bolt circle, the number of bolts and their holes, in mm. */
    private static final int[][] TABLE = {
        {15, 95, 65, 4, 14, 95, 65, 4, 14, 95, 65, 4, 14},
        {20, 105, 75, 4, 14, 105, 75, 4, 14, 105, 75, 4, 14},
        {25, 115, 85, 4, 14, 115, 85, 4, 14, 115, 85, 4, 14},
        {32, 140, 100, 4, 18, 140, 100, 4, 18, 140, 100, 4, 18},
        {40, 150, 110, 4, 18, 150, 110, 4, 18, 150, 110, 4, 18},
        {50, 165, 125, 4, 18, 165, 125, 4, 18, 165, 125, 4, 18},
        {65, 185, 145, 4, 18, 185, 145, 8, 18, 185, 145, 8, 18},
        {80, 200, 160, 8, 18, 200, 160, 8, 18, 200, 160, 8, 18},
        {100, 220, 180, 8, 18, 235, 190, 8, 22, 235, 190, 8, 22},
        {125, 250, 210, 8, 18, 270, 220, 8, 26, 270, 220, 8, 26},
        {150, 285, 240, 8, 22, 300, 250, 8, 26, 300, 250, 8, 26},
        {200, 340, 295, 12, 22, 360, 310, 12, 26, 375, 320, 12, 30},
        {250, 405, 355, 12, 26, 425, 370, 12, 30, 450, 385, 12, 33},
        {300, 460, 410, 12, 26, 485, 430, 16, 30, 515, 450, 16, 33},
        {350, 520, 470, 16, 26, 555, 490, 16, 33, 580, 510, 16, 36},
        {400, 580, 525, 16, 30, 620, 550, 16, 36, 660, 585, 16, 39},
        {450, 640, 585, 20, 30, 670, 600, 20, 36, 685, 610, 20, 39},
        {500, 715, 650, 20, 33, 730, 660, 20, 36, 755, 670, 20, 42},
        {600, 840, 770, 20, 36, 845, 770, 20, 39, 890, 795, 20, 48}
    };

    /** The smallest for a bore and a test pressure, Pa. Beyond the table, the highest rating is taken, and the largest size is widened. */
    public static Flange of(double bore, double testPressure) {
        int column = IntStream.range(0, RATINGS.length)
                .filter(index -> TESTED * 1e5 * RATINGS[index] >= testPressure * (1 - 1e-9))
                .findFirst()
                .orElse(RATINGS.length - 1);
        int[] row = Stream.of(TABLE)
                .filter(each -> each[0] >= 970 * bore)
                .findFirst()
                .orElse(TABLE[TABLE.length - 1]);
        int size = row[0] >= 970 * bore ? row[0] : 100 * (int) Math.ceil(9.7 * bore);
        double wider = 1.15 * (size - row[0]);
        int at = 1 + 4 * column;
        return new Flange(
                size,
                RATINGS[column],
                (row[at] + wider) / 1000,
                (row[at + 1] + wider) / 1000,
                row[at + 2],
                row[at + 3] / 1000.0);
    }

    /** Such as "DN 100 PN 16". */
    public String label() {
        return "DN " + size + " PN " + rating;
    }

    boolean isStandard() {
        return size <= TABLE[TABLE.length - 1][0];
    }

    double thickness(double wall) {
        return Math.ceil(1000 * Math.max(1.25 * hole, 1.5 * wall)) / 1000;
    }

    /** Behind it, for the nuts. */
    double room() {
        return 2 * hole;
    }

    /** Whether its bolt holes keep clear of a pipe with this outer radius. */
    boolean clears(double pipe) {
        return pipe < (circle - 1.1 * hole) / 2;
    }

    /** Its bolt holes, which lie on both sides of the main planes, between two stations of its axis. */
    void drill(Shell shell, Frame axis, Turning turning, double back, double face) {
        for (int bolt = 0; bolt < bolts; bolt++) {
            shell.hole(axis.movedTo(axis.at(new Place(circle / 2, back), Math.PI * (2 * bolt + 1) / bolts)))
                    .drill(
                            hole / 2,
                            new Shell.End(turning.level(back, circle / 2, outer / 2), point -> point),
                            new Shell.End(
                                    turning.level(face, circle / 2, outer / 2),
                                    point -> point.plus(axis.axis().times(face - back))));
        }
    }
}
