package org.pumpbench.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Fields;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.units.Measure;

/** Typing in the grid, as in a spreadsheet. Tab goes across, and Enter from the flow to the shown quantity and on to the next row. */
final class CellTyping {
    private final Session session;
    private final Table table;
    private final CurveEdits edits;
    private final CurveState state;
    private final Consumer<String> complain;
    private final TableEditor editor;

    /** One field serves all cells, since GTK is slow to make one. */
    private final Text text;

    private Optional<Cell> open = Optional.empty();

    /** The row that is being typed into. That of a new flow has no points until its first value is given. */
    private GridRow row = new GridRow(Double.NaN, Map.of());

    /** An open cell, and the set that it was opened on. Column 0 is the flow. */
    private record Cell(int column, String before, Optional<CurveSet> set) {}

    CellTyping(Table table, CurveEdits edits, Consumer<String> complain) {
        state = edits.state();
        session = state.document().session();
        this.table = table;
        this.edits = edits;
        this.complain = complain;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        text = new Text(table, SWT.RIGHT);
        Controls.named(text, "Cell");
        text.setFont(table.getFont());
        // On GTK it would let the old number shine through.
        text.setBackground(table.getBackground());
        text.setVisible(false);
        text.addListener(SWT.Traverse, event -> open.ifPresent(cell -> traverse(cell, event)));
        text.addListener(
                SWT.FocusOut,
                event -> open.ifPresent(cell -> {
                    if (row.points().isEmpty() && cell.column == 0 || apply(cell)) {
                        leave();
                    } else {
                        close();
                    }
                }));
        table.addListener(SWT.MouseDoubleClick, event -> startAt(new Point(event.x, event.y), false));
        table.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && event.count < 2 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
                startAt(new Point(event.x, event.y), true);
            }
        });
        table.addListener(SWT.KeyDown, this::startByKey);
    }

    /** Opens a cell. The row behind the last is the empty one, which starts with its flow. */
    void start(int index, int column) {
        List<GridRow> rows = state.rows();
        row = index < rows.size() ? rows.get(index) : new GridRow(Double.NaN, Map.of());
        open(index < rows.size() ? column : 0);
    }

    private void open(int column) {
        open = Optional.empty();
        List<GridRow> rows = state.rows();
        int index = IntStream.range(0, rows.size())
                .filter(at -> rows.get(at).hasAny(row.points().values()))
                .findFirst()
                .orElse(rows.size());
        if (index == rows.size() && column > 0) {
            table.getItem(index).setText(0, session.attributes().number(Measure.FLOW, row.flow()));
        }
        text.setForeground(table.getForeground());
        text.setText(
                column == 0
                        ? Double.isNaN(row.flow()) ? "" : session.attributes().number(Measure.FLOW, row.flow())
                        : row.point(quantity(column))
                                .map(point -> session.attributes()
                                        .number(quantity(column).measure(), point.getValue()))
                                .orElse(""));

        table.showItem(table.getItem(index));
        table.showColumn(table.getColumn(column));
        editor.setEditor(text, table.getItem(index), column);
        text.setVisible(true);
        text.setFocus();
        text.selectAll();
        open = Optional.of(new Cell(column, text.getText(), state.set()));
    }

    private void traverse(Cell cell, Event event) {
        int key = event.detail;
        if (key == SWT.TRAVERSE_RETURN
                || key == SWT.TRAVERSE_TAB_NEXT
                || key == SWT.TRAVERSE_TAB_PREVIOUS
                || key == SWT.TRAVERSE_ESCAPE) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            if (key == SWT.TRAVERSE_ESCAPE
                    || row.points().isEmpty()
                            && cell.column == 0
                            && text.getText().isBlank()) {
                leave();
                table.setFocus();
            } else if (apply(cell)) {
                next(cell.column, key);
            }
        }
    }

    private void next(int column, int key) {
        if (key == SWT.TRAVERSE_TAB_PREVIOUS) {
            open(Math.max(0, column - 1));
        } else if (key == SWT.TRAVERSE_TAB_NEXT ? column < state.quantities().size() : column == 0) {
            open(key == SWT.TRAVERSE_TAB_NEXT ? column + 1 : state.quantities().indexOf(state.quantity()) + 1);
        } else {
            leave();
            start(
                    (int) state.rows().stream()
                            .filter(other -> other.flow() <= row.flow())
                            .count(),
                    0);
        }
    }

    /** One click opens an empty cell, and otherwise shows the quantity of its column. */
    private void startAt(Point at, boolean once) {
        TableItem item = table.getItem(at);
        if (item == null) {
            return;
        }
        int index = table.indexOf(item);
        int column = IntStream.rangeClosed(1, state.quantities().size())
                .filter(each -> item.getBounds(each).contains(at))
                .findFirst()
                .orElse(0);
        boolean empty =
                index == table.getItemCount() - 1 || item.getText(column).isEmpty();
        if (column > 0 && index < state.rows().size()) {
            state.select(
                    quantity(column),
                    List.copyOf(state.rows().get(index).points().values()));
        }
        if (empty == once) {
            start(index, column);
        }
    }

    private void startByKey(Event event) {
        int index = table.getSelectionIndex() < 0 ? table.getItemCount() - 1 : table.getSelectionIndex();
        if (event.character == SWT.CR || event.keyCode == SWT.F2) {
            event.doit = false;
            start(index, 0);
        } else if (Character.isDigit(event.character) && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
            event.doit = false;
            start(index, 0);
            text.setText(String.valueOf(event.character));
            text.setSelection(1);
        }
    }

    private boolean apply(Cell cell) {
        boolean stale = !cell.set.equals(state.set())
                || row.points().values().stream()
                        .anyMatch(point -> !state.document().contains(point));
        // The text is rounded, so applying it unchanged would move the point.
        if (stale || text.getText().equals(cell.before)) {
            return true;
        }
        Optional<String> refusal;
        try {
            refusal = cell.column == 0
                    ? setFlow(session.units().parse(Measure.FLOW, text.getText()))
                    : setValue(quantity(cell.column), text.getText());
        } catch (NumberFormatException bad) {
            refusal = Optional.of(
                    (cell.column == 0 ? "Flow" : quantity(cell.column).label()) + ": " + bad.getMessage());
        }
        complain.accept(refusal.orElse(""));
        if (refusal.isPresent()) {
            text.setForeground(Palette.of(table).error());
        }
        return refusal.isEmpty();
    }

    private Optional<String> setFlow(double flow) {
        Optional<String> refusal = edits.moveRow(row, flow);
        row = refusal.isEmpty() ? new GridRow(flow, row.points()) : row;
        return refusal;
    }

    /** An emptied cell loses its point. */
    private Optional<String> setValue(Quantity quantity, String text) {
        Map<Quantity, DataPoint> points = new HashMap<>(row.points());
        if (text.isBlank()) {
            edits.delete(Stream.ofNullable(points.remove(quantity)).toList());
        } else {
            double value = session.units().parse(quantity.measure(), text);
            Optional<String> refusal = Fields.objection(quantity, value, session.units());
            if (refusal.isPresent()) {
                return refusal;
            }
            points.put(quantity, edits.setValue(row, quantity, value));
        }
        row = new GridRow(row.flow(), points);
        return Optional.empty();
    }

    private Quantity quantity(int column) {
        return state.quantities().get(column - 1);
    }

    private void leave() {
        close();
        complain.accept("");
        table.getItem(table.getItemCount() - 1).setText(0, PointTable.NEW);
    }

    private void close() {
        open = Optional.empty();
        editor.setEditor(null);
        text.setVisible(false);
    }
}
