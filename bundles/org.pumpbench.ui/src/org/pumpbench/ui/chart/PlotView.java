package org.pumpbench.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Range;
import org.pumpbench.api.Plot;
import org.pumpbench.api.host.PlotRanges;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Pictures;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** A {@link Plot} as SWTChart charts stacked over one axis, with a legend, a read-out, zoom and export. */
public final class PlotView extends Composite {
    private static final int FIRST_PANEL_WEIGHT = 3;

    /** If even the first panel is lower than so many pixels, nothing can be read. */
    private static final int LEAST_HEIGHT = 16;

    /** The key of the data that tells tests where the cursor is. */
    private static final String CURSOR = "cursor";

    private final Legend legend;
    private final List<PlotPanel> panels = new ArrayList<>();
    private Optional<Plot> plot = Optional.empty();
    private UnitSystem units = UnitSystem.METRIC;
    private Optional<PointHandler> handler = Optional.empty();
    private Optional<Range> zoomedX = Optional.empty();
    private OptionalDouble cursor = OptionalDouble.empty();
    private boolean frozen;
    private boolean tooLow;
    private Supplier<Optional<?>> subject = Optional::empty;
    private String kind = "";
    private boolean sharesAxes;
    private Optional<Consumer<String>> pick = Optional.empty();

    /** An empty chart. */
    public PlotView(Composite parent) {
        super(parent, SWT.NONE);
        legend = new Legend(this);
        addPaintListener(event -> {
            event.gc.setBackground(Palette.of(this).background());
            event.gc.fillRectangle(getClientArea());
            if (tooLow) {
                event.gc.setFont(Pictures.font());
                event.gc.setForeground(Palette.of(this).muted());
                event.gc.drawString("Enlarge the view to see the chart.", 8, legend.getSize().y + 2, true);
            }
        });
        addListener(SWT.Resize, event -> arrange());
    }

    /** Lets the user pick, drag and add points. */
    public void setPointHandler(PointHandler pointHandler) {
        handler = Optional.of(pointHandler);
    }

    /**
     * Ties it to other charts.
     *
     * @param pump those of the same one share the cursor on flow
     * @param name those of the same name and title share their axes; empty text for none
     */
    public void link(Supplier<Optional<?>> pump, String name) {
        subject = pump;
        kind = name;
        Peers.of(getDisplay()).add(this);
    }

    /** Tells of a click on a point that names a machine. */
    public void onMachine(Consumer<String> listener) {
        pick = Optional.of(listener);
    }

    /** Shows a plot. The zoom is kept while the axes stay the same. */
    public void show(Plot newPlot, UnitSystem newUnits) {
        if (newUnits != units
                || plot.filter(old -> axes(old).equals(axes(newPlot))).isEmpty()) {
            forgetZoom();
        }
        plot = Optional.of(newPlot);
        units = newUnits;
        while (panels.size() > newPlot.panels().size()) {
            panels.remove(panels.size() - 1).chart().dispose();
        }
        while (panels.size() < newPlot.panels().size()) {
            PlotPanel panel = new PlotPanel(this);
            new PlotMouse(this, panel, panels.size());
            Controls.contextMenu(panel.area(), menu -> PlotActions.fill(menu, this));
            panels.add(panel);
        }
        draw();
        peers().compared(this).forEach(PlotView::draw);
    }

    /** The plot that is shown. */
    public Optional<Plot> plot() {
        return plot;
    }

    /** Shows all the data again. */
    public void resetZoom() {
        for (PlotView view : withCompared()) {
            view.forgetZoom();
            view.draw();
        }
    }

    /** Forgets the zoom, ahead of a plot of something else. */
    public void forgetZoom() {
        zoomedX = Optional.empty();
        panels.forEach(PlotPanel::forgetZoom);
    }

    /** The theme engine sets this, and the chart's other colours follow from it. */
    @Override
    public void setBackground(@Nullable Color colour) {
        boolean changes = colour != null && !colour.equals(getBackground());
        super.setBackground(colour);
        if (changes) {
            draw();
        }
    }

    UnitSystem units() {
        return units;
    }

    Optional<PointHandler> handler() {
        return handler;
    }

    /** The x under the mouse, in display units. */
    OptionalDouble cursor() {
        return cursor;
    }

    void setCursor(OptionalDouble x) {
        Stream.concat(Stream.of(this), peers().onSameFlow(this).stream()).forEach(view -> {
            view.cursor = x;
            view.setData(CURSOR, x);
            view.panels.forEach(panel -> panel.area().redraw());
        });
    }

    void pick(String machine) {
        pick.ifPresent(listener -> listener.accept(machine));
    }

    Optional<?> subject() {
        return subject.get();
    }

    boolean isAgainstFlow() {
        return plot.filter(shown -> shown.x().measure() == Measure.FLOW).isPresent();
    }

    /** What another chart must have in common with this one to share its axes. */
    Optional<Object> kind() {
        return plot.filter(shown -> !kind.isEmpty()).map(shown -> List.of(kind, shown.title(), shown.x()));
    }

    /** Whether its axes were last set with another chart's. */
    boolean sharesAxes() {
        return sharesAxes;
    }

