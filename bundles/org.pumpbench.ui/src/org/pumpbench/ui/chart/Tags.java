package org.pumpbench.ui.chart;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.pumpbench.api.Series;
import org.pumpbench.ui.widgets.Palette;

/** Writes a panel's title and the tags of its series where they cover no other text, and no line if that can be had. */
final class Tags {
    /** Where along a line its tag is tried, from its end backwards. */
    private static final double[] ALONG = {1, 0.85, 0.7, 0.55, 0.4, 0.25, 0.1};

    private final GC gc;
    private final PlotPanel panel;
    private final Palette palette;
    private final Point size;
    private final List<Rectangle> taken = new ArrayList<>();
    private final List<Line2D> drawn = new ArrayList<>();

    Tags(GC gc, PlotPanel panel, Palette palette) {
        this.gc = gc;
        this.panel = panel;
        this.palette = palette;
        size = panel.area().getSize();
        for (Series series : panel.series()) {
            int step = PlotPanel.isLine(series) ? Math.max(1, series.size() / 20) : Math.max(1, series.size() / 300);
            for (int index = 0; index < series.size() && series.style() != Series.Style.AREA; index += step) {
                int next = PlotPanel.isLine(series) ? Math.min(series.size() - 1, index + step) : index;
                Point from = panel.pixel(series.x(index), series.y(index));
                Point to = panel.pixel(series.x(next), series.y(next));
                drawn.add(new Line2D.Float(from.x, from.y, to.x, to.y));
            }
        }
    }

    /** In the corner with the fewest lines. */
    void title(String text) {
        Point extent = gc.textExtent(text, 0);
        int right = size.x - extent.x - 4;
        int bottom = size.y - extent.y - 2;
        write(
                text,
                Stream.of(new Point(5, 0), new Point(5, bottom), new Point(right, 0), new Point(right, bottom))
                        .map(at -> new Rectangle(at.x, at.y + 2, extent.x, extent.y - 4))
                        .min(Comparator.comparingLong(this::crossings))
                        .orElseThrow(),
                palette.ink());
    }

    /** It is left out rather than written over another. */
    void tag(Series series) {
        if (series.tag().isEmpty() || series.size() == 0) {
            return;
        }
        Point extent = gc.textExtent(series.tag(), 0);
        List<Rectangle> free = places(series, extent)
                .filter(box -> box.x >= 0 && box.y >= 0 && box.x + box.width <= size.x && box.y + box.height <= size.y)
                .filter(box -> taken.stream().noneMatch(box::intersects))
                .toList();
        free.stream()
                .filter(box -> crossings(box) == 0)
                .findFirst()
                .or(() -> free.stream().findFirst())
                .ifPresent(box -> write(
                        series.tag(),
                        box,
                        series.colour() == Series.GREY ? palette.muted() : palette.series(series.colour())));
    }

    private Stream<Rectangle> places(Series series, Point extent) {
        boolean line = PlotPanel.isLine(series) && series.style() != Series.Style.THIN;
        List<Point> offsets = series.style() == Series.Style.THIN
                ? List.of(new Point(0, -extent.y))
                : line
                        ? List.of(new Point(6, -extent.y / 2), new Point(0, -extent.y - 1), new Point(-extent.x, 2))
                        : List.of(
                                new Point(6, -extent.y - 3),
                                new Point(-extent.x - 6, 4),
                                new Point(6, 4),
                                new Point(-extent.x - 6, -extent.y - 3));
        return Arrays.stream(ALONG)
                .limit(line ? ALONG.length : 1)
                .mapToInt(share -> (int) (share * (series.size() - 1)))
                .mapToObj(index -> panel.pixel(series.x(index), series.y(index)))
                .flatMap(at -> offsets.stream()
                        .map(offset -> new Rectangle(at.x + offset.x, at.y + offset.y + 2, extent.x, extent.y - 4)));
    }

    private long crossings(Rectangle box) {
        return drawn.stream()
                .filter(line -> line.intersects(box.x - 1, box.y - 1, box.width + 2, box.height + 2))
                .count();
    }

    /** Where a line cannot be avoided, the text has the paper behind it. */
    private void write(String text, Rectangle box, Color colour) {
        if (crossings(box) > 0) {
            gc.setBackground(palette.background());
            gc.setAlpha(200);
            gc.fillRectangle(box);
            gc.setAlpha(255);
        }
        gc.setForeground(colour);
        gc.drawString(text, box.x, box.y - 2, true);
        taken.add(box);
    }
}
