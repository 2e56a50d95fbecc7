package org.pumpbench.application.selection;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Links;
import org.pumpbench.api.Series;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The coverage chart of a range. One unit of the drawing is a factor of ten, in flow as in head. */
final class Coverage {
    private static final int CELLS = 90;
    private static final int MOST_LABELS = 60;
    private static final int GAP_COLOUR = 1;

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
        new LogAxes(frame).addTo(drawing, units);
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
                drawing.label(LogAxes.TEXT, at, Drawing.Anchor.MIDDLE, name);
            }
        }
        duty.map(point -> Field.spot(point.flow(), point.head()))
                .ifPresent(at ->
                        drawing.circle(new Drawing.Pen("DUTY", Drawing.Stroke.SOLID, Series.INK), at, 0.008 * size()));
        return drawing.build();
    }

    private double size() {
        return new LogAxes(frame).size();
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
