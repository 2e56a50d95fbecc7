package org.pumpbench.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.units.Measure;

/** Typing in the table of points, as in a spreadsheet: Enter and Tab go on to the next cell, and Escape gives up. */
final class CellTyping {
    private final Session session;
    private final Table table;
    private final CurveEdits edits;
    private final Consumer<String> complain;
    private final TableEditor editor;
    /** The flow of a new point whose value is still to come. */
    private double pendingFlow;

    CellTyping(Table table, CurveEdits edits, Consumer<String> complain) {
        session = edits.state().document().session();
        this.table = table;
        this.edits = edits;
        this.complain = complain;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.MouseDoubleClick, event -> startAt(new Point(event.x, event.y), false));
        table.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && event.count < 2) {
                startAt(new Point(event.x, event.y), true);
            }
        });
        table.addListener(SWT.KeyDown, this::startByKey);
    }

    /** Opens a cell. Column 0 is the flow, and the row behind the last point is the empty one. */
    Text start(int row, int column) {
        close();
        List<DataPoint> points = edits.state().points();
        Optional<DataPoint> point = row < points.size() ? Optional.of(points.get(row)) : Optional.empty();
        Measure measure = column == 0 ? Measure.FLOW : edits.state().quantity().measure();
        Text text = new Text(table, SWT.RIGHT);
        Controls.named(text, "Cell");
        String before = point.map(
                        known -> session.attributes().number(measure, column == 0 ? known.getFlow() : known.getValue()))
                .orElse("");
        text.setText(before);
        Cell cell = new Cell(
                text,
                point,
                column,
                measure,
                before,
                edits.state().quantity(),
                edits.state().set());
        table.showItem(table.getItem(row));
        editor.setEditor(text, table.getItem(row), column);
        text.setFocus();
        text.selectAll();
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN
                    || event.detail == SWT.TRAVERSE_TAB_NEXT
                    || event.detail == SWT.TRAVERSE_ESCAPE) {
                boolean giveUp = event.detail == SWT.TRAVERSE_ESCAPE
                        || point.isEmpty() && column == 0 && text.getText().isBlank();
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                if (giveUp) {
                    leave();
                    table.setFocus();
                } else if (apply(cell)) {
                    next(cell);
                }
            }
        });
        text.addListener(SWT.FocusOut, event -> {
            if (editor.getEditor() == text) {
                boolean unfinished =
                        point.isEmpty() && (column == 0 || text.getText().isBlank());
                if (unfinished || apply(cell)) {
                    leave();
                } else {
                    close();
                }
            }
        });
        return text;
    }

    private void startAt(Point at, boolean emptyRowOnly) {
        TableItem item = table.getItem(at);
        if (item != null) {
            boolean emptyRow = table.indexOf(item) == table.getItemCount() - 1;
            if (emptyRow == emptyRowOnly) {
                start(table.indexOf(item), emptyRow || item.getBounds(0).contains(at) ? 0 : 1);
            }
        }
    }

    private void startByKey(Event event) {
        int row = table.getSelectionIndex() < 0 ? table.getItemCount() - 1 : table.getSelectionIndex();
        if (event.character == SWT.CR || event.keyCode == SWT.F2) {
            event.doit = false;
            start(row, 0);
        } else if (Character.isDigit(event.character) && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
            event.doit = false;
            Text text = start(row, 0);
            text.setText(String.valueOf(event.character));
            text.setSelection(1);
        }
    }

    private void next(Cell cell) {
        List<DataPoint> points = edits.state().points();
        int row = cell.point().map(points::indexOf).orElse(points.size());
        if (cell.column() == 0 && cell.point().isEmpty()) {
            table.getItem(row).setText(0, session.attributes().number(Measure.FLOW, pendingFlow));
        }
        if (cell.column() == 0) {
            start(Math.max(0, row), 1);
        } else {
            start(Math.min(row + 1, points.size()), 0);
        }
    }

    private boolean apply(Cell cell) {
        CurveState state = edits.state();
        boolean stale = cell.quantity() != state.quantity()
                || !cell.set().equals(state.set())
                || cell.point().filter(point -> !state.points().contains(point)).isPresent();
        // The text is rounded, so applying it unchanged would move the point.
        if (stale || cell.point().isPresent() && cell.text().getText().equals(cell.before())) {
            return true;
        }
        Optional<String> refusal;
        try {
            refusal = apply(
                    cell, session.units().parse(cell.measure(), cell.text().getText()));
        } catch (NumberFormatException bad) {
            refusal =
                    Optional.of((cell.column() == 0 ? "Flow" : state.quantity().label()) + ": " + bad.getMessage());
        }
        complain.accept(refusal.orElse(""));
        if (refusal.isPresent()) {
            cell.text().setForeground(Palette.of(table).error());
        }
        return refusal.isEmpty();
    }

    private Optional<String> apply(Cell cell, double number) {
        if (cell.point().isPresent()) {
            DataPoint point = cell.point().get();
            return edits.move(
                    point,
                    cell.column() == 0
                            ? new CurvePoint(number, point.getValue())
                            : new CurvePoint(point.getFlow(), number));
        }
        if (cell.column() == 1) {
            return edits.add(new CurvePoint(pendingFlow, number));
        }
        pendingFlow = number;
        return number < 0 ? edits.objection(new CurvePoint(number, 0)) : Optional.empty();
    }

    private void leave() {
        close();
        complain.accept("");
        table.getItem(table.getItemCount() - 1).setText(0, "new…");
    }

    /** GTK must not lose a widget in the middle of its own event, so it is disposed afterwards. */
    private void close() {
        Control open = editor.getEditor();
        if (open != null && !open.isDisposed()) {
            editor.setEditor(null);
            open.setData(Controls.NAME, null);
            open.setVisible(false);
            open.getDisplay().asyncExec(open::dispose);
        }
    }

    /** An open cell, and the curve that it was opened on. */
    private record Cell(
            Text text,
            Optional<DataPoint> point,
            int column,
            Measure measure,
            String before,
            Quantity quantity,
            Optional<CurveSet> set) {}
}
