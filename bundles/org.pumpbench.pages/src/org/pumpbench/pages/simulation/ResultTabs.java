package org.pumpbench.pages.simulation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Widgets;

/** The pictures and the table of a simulation. */
final class ResultTabs {
    private final ModelContext context;
    private final CTabFolder tabs;
    private final Widgets.Chart curves;
    private final Widgets.Chart residuals;
    private final List<Widgets.Sketch> planes;
    private final Table table;

    ResultTabs(Composite parent, ModelContext context) {
        this.context = context;
        tabs = new CTabFolder(parent, SWT.FLAT);
        Controls.named(tabs, "Simulation tabs");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
        curves = context.widgets().chart(tabs, "Simulated curves");
        residuals = context.widgets().chart(tabs, "Residuals");
        planes = List.of(
                context.widgets().sketch(tabs, "Pressure"), context.widgets().sketch(tabs, "Velocity"));
        table = new Table(tabs, SWT.FULL_SELECTION);
        Controls.named(table, "Simulated points");
    }

    void clear() {
        tabs.setVisible(false);
        Stream.of(tabs.getItems()).forEach(CTabItem::dispose);
        Stream.of(tabs.getChildren()).forEach(child -> child.setVisible(false));
    }

    void showResiduals(Plot plot) {
        if (tabs.getItemCount() == 0) {
            Controls.tab(tabs, "Residuals", residuals.control());
            tabs.setSelection(0);
        }
        tabs.setVisible(true);
        residuals.show(plot);
    }
    /** The table is turned, with a column for each point, so that it fits a narrow view. */
    void show(Result result) {
        tabs.setVisible(true);
        Controls.tab(tabs, "Curves", curves.control());
        tabs.setSelection(tabs.getItemCount() - 1);
        curves.show(result.plots().get(0));
        for (int index = 0; index < result.drawings().size(); index++) {
            Controls.tab(
                    tabs,
                    result.drawings().get(index).title(),
                    planes.get(index).control());
            planes.get(index).show(result.drawings().get(index));
        }
        DataTable points = result.tables().get(0);
        List<List<String>> text = points.text(context.units());
        table.removeAll();
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        IntStream.rangeClosed(0, text.size())
                .forEach(column -> new TableColumn(table, column == 0 ? SWT.LEFT : SWT.RIGHT));
        for (int row = 0; row < points.columns().size(); row++) {
            int index = row;
            new TableItem(table, SWT.NONE)
                    .setText(Stream.concat(
                                    Stream.of(points.columns().get(row).header(context.units())),
                                    text.stream().map(cells -> cells.get(index)))
                            .toArray(String[]::new));
        }
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
        if (!text.isEmpty()) {
            Controls.tab(tabs, "Points", table);
        }
    }
}
