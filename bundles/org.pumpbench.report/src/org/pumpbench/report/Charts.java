package org.pumpbench.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.Inks;
import org.pumpbench.api.host.Legends;
import org.pumpbench.api.host.PlotRanges;
import org.pumpbench.io.cad.Svg;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** A {@link Plot} as a {@link Drawing} of the size that it is printed in, in m. */
public final class Charts {
    static final double WIDTH = 0.17;
    static final double TEXT = 0.0026;

    private static final double LEFT = 0.017;
    private static final double TALL = 0.046;
    private static final double LOW = 0.023;
    private static final double LINE = 1.6 * TEXT;
    private static final Drawing.Pen INK = new Drawing.Pen("TEXT", Drawing.Stroke.THIN, Series.INK);
    private static final Drawing.Pen GRID = new Drawing.Pen("GRID", Drawing.Stroke.THIN, Inks.GRID);
    private static final Drawing.Pen FRAME = new Drawing.Pen("FRAME", Drawing.Stroke.THIN, Series.GREY);

    private final Drawing.Builder drawing;
    private final UnitSystem units;
    private final Scale x;
    private final List<double[]> taken = new ArrayList<>();

    /** From SI to the page. */
    private record Scale(Unit unit, PlotRanges.Span span, double start, double end) {
        double at(double si) {
            return shownAt(unit.fromSi(si));
        }

        double shownAt(double shown) {
            return start + (end - start) * (shown - span.low()) / (span.high() - span.low());
        }
    }

    private Charts(Plot plot, UnitSystem units) {
        this.drawing = Drawing.builder(plot.title());
        this.units = units;
        this.x = new Scale(units.unit(plot.x().measure()), PlotRanges.x(plot, units), LEFT, WIDTH - 0.004);
    }

    /** As a file of its own. */
    public static byte[] svg(Plot plot, UnitSystem units) {
        return Svg.of(drawing(plot, units), TEXT).getBytes(StandardCharsets.UTF_8);
    }

    static Drawing drawing(Plot plot, UnitSystem units) {
        return drawing(plot, units, 1);
    }

    /** With panels so tall that all of it has about a height. */
    static Drawing filling(Plot plot, UnitSystem units, double height) {
        return drawing(
                plot,
                units,
                Math.max(
                        0.8,
                        Math.min(
                                2.4,
                                (height - 0.02 - 0.002 * plot.panels().size())
                                        / (TALL + LOW * (plot.panels().size() - 1)))));
    }

    private static Drawing drawing(Plot plot, UnitSystem units, double stretch) {
        Charts chart = new Charts(plot, units);
        double top = chart.legend(plot);
        for (int index = 0; index < plot.panels().size(); index++) {
            // The first panel gets most of any more room.
            double lower = LOW * Math.min(stretch, 1.1);
            double height = index > 0
                    ? lower
                    : stretch * TALL + (stretch * LOW - lower) * (plot.panels().size() - 1);
            chart.panel(plot.panels().get(index), top - height, top);
            top -= height + 0.002;
        }
        for (double tick : PlotRanges.ticks(chart.x.span(), 10)) {
            chart.text(chart.x.shownAt(tick), top - TEXT, Drawing.Anchor.MIDDLE, Numbers.rounded(tick, 8));
        }
        chart.text(
                (LEFT + WIDTH) / 2,
                top - TEXT - LINE,
                Drawing.Anchor.MIDDLE,
                chart.x.unit().label(plot.x().label()));
        return chart.drawing.build();
    }

