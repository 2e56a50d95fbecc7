package org.pumpbench.ui.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.Range;
import org.pumpbench.api.Series;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Pictures;
import org.pumpbench.units.Numbers;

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
        Tags tags = new Tags(gc, panel, palette);
        String whole = title + missingScale(gc);
        panel.area().setData("title", whole);
        tags.title(whole);
        // What is drawn last matters most, so its tag gets the room first.
        for (int i = panel.series().size() - 1; i >= 0; i--) {
            tags.tag(panel.series().get(i));
        }
        pointed.ifPresentOrElse(
                point -> paintName(gc, point), () -> view.cursor().ifPresent(x -> paintReadOut(gc, x)));
    }

    /** The ends of the scale, where a panel is too low for two numbers on its axis. */
    private String missingScale(GC gc) {
        IAxis axis = panel.yAxis();
        double[] ticks = axis.getTick().getTickLabelValues();
        // SWTChart leaves out a number that is within three pixels of the last, and rounds its places in another way.
        if (ticks.length > 1
                && axis.getPixelCoordinate(ticks[0]) - axis.getPixelCoordinate(ticks[ticks.length - 1])
                        > gc.textExtent("0").y + 6) {
            return "";
        }
        Range range = axis.getRange();
        int decimals = Numbers.decimals(range.upper - range.lower, 3);
        return ", scale " + (range.lower == 0 ? "0" : Numbers.fixed(range.lower, decimals)) + " to "
                + Numbers.fixed(range.upper, decimals);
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

    private void paintReadOut(GC gc, double shownX) {
        int pixel = panel.xAxis().getPixelCoordinate(shownX);
        double x = panel.xUnit().toSi(shownX);
        Point size = panel.area().getSize();
        gc.setForeground(palette.series(Series.GREY));
        gc.drawLine(pixel, 0, pixel, size.y);
        List<Map.Entry<String, Color>> lines = new ArrayList<>();
        lines.add(Map.entry(view.units().format(panel.xMeasure(), x), palette.ink()));
        // What is only context gets the room last.
        for (Series series : panel.series().stream()
                .sorted(Comparator.comparing(one -> one.colour() == Series.GREY))
                .toList()) {
            if (PlotPanel.isLine(series)
                    && series.style() != Series.Style.THIN
                    && lines.size()
                            <= Math.min(
                                    MOST_READINGS, size.y / gc.getFontMetrics().getHeight() - 1)) {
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
