package org.pumpbench.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.ToolBar;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Clipboards;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The points of the shown curve, with their residuals and an empty row for the next point. */
final class PointTable {
    private static final int WIDTH_IN_DIGITS = 27;

    private final Session session;
    private final CurveState state;
    private final CurveEdits edits;
    private final Consumer<String> complain;
    private final Combo quantities;
    private final Table table;
    private final CellTyping typing;

    PointTable(Composite parent, CurveEdits edits, Consumer<String> complain) {
        session = edits.state().document().session();
        this.state = edits.state();
        this.edits = edits;
        this.complain = complain;
        Composite column = Controls.row(parent, 2);
        GC gc = new GC(parent);
        int width = gc.textExtent("0".repeat(WIDTH_IN_DIGITS)).x;
        gc.dispose();
        GridDataFactory.fillDefaults().grab(false, true).hint(width, 100).applyTo(column);
        quantities = Controls.choice(
                column,
                "Quantity",
                60,
                index -> state.select(
                        Curves.quantities(state.machine().orElseThrow()).get(index), List.of()));
        ToolBar tools = new ToolBar(column, SWT.FLAT);
        Controls.tool(tools, "add", "Insert a point (Insert), or double-click in the chart", this::insert);
        Controls.tool(tools, "delete", "Delete the selected points (Delete)", edits::deleteSelected);
        Controls.tool(
                tools,
                "paste",
                "Paste two columns from a spreadsheet in place of this curve; on the empty row, add them",
                this::paste);
        table = new Table(column, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION);
        Controls.named(table, "Points");
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        for (int i = 0; i < 3; i++) {
            new TableColumn(table, SWT.RIGHT).setWidth((width - 6) / 3);
        }
        table.getColumn(2).setText("Residual");
        table.getColumn(2).setToolTipText("The point less the fitted curve");
        typing = new CellTyping(table, edits, complain);
        table.addListener(
                SWT.Selection,
                event -> state.select(
                        state.quantity(),
                        Arrays.stream(table.getSelectionIndices())
                                .filter(row -> row < state.points().size())
                                .mapToObj(state.points()::get)
                                .toList()));
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.INSERT && event.stateMask == 0) {
                insert();
            }
        });
        Controls.contextMenu(table, menu -> {
            menu.add(Controls.action("&Insert Point", "add", this::insert));
            menu.add(Controls.action("&Delete Points", "delete", edits::deleteSelected));
            menu.add(Controls.action("&Copy", this::copy));
            menu.add(Controls.action("&Paste", "paste", this::paste));
        });
    }

    void refresh() {
        UnitSystem units = session.units();
        Quantity quantity = state.quantity();
        List<Quantity> all = Curves.quantities(state.machine().orElseThrow());
        Controls.setItems(quantities, all.stream().map(Quantity::label).toList(), all.indexOf(quantity));
        List<String> headers = List.of(
                units.unit(Measure.FLOW).label("Q"),
                units.unit(quantity.measure()).label(symbol(quantity)));
        IntStream.range(0, headers.size())
                .filter(column -> !table.getColumn(column).getText().equals(headers.get(column)))
                .forEach(column -> table.getColumn(column).setText(headers.get(column)));
        List<DataPoint> points = state.points();
        Optional<Fit> fit = state.set().flatMap(set -> Curves.snapshot(set).fit(quantity));
        Unit unit = units.unit(quantity.measure());
        int flowDecimals = decimals(points, DataPoint::getFlow, units.unit(Measure.FLOW));
        int decimals = decimals(points, DataPoint::getValue, unit);
        boolean onEmptyRow = isOnEmptyRow();
        table.setItemCount(points.size() + 1);
        for (int row = 0; row < points.size(); row++) {
            CurvePoint point =
                    new CurvePoint(points.get(row).getFlow(), points.get(row).getValue());
            table.getItem(row).setText(new String[] {
                Numbers.fixed(units.unit(Measure.FLOW).fromSi(point.flow()), flowDecimals),
                Numbers.fixed(unit.fromSi(point.value()), decimals),
                fit.map(known -> Numbers.fixed(unit.fromSi(known.residual(point)), decimals))
                        .orElse("")
            });
        }
        table.getItem(points.size()).setText(new String[] {"new…", "", ""});
        int[] rows =
                state.selected().stream().mapToInt(points::indexOf).sorted().toArray();
        if (!Arrays.equals(rows, table.getSelectionIndices()) && !(rows.length == 0 && onEmptyRow && isOnEmptyRow())) {
            table.setSelection(rows);
        }
    }

    static String symbol(Quantity quantity) {
        return switch (quantity) {
            case HEAD -> "H";
            case PRESSURE -> "p";
            case EFFICIENCY -> "η";
            case POWER -> "P";
            case NPSHR -> "NPSHr";
        };
    }

    boolean setFocus() {
        return table.setFocus();
    }

    void copy() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                session.units().unit(Measure.FLOW).label("Flow"),
                session.units()
                        .unit(state.quantity().measure())
                        .label(state.quantity().label())));
        for (DataPoint point : state.selected().isEmpty() ? state.points() : state.selected()) {
            rows.add(List.of(
                    session.attributes().number(Measure.FLOW, point.getFlow()),
                    session.attributes().number(state.quantity().measure(), point.getValue())));
        }
        Clipboards.put(rows);
    }

    void paste() {
        edits.paste(Clipboards.text(), isOnEmptyRow()).ifPresent(complain);
    }

    private void insert() {
        if (Fit.isPossible(state.curve().map(Curves::points).orElse(List.of()))) {
            edits.insert();
        } else {
            typing.start(state.points().size(), 0);
        }
    }

    private boolean isOnEmptyRow() {
        return table.getSelectionCount() == 1 && table.getSelectionIndex() == table.getItemCount() - 1;
    }

    private static int decimals(List<DataPoint> points, ToDoubleFunction<DataPoint> value, Unit unit) {
        return Numbers.decimals(
                points.stream().mapToDouble(value).map(unit::fromSi).max().orElse(0), 4);
    }
}
