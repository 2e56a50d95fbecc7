package org.pumpbench.application.selection;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The frame of a chart of flow and head. One unit of the drawing is a factor of ten, in flow as in head. */
public record LogAxes(Rectangle2D frame) {
    /** For words, and for the frame itself. */
    public static final Drawing.Pen TEXT = new Drawing.Pen("TEXT", Drawing.Stroke.THIN, Series.INK);

    private static final Drawing.Pen GRID = new Drawing.Pen("GRID", Drawing.Stroke.THIN, Series.GREY);

    /** The corners of a rectangle. */
    public static List<Drawing.Spot> corners(Rectangle2D box) {
        return List.of(
                new Drawing.Spot(box.getMinX(), box.getMinY()),
                new Drawing.Spot(box.getMaxX(), box.getMinY()),
                new Drawing.Spot(box.getMaxX(), box.getMaxY()),
                new Drawing.Spot(box.getMinX(), box.getMaxY()));
    }

    /** What distances and marks are measured by. */
    public double size() {
        return Math.max(frame.getWidth(), 1.3 * frame.getHeight());
    }

    /** With its grid, numbers and names. */
    public void addTo(Drawing.Builder drawing, UnitSystem units) {
        double room = 0.04 * size();
        drawing.outline(TEXT, corners(frame));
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
}
