package org.pumpbench.pages.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.pump.flow.BladeCourse;
import org.pumpbench.pump.flow.BladeFlow;
import org.pumpbench.pump.flow.WantedLoading;
import org.pumpbench.units.Numbers;

/** The blade angle and the loading along the blade, as one drawing with handles on both. */
final class CourseGraphs {
    private static final Drawing.Pen TEXT = new Drawing.Pen("TEXT", Drawing.Stroke.THIN, Series.INK);
    private static final Drawing.Pen GRID = new Drawing.Pen("GRID", Drawing.Stroke.THIN, Series.GREY);
    private static final Drawing.Pen LINE = new Drawing.Pen("DATA", Drawing.Stroke.OUTLINE, 0);
    private static final Drawing.Pen LIMIT = new Drawing.Pen("DATA", Drawing.Stroke.DASHED, 1);
    private static final double HEIGHT = 0.42;
    private static final double ANGLE_FLOOR = 0.58;
    private static final List<String> NAMES = List.of("a quarter", "the middle", "three quarters");

    private final ImpellerShape shape;
    private final BladeFlow middle;
    private final double flow;
    private final double speed;
    private final Tops tops;

    /** The upper ends of the two axes, which stand still during a drag. */
    record Tops(double angle, double loading) {}

    /** @param flow through the blades of one eye */
    CourseGraphs(ImpellerShape shape, BladeFlow middle, double flow, double speed, Optional<Tops> held) {
        this.shape = shape;
        this.middle = middle;
        this.flow = flow;
        this.speed = speed;
        double steepest = CurvedShape.shares()
                .map(share -> BladeCourse.angle(shape, share))
                .max()
                .orElseThrow();
        tops = held.orElse(new Tops(
                Math.toRadians(30) * Math.ceil(1.15 * steepest / Math.toRadians(30)),
                middle.loading(flow, speed) < 1.9 ? 2 : 4));
    }

    Tops tops() {
        return tops;
    }

    Drawing drawing() {
        Drawing.Builder drawing = Drawing.builder("Course");
        frame(
                drawing,
                ANGLE_FLOOR,
                "Blade angle β, middle surface",
                3,
                share -> Math.round(Math.toDegrees(share * tops.angle)) + "°");
        frame(
                drawing,
                0,
                "Loading there, at most " + Numbers.fixed(middle.loading(flow, speed), 2),
                2,
                share -> Numbers.rounded(share * tops.loading, 2));
        return drawing.line(LIMIT, loadingSpot(0, BladeFlow.MOST_LOADING), loadingSpot(1, BladeFlow.MOST_LOADING))
                .add(new Drawing.Line(
                        LINE, CurvedShape.shares().mapToObj(this::angleSpot).toList(), false))
                .add(new Drawing.Line(
                        LINE,
                        middle.stations().stream()
                                .map(station -> loadingSpot(station.along(), station.loading(flow, speed)))
                                .toList(),
                        false))
                .label(TEXT, new Drawing.Spot(0, -0.09), Drawing.Anchor.START, "Nose")
                .label(TEXT, new Drawing.Spot(1, -0.09), Drawing.Anchor.END, "Tail")
                .build();
    }

    /** An angle sets its own place, and the other two stay. A loading keeps the head, and the other two give way. */
    List<Pull> pulls() {
        double[] angles = BladeCourse.PLACES.stream()
                .mapToDouble(share -> BladeCourse.angle(shape, share))
                .toArray();
        double[] loadings = BladeCourse.PLACES.stream()
                .mapToDouble(share -> middle.station(share).loading(flow, speed))
                .toArray();

        List<Pull> pulls = new ArrayList<>();
        for (int index = 0; index < angles.length; index++) {
            int place = index;
            Drawing.Spot onAngle = angleSpot(BladeCourse.PLACES.get(index));
            Drawing.Spot onLoading = loadingSpot(BladeCourse.PLACES.get(index), loadings[index]);
            pulls.add(new Pull(
                    "Blade angle at " + NAMES.get(index),
                    onAngle,
                    onAngle,
                    (to, now) -> now.flatMap(from -> BladeCourse.withAngles(
                            from, with(angles, place, (to.y() - ANGLE_FLOOR) / HEIGHT * tops.angle))),
                    Pull.FINE));
            pulls.add(new Pull(
                    "Loading at " + NAMES.get(index),
                    onLoading,
                    onLoading,
                    (to, now) -> now.flatMap(from -> BladeCourse.withLoading(
                            from,
                            WantedLoading.at(middle, place, Math.max(0, to.y() / HEIGHT * tops.loading), flow, speed),
                            true)),
                    Pull.FINE));
        }
        return pulls;
    }

    private static double[] with(double[] values, int index, double value) {
        double[] changed = values.clone();
        changed[index] = value;
        return changed;
    }

    private Drawing.Spot angleSpot(double share) {
        return new Drawing.Spot(
                share, ANGLE_FLOOR + HEIGHT * Math.min(1, BladeCourse.angle(shape, share) / tops.angle));
    }

    private Drawing.Spot loadingSpot(double share, double loading) {
        return new Drawing.Spot(share, HEIGHT * Math.max(0, Math.min(1, loading / tops.loading)));
    }

    private static void frame(
            Drawing.Builder drawing, double floor, String title, int steps, DoubleFunction<String> tick) {
        for (int step = 0; step <= steps; step++) {
            double height = floor + HEIGHT * step / steps;
            drawing.line(GRID, new Drawing.Spot(0, height), new Drawing.Spot(1, height))
                    .label(
                            TEXT,
                            new Drawing.Spot(-0.02, height - 0.03),
                            Drawing.Anchor.END,
                            tick.apply((double) step / steps));
        }
        drawing.line(GRID, new Drawing.Spot(0, floor), new Drawing.Spot(0, floor + HEIGHT))
                .line(GRID, new Drawing.Spot(1, floor), new Drawing.Spot(1, floor + HEIGHT))
                .label(TEXT, new Drawing.Spot(0.02, floor + HEIGHT + 0.01), Drawing.Anchor.START, title);
    }
}
