package org.pumpbench.application.selection;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Links;
import org.pumpbench.api.Series;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The coverage chart of a range. One unit of the drawing is a factor of ten, in flow as in head. */
final class Coverage {
    private static final int CELLS = 90;
    private static final int MOST_LABELS = 60;
    private static final int GAP_COLOUR = 1;
    private static final Drawing.Pen TEXT = new Drawing.Pen("TEXT", Drawing.Stroke.THIN, Series.INK);
    private static final Drawing.Pen GRID = new Drawing.Pen("GRID", Drawing.Stroke.THIN, Series.GREY);
    private final List<Field> fields;
    private final Optional<Duty> duty;
    private final Rectangle2D frame;
    private final boolean[][] covered = new boolean[CELLS][CELLS];

    /** @param fields at least one */
    Coverage(List<Field> fields, Optional<Duty> duty) {
        this.fields = fields;
        this.duty = duty;
        Rectangle2D all = fields.get(0).shape().getBounds2D();
        fields.forEach(field -> field.outline().forEach(corner -> all.add(corner.x(), corner.y())));
        duty.ifPresent(point -> all.add(Math.log10(point.flow()), Math.log10(point.head())));
        frame = new Rectangle2D.Double(
                all.getX() - 0.15, all.getY() - 0.1, all.getWidth() + 0.3, all.getHeight() + 0.2);
        for (Field field : fields) {
            Path2D shape = field.shape();
            Rectangle2D box = shape.getBounds2D();
            for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
                for (int column = column(box.getMinX()); column <= column(box.getMaxX()); column++) {
                    covered[row][column] = covered[row][column] || shape.contains(x(column + 0.5), y(row + 0.5));
                }
            }
        }
    }

    /** The share of the range's area that lies in gaps. */
    double gapShare() {
        double gaps = 0;
        double all = 0;
        for (int row = 0; row < CELLS; row++) {
            for (int column = 0; column < CELLS; column++) {
                gaps += isGap(row, column) ? 1 : 0;
                all += covered[row][column] ? 1 : 0;
            }
        }
        return gaps / Math.max(1, gaps + all);
    }

    /** Anywhere in the frame that no pump covers: a sizing for that point, at the speed of the nearest pump. */
    Optional<Links.NewCase> sizing(Drawing.Spot spot) {
        if (!frame.contains(spot.x(), spot.y())
                || fields.stream().anyMatch(field -> field.shape().contains(spot.x(), spot.y()))) {
            return Optional.empty();
        }
        Map<String, String> inputs = new HashMap<>(Map.of(
                "flow",
                Numbers.rounded(3600 * Math.pow(10, spot.x()), 3) + " m3/h",
                "head",
                Numbers.rounded(Math.pow(10, spot.y()), 3) + " m",
                "blades",
                "6"));
        fields.stream()
                .filter(field -> field.member().speed().isPresent())
                .min(Comparator.comparingDouble(field ->
                        Math.hypot(field.centre().x() - spot.x(), field.centre().y() - spot.y())))
                .flatMap(field -> field.member().speed())
                .ifPresent(speed -> inputs.put("speed", Numbers.rounded(60 * speed, 6) + " rpm"));
        return Optional.of(new Links.NewCase("org.pumpbench.size", inputs));
    }

    Drawing drawing(UnitSystem units) {
        Drawing.Builder drawing = Drawing.builder("Coverage");
        addAxes(drawing, units);
        addGaps(drawing);
        drawing.label(
                new Drawing.Pen("TEXT", Drawing.Stroke.THIN, GAP_COLOUR),
                new Drawing.Spot(frame.getMinX(), frame.getMaxY() + 0.01 * size()),
                Drawing.Anchor.START,
                "Gaps are hatched. Click one to size a pump there.");
        List<Optional<Double>> speeds = fields.stream()
                .map(field -> field.member().speed().map(speed -> Math.rint(speed / 3)))
                .distinct()
                .toList();
        List<Drawing.Spot> labelled = new ArrayList<>();
        for (Field field : fields) {
            int index = speeds.indexOf(field.member().speed().map(speed -> Math.rint(speed / 3)));
            drawing.outline(
                    new Drawing.Pen("PUMPS", Drawing.Stroke.FILLED, index < GAP_COLOUR ? index : index + 1),
                    field.outline());
        }
        for (Field field : fields) {
            Drawing.Spot at = field.centre();
            String name = field.member().pump().name();
            if (labelled.size() < MOST_LABELS
                    && labelled.stream()
                            .noneMatch(other -> Math.abs(other.x() - at.x()) < 0.016 * name.length() * size()
                                    && Math.abs(other.y() - at.y()) < 0.04 * size())) {
                labelled.add(at);
                drawing.label(TEXT, at, Drawing.Anchor.MIDDLE, name);
            }
        }
        duty.map(point -> Field.spot(point.flow(), point.head()))
                .ifPresent(at ->
                        drawing.circle(new Drawing.Pen("DUTY", Drawing.Stroke.SOLID, Series.INK), at, 0.008 * size()));
        return drawing.build();
    }

    private double size() {
        return Math.max(frame.getWidth(), 1.3 * frame.getHeight());
    }

    private void addAxes(Drawing.Builder drawing, UnitSystem units) {
        double room = 0.04 * size();
        drawing.outline(TEXT, box(0, CELLS, 0, CELLS));
        ticks(units.unit(Measure.FLOW), frame.getMinX(), frame.getMaxX())
                .forEach((x, text) -> drawing.line(
                                GRID, new Drawing.Spot(x, frame.getMinY()), new Drawing.Spot(x, frame.getMaxY()))
                        .label(TEXT, new Drawing.Spot(x, frame.getMinY() - room), Drawing.Anchor.MIDDLE, text));
        ticks(units.unit(Measure.HEAD), frame.getMinY(), frame.getMaxY())
                .forEach((y, text) -> drawing.line(
                                GRID, new Drawing.Spot(frame.getMinX(), y), new Drawing.Spot(frame.getMaxX(), y))
                        .label(
                                TEXT,
                                new Drawing.Spot(frame.getMinX() - room / 4, y - room / 3),
                                Drawing.Anchor.END,
                                text));
        drawing.label(
                        TEXT,
                        new Drawing.Spot(frame.getCenterX(), frame.getMinY() - 2 * room),
                        Drawing.Anchor.MIDDLE,
                        units.unit(Measure.FLOW).label("Flow"))
                .label(
                        TEXT,
                        new Drawing.Spot(frame.getMinX() - 2 * room, frame.getCenterY()),
                        Drawing.Anchor.UPRIGHT,
                        units.unit(Measure.HEAD).label("Head"));
    }

    private Map<Double, String> ticks(Unit unit, double from, double to) {
        Map<Double, String> ticks = new TreeMap<>();
        for (int power = -4; power < 8; power++) {
            for (int round : size() > 3.5 ? new int[] {1, 3} : new int[] {1, 2, 5}) {
                double shown = round * Math.pow(10, power);
                double at = Math.log10(unit.toSi(shown));
                if (at >= from && at <= to) {
                    ticks.put(at, Numbers.rounded(shown, 3));
                }
            }
        }
        return ticks;
    }

    private void addGaps(Drawing.Builder drawing) {
        Drawing.Pen pen = new Drawing.Pen("GAPS", Drawing.Stroke.THIN, GAP_COLOUR);
        for (int row = 0; row < CELLS; row++) {
            int start = 0;
            for (int column = 0; column < CELLS; column++) {
                if (!isGap(row, column)) {
                    if (column > start) {
                        drawing.line(
                                pen,
                                new Drawing.Spot(x(start), y(row + 0.5)),
                                new Drawing.Spot(x(column), y(row + 0.5)));
                    }
                    start = column + 1;
                }
            }
        }
    }

    /** Uncovered, with pumps on both sides of it, in flow or in head. */
    private boolean isGap(int row, int column) {
        return !covered[row][column]
                && (isBetween(column, index -> covered[row][index]) || isBetween(row, index -> covered[index][column]));
    }

    private static boolean isBetween(int place, IntPredicate taken) {
        boolean before = false;
        boolean after = false;
        for (int index = 0; index < CELLS; index++) {
            if (taken.test(index)) {
                before |= index < place;
                after |= index > place;
            }
        }
        return before && after;
    }

    private List<Drawing.Spot> box(int left, int right, int bottom, int top) {
        return List.of(
                new Drawing.Spot(x(left), y(bottom)),
                new Drawing.Spot(x(right), y(bottom)),
                new Drawing.Spot(x(right), y(top)),
                new Drawing.Spot(x(left), y(top)));
    }

    private double x(double column) {
        return frame.getX() + frame.getWidth() * column / CELLS;
    }

    private double y(double row) {
        return frame.getY() + frame.getHeight() * row / CELLS;
    }

    private int column(double x) {
        return (int) (CELLS * (x - frame.getX()) / frame.getWidth());
    }

    private int row(double y) {
        return (int) (CELLS * (y - frame.getY()) / frame.getHeight());
    }
}
