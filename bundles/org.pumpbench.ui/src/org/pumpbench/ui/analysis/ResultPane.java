package org.pumpbench.ui.analysis;

import java.util.Objects;
import org.eclipse.ui.IMemento;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.Comparison;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.chart.PlotView;
import org.pumpbench.ui.drawing.DrawingView;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Prose;
import org.pumpbench.units.UnitSystem;

/** Shows any {@link Result}: headline values, a tab for each chart and for the rest, and the findings. */
final class ResultPane {
    private static final String TAB = "tab";

    private final Label message;
    private final Composite content;
    private final Headlines headlines;

    private final CTabFolder tabs;
    private final List<DrawingView> drawings = new ArrayList<>();
    private final List<PlotView> plots = new ArrayList<>();
    private final TablesPane tables;
    private final ExplainPane steps;
    private final Prose findings;
    private Runnable fillTab = () -> {};
    private Consumer<PlotView> linkChart = view -> {};

    /** The title of the tab that the user has chosen. It comes to the front again whenever a result has it. */
    private String wanted = "";
    private Consumer<Drawing.Spot> spotClicked = spot -> {};

    /** @param explains whether it has the tab Explain */
    ResultPane(Composite parent, boolean explains) {
        message = Controls.paragraph(parent);
        Controls.named(message, "Result message");
        content = Controls.row(parent, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        headlines = new Headlines(content, this::explain);
        tabs = new CTabFolder(content, SWT.FLAT);
        Controls.named(tabs, "Result tabs");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
        tables = new TablesPane(tabs, this::explain, this::explain);
        addTab("Tables", tables.control(), 0);
        steps = new ExplainPane(tabs);
        if (explains) {
            addTab("Explain", steps.control(), 1);
        }
        tabs.addListener(SWT.Selection, event -> {
            wanted = tabs.getSelection().getText();
            fillTab.run();
        });
        findings = new Prose(content, "Findings");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 60).applyTo(findings.control());
        content.addListener(SWT.Resize, event -> findings.fitHeight(content.getSize().x));
        showMessage("", false);
    }

    /** Replaces the result, so that no number stays on screen that the inputs no longer give. */
    void show(AnalysisException failure) {
        showMessage(String.valueOf(failure.getMessage()), failure.kind() != AnalysisException.Kind.INCOMPLETE);
    }

    void showMessage(String text, boolean error) {
        Controls.setShown(content, false);
        Palette palette = Palette.of(message);
        message.setForeground(error ? palette.error() : palette.muted());
        Controls.setParagraph(message, text);
    }

    void show(Result result, Optional<Comparison> comparison, UnitSystem units) {
        Controls.setParagraph(message, "");
        Controls.setShown(content, true);
        headlines.show(result.values().stream().filter(Value::isHeadline).toList(), comparison, units);

        showTabs(drawings, result.drawings().stream().map(Drawing::title).toList(), 0, DrawingView::new);
        drawings.stream().limit(1).forEach(view -> view.onClick(click -> spotClicked.accept(click.spot())));
        showTabs(plots, result.plots().stream().map(Plot::title).toList(), drawings.size(), parent -> {
            PlotView view = new PlotView(parent);
            linkChart.accept(view);
            return view;
        });
        tabs.setSelection(Stream.of(tabs.getItems()).filter(item -> item.getText().equals(wanted)).findFirst().orElse(tabs.getItem(0)));
        // Only the tab in front is filled, which keeps a drag fluid.
        fillTab = () -> {
            Control front = tabs.getSelection().getControl();
            if (front instanceof DrawingView view) {
                view.show(result.drawings().get(drawings.indexOf(view)));
            } else if (front instanceof PlotView view) {
                view.show(result.plots().get(plots.indexOf(view)), units);
            } else if (front == tables.control()) {
                tables.show(result, units);
            } else {
                steps.show(result, units);
            }
        };
        fillTab.run();
        findings.showFindings(result.findings());
        findings.fitHeight(content.getSize().x);
    }

    /**
     * Ties its charts to the others of the same pump, and goes back to the tab that was in front.
     *
     * @param kind charts of the same kind and title share their axes
     */
    void link(CaseBinding binding, String kind, IMemento saved) {
        wanted = Objects.requireNonNullElse(saved.getString(TAB), "");
        linkChart = view -> {
            view.link(binding::owner, kind);
            view.onMachine(binding::select);
        };
    }

    void save(IMemento memento) {
        if (!wanted.isEmpty()) {
            memento.putString(TAB, wanted);
        }
    }

    /** Brings a tab to the front with the next result. */
    void select(String title) {
        wanted = title;
    }

    /** Tells of clicks on a table's row, and in the first drawing. */
    void onClicks(BiConsumer<String, Integer> row, Consumer<Drawing.Spot> spot) {
        tables.onRow(row);
        spotClicked = spot;
    }

    void forgetZoom() {
        plots.forEach(PlotView::forgetZoom);
        drawings.forEach(DrawingView::resetZoom);
    }

    private void explain(Value value) {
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
        while (views.size() > titles.size()) {
            tabs.getItem(first + views.size() - 1).dispose();
            views.remove(views.size() - 1).dispose();
        }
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
