package org.pumpbench.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jface.action.IMenuManager;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Clipboards;
import org.pumpbench.ui.widgets.Pictures;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The context menu of a chart. */
final class PlotActions {
    private PlotActions() {}

    static void fill(IMenuManager menu, PlotView view) {
        view.plot().ifPresent(plot -> {
            menu.add(Controls.action("&Reset Zoom", view::resetZoom));
            view.setCursor(OptionalDouble.empty());
            Pictures.addActions(menu, view, plot.title());
            menu.add(Controls.action("Copy &Data", () -> Clipboards.put(data(plot, view.units()))));
        });
    }

    private static List<List<String>> data(Plot plot, UnitSystem units) {
        Unit xUnit = units.unit(plot.x().measure());
        List<List<String>> rows = new ArrayList<>();
        for (Plot.Panel panel : plot.panels()) {
            Unit yUnit = units.unit(panel.y().measure());
            for (Series series : panel.series()) {
                rows.add(List.of(
                        xUnit.label(plot.x().label()),
                        yUnit.label(panel.y().label()),
                        series.name().isEmpty() ? series.tag() : series.name()));
                for (int i = 0; i < series.size(); i++) {
                    rows.add(List.of(
                            Numbers.rounded(xUnit.fromSi(series.x(i)), 6),
                            Numbers.rounded(yUnit.fromSi(series.y(i)), 6)));
                }
                rows.add(List.of());
            }
        }
        return rows;
    }
}
