package org.pumpbench.ui.chart;

import java.util.Optional;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.ICustomPaintListener;
import org.pumpbench.api.Series;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Pictures;

/** Paints what SWTChart's series cannot: bands, points, marks, tags and the read-out. */
final class Overlay {

    private static final int MOST_READINGS = 12;

    private final PlotView view;
    private final PlotPanel panel;
    private Palette palette;
    private String title = "";
    private Optional<Pointed> pointed = Optional.empty();

    /** A point of a machine, under the mouse. */
    record Pointed(String machine, Point at) {}

    Overlay(PlotView view, PlotPanel panel) {
        this.view = view;
        this.panel = panel;
        this.palette = Palette.of(view);
        panel.chart().getPlotArea().addCustomPaintListener(new Layer(true, this::paintAreas));
        panel.chart().getPlotArea().addCustomPaintListener(new Layer(false, this::paintAbove));
    }

    void show(String newTitle, Palette newPalette) {
        title = newTitle;
        palette = newPalette;
    }

    void point(Optional<Pointed> now) {
        pointed = now;
    }

    private void paintAreas(GC gc) {
        gc.setAlpha(palette.dark() ? 70 : 45);
        for (Series series : panel.series()) {
            if (series.style() == Series.Style.AREA) {
                gc.setBackground(palette.series(series.colour()));
                gc.fillPolygon(IntStream.range(0, series.size())
                        .mapToObj(i -> panel.pixel(series.x(i), series.y(i)))
                        .flatMapToInt(at -> IntStream.of(at.x, at.y))
                        .toArray());
            }
        }
        gc.setAlpha(255);
    }

    private void paintAbove(GC gc) {
        gc.setFont(Pictures.font());
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(1);
        gc.setForeground(palette.muted());
        Point size = panel.area().getSize();
        gc.drawLine(0, size.y - 1, size.x, size.y - 1);
        for (Series series : panel.series()) {
            if (series.style() == Series.Style.POINTS || series.style() == Series.Style.MARKER) {
                for (int i = 0; i < series.size(); i++) {
                    paintSymbol(gc, series, panel.pixel(series.x(i), series.y(i)), palette);
                }
            }
        }
        List<Rectangle> taken = new ArrayList<>();
        gc.setForeground(palette.ink());
        Rectangle corner = freestCorner(gc.textExtent(title, 0), size);
        taken.add(corner);
        gc.drawString(title, corner.x, corner.y, true);
        // What is drawn last matters most, so its tag gets the room first.
        for (int i = panel.series().size() - 1; i >= 0; i--) {
            paintTag(gc, panel.series().get(i), taken);
        }
        pointed.ifPresentOrElse(point -> paintName(gc, point), () -> view.cursor().ifPresent(x -> paintReadOut(gc, x)));
    }

    private void paintName(GC gc, Pointed point) {
        Point extent = gc.textExtent(point.machine(), 0);
        int left = Math.max(0, Math.min(point.at().x + 8, panel.area().getSize().x - extent.x - 6));
        int top = point.at().y > extent.y + 10 ? point.at().y - extent.y - 8 : point.at().y + 8;
        gc.setForeground(palette.ink());
        gc.setBackground(palette.background());
        gc.drawOval(point.at().x - 6, point.at().y - 6, 12, 12);
        gc.fillRectangle(left, top, extent.x + 5, extent.y);
        gc.drawRectangle(left, top, extent.x + 5, extent.y);
        gc.drawString(point.machine(), left + 3, top, true);
    }

    private Rectangle freestCorner(Point extent, Point size) {
        List<Point> drawn = panel.series().stream()
                .flatMap(series ->
                        IntStream.range(0, series.size()).mapToObj(i -> panel.pixel(series.x(i), series.y(i))))
                .toList();
        int right = size.x - extent.x - 4;
        int bottom = size.y - extent.y - 2;
        return Stream.of(new Point(5, 0), new Point(5, bottom), new Point(right, 0), new Point(right, bottom))
                .map(at -> new Rectangle(at.x, at.y, extent.x, extent.y))
                .min(Comparator.comparingLong(box -> drawn.stream()
                        .filter(new Rectangle(box.x - 4, box.y - 4, box.width + 8, box.height + 8)::contains)
                        .count()))
                .orElseThrow();
    }