    /** While a point is dragged, the axes must not move under the mouse. */
    void freeze(boolean value) {
        frozen = value;
    }

    void zoom(PlotPanel panel, Range x, Range y) {
        Plot.Axis axis = plot.orElseThrow().panels().get(panels.indexOf(panel)).y();
        for (PlotView view : withCompared()) {
            view.zoomedX = Optional.of(x);
            List<Plot.Panel> own = view.plot.orElseThrow().panels();
            IntStream.range(0, own.size())
                    .filter(index -> own.get(index).y().equals(axis))
                    .forEach(index -> view.panels.get(index).zoom(y));
            view.draw();
        }
    }

    private Peers peers() {
        return Peers.of(getDisplay());
    }

    private List<PlotView> withCompared() {
        return Stream.concat(Stream.of(this), peers().compared(this).stream()).toList();
    }

    void draw() {
        plot.filter(shown -> !panels.isEmpty()).ifPresent(shown -> {
            Palette palette = Palette.of(this);
            List<Plot.Panel> together = withCompared().stream()
                    .flatMap(view -> view.plot.orElseThrow().panels().stream())
                    .toList();
            sharesAxes = together.size() > panels.size();
            PlotRanges.Span all = PlotRanges.x(new Plot("", shown.x(), together), units);
            Range x = frozen
                    ? panels.get(0).xAxis().getRange()
                    : zoomedX.orElseGet(() -> range(panels.get(0).xAxis().getRange(), all));
            boolean moved = legend.show(shown, palette);
            for (int i = 0; i < panels.size(); i++) {
                Plot.Panel own = shown.panels().get(i);
                Range now = panels.get(i).yAxis().getRange();
                Range y = frozen
                        ? now
                        : panels.get(i)
                                .zoomed()
                                .orElseGet(() ->
                                        range(now, PlotRanges.y(sharesAxes ? joined(own.y(), together) : own, units)));
                moved |= panels.get(i).show(shown.x(), own, x, y, i == panels.size() - 1, palette);
            }
            if (moved) {
                arrange();
            }
        });
    }

    /** Shared axes must be exactly the same, so they take no account of how each was before. */
    private Range range(Range now, PlotRanges.Span wanted) {
        return sharesAxes ? new Range(wanted.low(), wanted.high()) : PlotPanel.steady(now, wanted);
    }

    private static Plot.Panel joined(Plot.Axis y, List<Plot.Panel> all) {
        return new Plot.Panel(
                y,
                all.stream()
                        .filter(panel -> panel.y().equals(y))
                        .flatMap(panel -> panel.series().stream())
                        .toList());
    }

    private void arrange() {
        int top = legend.heightFor(getSize().x);
        legend.setBounds(0, 0, getSize().x, top);
        // A panel's margins depend on its labels, and those on its size, so a second pass settles them.
        stack(top);
        stack(top);
        align();
        tooLow = !panels.isEmpty() && panels.get(0).area().getSize().y < LEAST_HEIGHT;
        panels.forEach(panel -> panel.chart().setVisible(!tooLow));
        redraw();
    }

    /** Stacks the panels, and indents each so that their plot areas line up whatever the width of their labels. */
    private void stack(int from) {
        // As in a catalogue, a head or pressure curve gets most of the room.
        int first = panels.stream()
                        .limit(1)
                        .anyMatch(
                                panel -> List.of(Measure.HEAD, Measure.PRESSURE).contains(panel.yMeasure()))
                ? FIRST_PANEL_WEIGHT
                : 1;
        int shares = panels.size() + first - 1;
        int free = Math.max(
                0,
                getSize().y
                        - from
                        - panels.stream().mapToInt(PlotPanel::marginHeight).sum());
        int left = panels.stream().mapToInt(PlotPanel::marginLeft).max().orElse(0);
        int right = panels.stream().mapToInt(PlotPanel::marginRight).max().orElse(0);
        int top = from;
        for (int i = 0; i < panels.size(); i++) {
            PlotPanel panel = panels.get(i);
            int height = panel.marginHeight() + free * (i == 0 ? first : 1) / shares;
            int indent = left - panel.marginLeft();
            panel.setBounds(indent, top, getSize().x - indent - right + panel.marginRight(), height);
            top += height;
        }
    }

    /** With the heights settled, so are the labels, and only the indents may still be off. */
    private void align() { // A layout that is asked of the chart may be put off, while its margins are needed now.
        panels.forEach(panel -> ((TrueTicks) panel.chart().getLayout()).layout(panel.chart(), true));
        int left = panels.stream().mapToInt(PlotPanel::marginLeft).max().orElse(0);
        int right = panels.stream().mapToInt(PlotPanel::marginRight).max().orElse(0);
        for (PlotPanel panel : panels) {
            int indent = left - panel.marginLeft();
            panel.chart()
                    .setBounds(
                            indent,
                            panel.chart().getLocation().y,
                            getSize().x - indent - right + panel.marginRight(),
                            panel.chart().getSize().y);
        }
    }

    private static List<Plot.Axis> axes(Plot plot) {
        return Stream.concat(Stream.of(plot.x()), plot.panels().stream().map(Plot.Panel::y))
                .toList();
    }
}
