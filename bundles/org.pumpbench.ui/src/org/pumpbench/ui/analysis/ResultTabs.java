package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.chart.PlotView;
import org.pumpbench.ui.drawing.DrawingView;
import org.pumpbench.units.UnitSystem;

/** A tab for each drawing and chart of a result, one for its tables, and one that explains it. Only the tab in front is filled, which keeps a drag fluid. */
final class ResultTabs {
    static final String TABLES = "Tables";

    private final CTabFolder tabs;
    private final List<DrawingView> drawings = new ArrayList<>();
    private final List<PlotView> plots = new ArrayList<>();
    private final TablesPane tables;
    private final ExplainPane steps;
    private Runnable fillTab = () -> {};
    private Consumer<Drawing.Spot> spotClicked = spot -> {};
    private Consumer<Cure> dropped = cure -> {};
    private Consumer<PlotView> linkChart = view -> {};

    /** The title of the tab that the user has chosen. It comes to the front again whenever a result has it. */
    private String wanted = "";

    /** @param explains whether it has the tab Explain */
    ResultTabs(Composite parent, String name, boolean explains) {
        tabs = new CTabFolder(parent, SWT.FLAT);
        Controls.named(tabs, name);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
        tables = new TablesPane(tabs, this::explain, this::explain);
        addTab(TABLES, tables.control(), 0);
        steps = new ExplainPane(tabs);
        if (explains) {
            addTab("Explain", steps.control(), 1);
        }
        tabs.addListener(SWT.Selection, event -> {
            wanted = tabs.getSelection().getText();
            fillTab.run();
        });
    }

    Control control() {
        return tabs;
    }

    /** @param usual the index of the tab that is in front until the user chooses one */
    void show(Result result, int usual, UnitSystem units) {
        showTabs(drawings, result.drawings().stream().map(Drawing::title).toList(), 0, DrawingView::new);
        drawings.stream().limit(1).forEach(view -> {
            view.onClick(click -> spotClicked.accept(click.spot()));
            view.setGrips(new ResultGrips(view, result, dropped));
        });
        showTabs(plots, result.plots().stream().map(Plot::title).toList(), drawings.size(), parent -> {
            PlotView view = new PlotView(parent);
            linkChart.accept(view);
            return view;
        });
        CTabItem front = Stream.of(tabs.getItems())
                .filter(item -> item.getText().equals(wanted))
                .findFirst()
                .orElse(tabs.getItem(Math.min(usual, tabs.getItemCount() - 1)));
        if (front != tabs.getSelection()) {
            tabs.setSelection(front);
        }
        fillTab = () -> {
            Control control = tabs.getSelection().getControl();
            if (control instanceof DrawingView view) {
                view.show(result.drawings().get(drawings.indexOf(view)));
            } else if (control instanceof PlotView view) {
                view.show(result.plots().get(plots.indexOf(view)), units);
            } else if (control == tables.control()) {
                tables.show(result, units);
            } else {
                steps.show(result, units);
            }
        };
        fillTab.run();
    }

    /** Is given each chart that it makes. */
    void onChart(Consumer<PlotView> listener) {
        linkChart = listener;
    }

    /** Tells of clicks on a table's row, and in the first drawing. */
    void onClicks(BiConsumer<String, Integer> row, Consumer<Drawing.Spot> spot) {
        tables.onRow(row);
        spotClicked = spot;
    }

    /** Is told what is to change when a handle of the first drawing is let go. */
    void onDrop(Consumer<Cure> listener) {
        dropped = listener;
    }

    /** Is asked for the menu of a value in the table of results. */
    void onMenu(BiConsumer<Value, IMenuManager> fill) {
        tables.onMenu(fill);
    }

    /** The title of the tab that the user has chosen, or empty text. */
    String wanted() {
        return wanted;
    }

    /** Brings a tab to the front with the next result. */
    void select(String title) {
        wanted = title;
    }

    void forgetZoom() {
        plots.forEach(PlotView::forgetZoom);
        drawings.forEach(DrawingView::resetZoom);
    }

    void explain(Value value) {
        steps.choose(value);
        showSteps();
    }

    private void explain(TablesPane.Cell cell) {
        steps.choose(cell);
        showSteps();
    }

    private void showSteps() {
        Stream.of(tabs.getItems())
                .filter(item -> item.getControl() == steps.control())
                .forEach(tabs::setSelection);
        wanted = tabs.getSelection().getText();
        fillTab.run();
    }

    private <T extends Control> void showTabs(
            List<T> views, List<String> titles, int first, Function<Composite, T> make) {
        // A tab that goes makes another one the selection, which is no choice of the user's.
        String chosen = wanted;
        fillTab = () -> {};
        while (views.size() > titles.size()) {
            tabs.getItem(first + views.size() - 1).dispose();
            views.remove(views.size() - 1).dispose();
        }
        wanted = chosen;
        while (views.size() < titles.size()) {
            T view = make.apply(tabs);
            addTab("", view, first + views.size());
            views.add(view);
        }
        for (int i = 0; i < titles.size(); i++) {
            if (!tabs.getItem(first + i).getText().equals(Controls.literal(titles.get(i)))) {
                tabs.getItem(first + i).setText(Controls.literal(titles.get(i)));
            }
            views.get(i).setData(Controls.NAME, titles.get(i));
        }
    }

    private void addTab(String title, Control control, int index) {
        CTabItem item = new CTabItem(tabs, SWT.NONE, index);
        item.setText(title);
        item.setControl(control);
    }
}
