package org.pumpbench.ui.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.CurveTables;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Clipboards;
import org.pumpbench.units.UnitSystem;

/** The values, tables and curves of a result, one table at a time. */
final class TablesPane {
    /** A place in a table. */
    record Cell(String table, int row, int column) {}

    private final Composite pane;
    private final Combo titles;
    private final Table table;
    private List<DataTable> tables = List.of();
    private List<Value> listed = List.of();
    private int clickedColumn;
    private UnitSystem units = UnitSystem.METRIC;

    TablesPane(Composite parent, Consumer<Value> explain, Consumer<Cell> explainCell) {
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(pane);
        titles = Controls.choice(pane, "Table", 100, index -> fill());
        Button copy = new Button(pane, SWT.PUSH);
        copy.setText("Copy");
        copy.setToolTipText("Copy this table for a spreadsheet");
        copy.addListener(
                SWT.Selection,
                event -> Clipboards.put(Stream.concat(Stream.of(headers()), current().text(units).stream())
                        .toList()));
        table = new Table(pane, SWT.BORDER | SWT.FULL_SELECTION);
        Controls.named(table, "Result table");
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(SWT.DefaultSelection, event -> {
            if (!listed.isEmpty() && titles.getSelectionIndex() == 0 && table.getSelectionIndex() >= 0) {
                explain.accept(listed.get(table.getSelectionIndex()));
            } else if (table.getSelectionIndex() >= 0) {
                explainCell.accept(new Cell(current().title(), table.getSelectionIndex(), clickedColumn));
            }
        });
        table.addListener(
                SWT.MouseDown,
                event -> clickedColumn = Stream.ofNullable(table.getItem(new Point(event.x, event.y)))
                        .flatMapToInt(item -> IntStream.range(0, table.getColumnCount())
                                .filter(column -> item.getBounds(column).contains(event.x, event.y)))
                        .findFirst()
                        .orElse(0));
        table.setToolTipText("Double-click a number for its formula");
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 60).applyTo(table);
    }

    /** Tells of the key and the row that the user selects. */
    void onRow(BiConsumer<String, Integer> listener) {
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                listener.accept(current().key(), table.getSelectionIndex());
            }
        });
    }

    /** Is asked for the menu of the selected value. */
    void onMenu(BiConsumer<Value, IMenuManager> fill) {
        Controls.contextMenu(table, menu -> {
            if (!listed.isEmpty() && titles.getSelectionIndex() == 0 && table.getSelectionIndex() >= 0) {
                fill.accept(listed.get(table.getSelectionIndex()), menu);
            }
        });
    }

    Control control() {
        return pane;
    }

    void show(Result result, UnitSystem newUnits) {
        units = newUnits;
        DataTable.Builder values = DataTable.builder(
                "", "Results", List.of(Column.text("", "Result"), Column.text("", "Value"), Column.text("", "Basis")));
        listed = result.values().stream().filter(Value::isListed).toList();
        listed.forEach(value -> values.row(value.term(), value.format(units), value.basis()));
        tables = Stream.concat(
                        Stream.of(values.build())
                                .filter(all ->
                                        !listed.isEmpty() || result.tables().isEmpty()),
                        CurveTables.withCurves(result, units).stream())
                .toList();
        // A table whose rows lead somewhere is what the user has come for.
        int wanted = titles.getItemCount() == tables.size()
                ? titles.getSelectionIndex()
                : IntStream.range(0, tables.size())
                        .filter(index -> !tables.get(index).rows().isEmpty()
                                && result.links()
                                        .ofRow(tables.get(index).key(), 0)
                                        .isPresent())
                        .findFirst()
                        .orElse(titles.getSelectionIndex());
        Controls.setItems(
                titles,
                tables.stream().map(DataTable::title).toList(),
                Math.max(0, Math.min(wanted, tables.size() - 1)));
        fill();
    }

    private DataTable current() {
        return tables.get(titles.getSelectionIndex());
    }

    private List<String> headers() {
        return current().columns().stream().map(column -> column.header(units)).toList();
    }

    private void fill() {
        table.setRedraw(false);
        List<String> headers = headers();
        if (!Arrays.stream(table.getColumns())
                .map(TableColumn::getText)
                .toList()
                .equals(headers)) {
            table.removeAll();
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            for (Column column : current().columns()) {
                new TableColumn(table, column.measure().isPresent() ? SWT.RIGHT : SWT.LEFT)
                        .setText(column.header(units));
            }
        }
        List<List<String>> rows = current().text(units);
        table.setItemCount(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            table.getItem(row).setText(rows.get(row).toArray(String[]::new));
        }
        table.setRedraw(true);
        Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }
}