    static void paintSymbol(GC gc, Series series, Point at, Palette palette) {
        Color colour = palette.series(series.colour());
        if (series.style() == Series.Style.POINTS) {
            gc.setBackground(colour);
            gc.fillOval(at.x - 3, at.y - 3, 7, 7);
            return;
        }
        int[] diamond = {at.x, at.y - 6, at.x + 6, at.y, at.x, at.y + 6, at.x - 6, at.y};
        gc.setBackground(palette.background());
        gc.fillPolygon(diamond);
        gc.setForeground(colour);
        gc.setLineWidth(2);
        gc.drawPolygon(diamond);
        gc.setLineWidth(1);
    }

    /** Tries a few places around the last point, and leaves the tag out rather than write over another. */
    private void paintTag(GC gc, Series series, List<Rectangle> taken) {
        if (series.tag().isEmpty() || series.size() == 0) {
            return;
        }
        Point at = panel.pixel(series.x(series.size() - 1), series.y(series.size() - 1));
        Point extent = gc.textExtent(series.tag(), 0);
        Point size = panel.area().getSize();
        List<Point> offsets = series.style() == Series.Style.MARKER
                ? List.of(new Point(6, -extent.y - 3), new Point(-extent.x - 6, 4), new Point(6, 4))
                : List.of(new Point(5, -extent.y / 2), new Point(0, 0), new Point(-extent.x + 4, 0));
        for (Point offset : series.style() == Series.Style.THIN ? List.of(new Point(0, -extent.y)) : offsets) {
            Rectangle box = new Rectangle(at.x + offset.x, at.y + offset.y + 2, extent.x, extent.y - 4);
            boolean inside = box.x >= 0 && box.y >= 0 && box.x + box.width <= size.x && box.y + box.height <= size.y;
            if (inside && taken.stream().noneMatch(box::intersects)) {
                gc.setForeground(series.colour() == Series.GREY ? palette.muted() : palette.series(series.colour()));
                gc.drawString(series.tag(), box.x, box.y - 2, true);
                taken.add(box);
                return;
            }
        }
    }

    private void paintReadOut(GC gc, double shownX) {
        int pixel = panel.xAxis().getPixelCoordinate(shownX);
        double x = panel.xUnit().toSi(shownX);
        Point size = panel.area().getSize();
        gc.setForeground(palette.series(Series.GREY));
        gc.drawLine(pixel, 0, pixel, size.y);
        List<Map.Entry<String, Color>> lines = new ArrayList<>();
        lines.add(Map.entry(view.units().format(panel.xMeasure(), x), palette.ink()));
        // What is only context gets the room last.
 for (Series series : panel.series().stream().sorted(Comparator.comparing(one -> one.colour() == Series.GREY)).toList()) { if (PlotPanel.isLine(series) && series.style() != Series.Style.THIN && lines.size() <= Math.min(MOST_READINGS, size.y / gc.getFontMetrics().getHeight() - 1)) {
                valueAt(series, x)
                        .ifPresent(y -> lines.add(
                                Map.entry(view.units().format(panel.yMeasure(), y), palette.series(series.colour()))));
            }
        }
        int height = gc.getFontMetrics().getHeight();
        int width = lines.stream()
                        .mapToInt(line -> gc.textExtent(line.getKey(), 0).x)
                        .max()
                        .orElse(0)
                + 8;
        int left = pixel + width + 6 > size.x ? pixel - width - 4 : pixel + 4;
        int top = Math.max(0, size.y - 3 - height * lines.size());
        gc.setBackground(palette.background());
        gc.setAlpha(225);
        gc.fillRectangle(left, top, width, height * lines.size());
        gc.setAlpha(255);
        for (int i = 0; i < lines.size(); i++) {
            gc.setForeground(lines.get(i).getValue());
            gc.drawString(lines.get(i).getKey(), left + 4, top + i * height, true);
        }
    }

    private static OptionalDouble valueAt(Series series, double x) {
        for (int i = 1; i < series.size(); i++) {
            double from = series.x(i - 1);
            double to = series.x(i);
            if (from != to && (x - from) * (x - to) <= 0) {
                return OptionalDouble.of(series.y(i - 1) + (series.y(i) - series.y(i - 1)) * (x - from) / (to - from));
            }
        }
        return OptionalDouble.empty();
    }

    /** Painting behind or above the lines. */
    private record Layer(boolean behind, Consumer<GC> painter) implements ICustomPaintListener {
        @Override
        public boolean drawBehindSeries() {
            return behind;
        }

        @Override
        @NonNullByDefault({})
        public void paintControl(PaintEvent event) {
            event.gc.setAntialias(SWT.ON);
            painter.accept(event.gc);
        }
    }
}