    /** By what a drawing must be multiplied to fill the width of the page, or else nearly a third of its height. */
    static double scale(Drawing figure) {
        double scale = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < 6; pass++) {
            List<Drawing.Spot> corners = figure.corners(TEXT / scale);
            scale = Math.min(
                    WIDTH / Math.max(1e-9, corners.get(1).x() - corners.get(0).x()),
                    0.078 / Math.max(1e-9, corners.get(1).y() - corners.get(0).y()));
        }
        return scale;
    }

    /** Returns where it ends. */
    private double legend(Plot plot) {
        List<Series> entries = Legends.entries(plot);
        double left = LEFT;
        double foot = -LINE;
        for (Series entry : entries) {
            double width = 0.011 + width(entry.name());
            if (left > LEFT && left + width > WIDTH) {
                left = LEFT;
                foot -= LINE;
            }
            double y = foot + 0.55 * TEXT;
            draw(
                    entry,
                    switch (entry.style()) {
                        case AREA ->
                            List.of(
                                    new Drawing.Spot(left, y - 0.001),
                                    new Drawing.Spot(left + 0.006, y - 0.001),
                                    new Drawing.Spot(left + 0.006, y + 0.001),
                                    new Drawing.Spot(left, y + 0.001));
                        case POINTS, MARKER -> List.of(new Drawing.Spot(left + 0.004, y));
                        default -> List.of(new Drawing.Spot(left, y), new Drawing.Spot(left + 0.006, y));
                    });
            text(left + 0.007, foot, Drawing.Anchor.START, entry.name());
            left += width;
        }
        return entries.isEmpty() ? 0 : foot - 0.001;
    }

    private void panel(Plot.Panel panel, double bottom, double top) {
        Scale y = new Scale(units.unit(panel.y().measure()), PlotRanges.y(panel, units), bottom, top);
        for (double tick : PlotRanges.ticks(x.span(), 10)) {
            drawing.line(GRID, new Drawing.Spot(x.shownAt(tick), bottom), new Drawing.Spot(x.shownAt(tick), top));
        }
        for (double tick : PlotRanges.ticks(y.span(), top - bottom > 1.5 * LOW ? 7 : 4)) {
            drawing.line(
                    GRID, new Drawing.Spot(x.start(), y.shownAt(tick)), new Drawing.Spot(x.end(), y.shownAt(tick)));
            text(LEFT - 0.001, y.shownAt(tick) - 0.6 * TEXT, Drawing.Anchor.END, Numbers.rounded(tick, 8));
        }
        drawing.outline(
                FRAME,
                List.of(
                        new Drawing.Spot(x.start(), bottom),
                        new Drawing.Spot(x.end(), bottom),
                        new Drawing.Spot(x.end(), top),
                        new Drawing.Spot(x.start(), top)));
        text(
                1.3 * TEXT,
                (bottom + top) / 2,
                Drawing.Anchor.UPRIGHT,
                y.unit().label(panel.y().label()));
        panel.series().stream()
                .sorted(Comparator.comparing(series -> series.style() != Series.Style.AREA))
                .forEach(series -> draw(
                        series,
                        IntStream.range(0, series.size())
                                .mapToObj(i -> new Drawing.Spot(x.at(series.x(i)), y.at(series.y(i))))
                                .toList()));
        for (int index = panel.series().size() - 1; index >= 0; index--) {
            tag(panel.series().get(index), y);
        }
    }

    private void draw(Series series, List<Drawing.Spot> points) {
        Function<Drawing.Stroke, Drawing.Pen> pen = stroke -> new Drawing.Pen("DATA", stroke, series.colour());
        if (points.isEmpty()) {
            return;
        }
        switch (series.style()) {
            case AREA -> drawing.outline(pen.apply(Drawing.Stroke.FILLED), points);
            case POINTS -> points.forEach(at -> drawing.circle(pen.apply(Drawing.Stroke.FILLED), at, 0.0005));
            case MARKER ->
                points.forEach(at -> drawing.outline(
                        pen.apply(Drawing.Stroke.OUTLINE),
                        IntStream.range(0, 4)
                                .mapToObj(corner -> at.plus(Drawing.Spot.polar(0.0012, corner * Math.PI / 2)))
                                .toList()));
            case THIN -> drawing.add(new Drawing.Line(pen.apply(Drawing.Stroke.THIN), points, false));
            case DASHED -> drawing.add(new Drawing.Line(pen.apply(Drawing.Stroke.DASHED), points, false));
            default -> drawing.add(new Drawing.Line(pen.apply(Drawing.Stroke.OUTLINE), points, false));
        }
    }

    /** Beside the last point, and left out rather than written over another. */
    private void tag(Series series, Scale y) {
        if (series.tag().isEmpty() || series.size() == 0) {
            return;
        }
        double width = width(series.tag());
        double lastX = x.at(series.x(series.size() - 1));
        double lastY = y.at(series.y(series.size() - 1));
        double rise =
                series.style() == Series.Style.MARKER ? 0.0005 : series.style() == Series.Style.THIN ? 0 : -0.6 * TEXT;
        for (double[] at : List.of(
                new double[] {lastX + 0.001, lastY + rise}, new double[] {lastX - width - 0.001, lastY - 1.5 * TEXT})) {
            if (at[0] > x.start()
                    && at[0] + width < x.end()
                    && at[1] > y.start()
                    && at[1] + TEXT < y.end()
                    && taken.stream()
                            .noneMatch(box -> at[0] < box[0] + box[2]
                                    && box[0] < at[0] + width
                                    && Math.abs(at[1] - box[1]) < TEXT)) {
                taken.add(new double[] {at[0], at[1], width});
                drawing.label(
                        new Drawing.Pen("TEXT", Drawing.Stroke.THIN, series.colour()),
                        new Drawing.Spot(at[0], at[1]),
                        Drawing.Anchor.START,
                        series.tag());
                return;
            }
        }
    }

    private void text(double left, double foot, Drawing.Anchor anchor, String text) {
        drawing.label(INK, new Drawing.Spot(left, foot), anchor, text);
    }

    private static double width(String text) {
        return 0.54 * TEXT * text.length();
    }
}
