package org.pumpbench.ui.chart;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.PlotRanges;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Pictures;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;

/** One panel of a plot: an SWTChart chart with the lines, and an {@link Overlay} with the rest. */
final class PlotPanel {

    private static final double STEADY = 0.03;

    private final PlotView view;
    private final Chart chart;
    private final Overlay overlay;
    private final List<ILineSeries<?>> lines = new ArrayList<>();
    private Optional<Range> zoomedY = Optional.empty();
    private Measure xMeasure = Measure.NUMBER;
    private Measure yMeasure = Measure.NUMBER;
    private List<Series> series = List.of();
    private List<Object> frame = List.of();

    PlotPanel(PlotView view) {
        this.view = view;
        chart = new Chart(view, Chart.NO_AXIS_POSITION_UPDATE);
        chart.setLayout(new TrueTicks());
        Palette.keepColours(chart);
        Palette.keepColours(area());
        chart.setSize(400, 300);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        chart.enableCompress(false);
        for (IAxis axis : List.of(xAxis(), yAxis())) {
            axis.getTitle().setFont(Pictures.font());
            axis.getTick().setFont(Pictures.font());
            axis.getTick().setFormat(new DecimalFormat("0.########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
            axis.getGrid().setStyle(LineStyle.SOLID);
        }

        overlay = new Overlay(view, this);
    }

    /** Returns whether the axes have changed. SWTChart measures every label of an axis anew for that, which is slow. */
    boolean show(Plot.Axis x, Plot.Panel panel, Range xRange, Range yRange, boolean last, Palette palette) {
        xMeasure = x.measure();
        yMeasure = panel.y().measure();
        series = panel.series();

        overlay.show(yUnit().label(panel.y().label()), palette);
        List<Object> wanted = List.of(
                xUnit().label(x.label()), xRange.lower, xRange.upper, yRange.lower, yRange.upper, last, palette);
        if (wanted.equals(frame)) {
            showLines(palette);
            area().redraw();
            return false;
        }
        frame = wanted;
        chart.suspendUpdate(true);
        try {
            chart.setBackground(palette.background());
            chart.getPlotArea().setBackground(palette.background());
            for (IAxis axis : List.of(xAxis(), yAxis())) {
                axis.getTitle().setForeground(palette.muted());
                axis.getTick().setForeground(palette.muted());
                axis.getGrid().setForeground(palette.grid());
            }
            xAxis().getTitle().setText(xUnit().label(x.label()));
            xAxis().getTitle().setVisible(last);
            xAxis().getTick().setVisible(last);
            // The title of a low panel would not fit along its axis, so the overlay writes it inside.
            yAxis().getTitle().setVisible(false);
            xAxis().setRange(xRange);
            yAxis().setRange(yRange);
            showLines(palette);
        } finally {
            chart.suspendUpdate(false);
        }
        chart.redraw();
        return true;
    }

    /** An axis stays as it is while its ends would move by less than the room that it leaves around the data. */
    static Range steady(Range now, PlotRanges.Span wanted) {
        double slack = STEADY * (wanted.high() - wanted.low());
        return Math.abs(now.lower - wanted.low()) <= (wanted.low() == 0 ? 0 : slack)
                        && Math.abs(now.upper - wanted.high()) <= slack
                ? now
                : new Range(wanted.low(), wanted.high());
    }

    private void showLines(Palette palette) {
        List<Series> drawn = series.stream().filter(PlotPanel::isLine).toList();
        while (lines.size() > drawn.size()) {
            chart.getSeriesSet().deleteSeries(lines.remove(lines.size() - 1).getId());
        }
        for (int i = 0; i < drawn.size(); i++) {
            if (i == lines.size()) {
                lines.add((ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, "line " + i));
            }
            Series data = drawn.get(i);
            ILineSeries<?> line = lines.get(i);
            int[] kept = Thinning.keep(
                    data, yUnit().toSi(yAxis().getRange().upper) - yUnit().toSi(yAxis().getRange().lower));
            line.setXSeries(Arrays.stream(kept)
                    .mapToDouble(data::x)
                    .map(xUnit()::fromSi)
                    .toArray());
            line.setYSeries(Arrays.stream(kept)
                    .mapToDouble(data::y)
                    .map(yUnit()::fromSi)
                    .toArray());
            line.setSymbolType(ILineSeries.PlotSymbolType.NONE);
            line.setAntialias(SWT.ON);
            line.setLineColor(palette.series(data.colour()));
            line.setLineWidth(data.style() == Series.Style.THIN ? 1 : 2);
            line.setLineStyle(data.style() == Series.Style.DASHED ? LineStyle.DASH : LineStyle.SOLID);
        }
    }

    static boolean isLine(Series series) {
        return series.size() > 1
                && List.of(Series.Style.LINE, Series.Style.THIN, Series.Style.DASHED)
                        .contains(series.style());
    }

    Chart chart() {
        return chart;
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    List<Series> series() {
        return series;
    }

    IAxis xAxis() {
        return chart.getAxisSet().getXAxis(0);
    }

    IAxis yAxis() {
        return chart.getAxisSet().getYAxis(0);
    }

    Measure xMeasure() {
        return xMeasure;
    }

    Measure yMeasure() {
        return yMeasure;
    }

    Unit xUnit() {
        return view.units().unit(xMeasure);
    }

    Unit yUnit() {
        return view.units().unit(yMeasure);
    }

    /** Where a point in SI is drawn. */
    Point pixel(double x, double y) {
        return new Point(xAxis().getPixelCoordinate(xUnit().fromSi(x)), yAxis().getPixelCoordinate(yUnit().fromSi(y)));
    }

    /** The point in SI at a pixel, with no more decimals than a pixel resolves. */
    CurvePoint data(int x, int y) {
        return new CurvePoint(xUnit().toSi(rounded(xAxis(), x)), yUnit().toSi(rounded(yAxis(), y)));
    }

    private static double rounded(IAxis axis, int pixel) {
        double step = Math.abs(axis.getDataCoordinate(pixel + 1) - axis.getDataCoordinate(pixel));
        return Double.parseDouble(Numbers.fixed(axis.getDataCoordinate(pixel), Numbers.decimals(step, 1)));
    }

    /** Ticks stand far enough apart for their labels, yet a low panel still gets two. */
    void setBounds(int left, int top, int width, int height) {
        int step = Math.max(16, Math.min(40, (height - marginHeight()) / 2));
        if (step != yAxis().getTick().getTickMarkStepHint()) {
            yAxis().getTick().setTickMarkStepHint(step);
        }
        chart.setBounds(left, top, width, height);
    }

    int marginRight() {
        return Math.max(0, Math.min(40, chart.getSize().x - area().getBounds().x - area().getSize().x));
    }

    int marginLeft() {
        return Math.max(0, area().getBounds().x);
    }

    int marginHeight() {
        return Math.max(0, Math.min(80, chart.getSize().y - area().getSize().y));
    }

    void zoom(Range y) {
        zoomedY = Optional.of(y);
    }

    Optional<Range> zoomed() {
        return zoomedY;
    }

    /** The machine whose point is nearest to a pixel, if one is within reach. */
    Optional<Overlay.Pointed> machineAt(int x, int y, int reach) {
        ToDoubleFunction<Overlay.Pointed> distance = point -> Math.hypot(point.at().x - x, point.at().y - y);
        return series.stream()
                .flatMap(one -> IntStream.range(0, one.machines().size())
                        .mapToObj(i -> new Overlay.Pointed(one.machines().get(i), pixel(one.x(i), one.y(i)))))
                .filter(point -> distance.applyAsDouble(point) <= reach)
                .min(Comparator.comparingDouble(distance));
    }

    /** Names a point until the next call. */
    void point(Optional<Overlay.Pointed> pointed) {
        overlay.point(pointed);
        area().setData("pointed", pointed.map(Overlay.Pointed::machine).orElse(""));
    }

    void forgetZoom() {
        zoomedY = Optional.empty();
    }
}
