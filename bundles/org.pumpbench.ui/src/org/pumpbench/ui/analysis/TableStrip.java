package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pumpbench.api.DataTable;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Pictures;
import org.pumpbench.units.UnitSystem;

/** The first table of a comparison, in a few rows under its pictures. */
final class TableStrip {
    private final Table table;
    private List<List<String>> rows = List.of();

    TableStrip(Composite parent) {
        table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL);
        Controls.named(table, "Side by side");
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setFont(Pictures.font());
        table.addListener(SWT.SetData, event -> {
            if (event.index < rows.size()) {
                ((TableItem) event.item).setText(rows.get(event.index).toArray(String[]::new));
            }
        });
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, 80)
                .applyTo(table);
    }

    /** Without a table it takes no room. */
    void show(Optional<DataTable> data, int height, UnitSystem units) {
        Controls.setShown(table, data.isPresent());
        if (data.isEmpty()) {
            return;
        }
        GridData layout = (GridData) table.getLayoutData();
        if (Math.abs(layout.heightHint - height) > 4) {
            layout.heightHint = height;
            table.requestLayout();
        }
        rows = data.get().text(units);
        List<String> headers = data.get().columns().stream()
                .map(column -> column.header(units))
                .toList();
        if (table.getColumnCount() != headers.size() || rows.size() != table.getItemCount()) {
            table.removeAll();
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            headers.forEach(header -> new TableColumn(table, SWT.LEFT));
            table.setItemCount(rows.size());
        }
        IntStream.range(0, headers.size())
                .filter(index -> !table.getColumn(index).getText().equals(headers.get(index))
                        || table.getColumn(index).getWidth() == 0)
                .forEach(index -> head(index, headers.get(index)));
        table.clearAll();
    }

    /** As wide as most of its cells, since one long word must not push the others out of sight. */
    private void head(int index, String header) {
        TableColumn column = table.getColumn(index);
        boolean fits =
                column.getWidth() > 0 && header.length() <= column.getText().length();
        column.setText(header);
        if (fits) {
            return;
        }
        GC gc = new GC(table);
        int[] widths = rows.stream()
                .limit(12)
                .mapToInt(row -> gc.stringExtent(row.get(index)).x)
                .sorted()
                .toArray();
        int width = Math.max(
                gc.stringExtent(header).x,
                widths.length == 0 ? 0 : widths[index == 0 ? widths.length - 1 : widths.length * 3 / 4]);
        gc.dispose();

        column.setWidth(Math.min(230, width + 20));
    }
}
