package org.pumpbench.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.ToolBar;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.Clipboards;
import org.pumpbench.ui.widgets.Pictures;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** One grid of the flow and all quantities of a set, with the residuals of the shown one and an empty row for the next flow. */
final class PointTable {
    static final String NEW = "new…";

    /** The flow, the four curves of a pump, and the residual. */
    private static final int COLUMNS = 6;

    private static final int PADDING = 14;

    private final Session session;
    private final CurveState state;
    private final CurveEdits edits;
    private final Consumer<String> complain;
    private final Composite column;
    private final Combo quantities;
    private final Table table;
    private final CellTyping typing;
    private List<GridRow> shown = List.of();

    PointTable(Composite parent, CurveEdits edits, Consumer<String> complain) {
        session = edits.state().document().session();
        this.state = edits.state();
        this.edits = edits;
        this.complain = complain;
        column = Controls.row(parent, 2);

        quantities = Controls.choice(
                column, "Quantity", 60, index -> state.select(state.quantities().get(index), List.of()));
        ToolBar tools = new ToolBar(column, SWT.FLAT);
        Chrome.tool(tools, "add", "Insert a point (Insert), or double-click in the chart", this::insert);
        Chrome.tool(tools, "delete", "Delete the selected points (Delete)", edits::deleteSelected);
        Chrome.tool(
                tools,
                "paste",
                "Paste cells from a spreadsheet in place of these curves; on the empty row, add them",
                this::paste);
        table = new Table(column, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION);
        Controls.named(table, "Points");
        // GTK reports a fault for a table that is lower than its header, even while it is being made.
        table.setSize(100, 100);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .minSize(60, 60)
                .applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setFont(Pictures.font());
        for (int i = 0; i < COLUMNS; i++) {
            int index = i - 1;
            new TableColumn(table, SWT.RIGHT)
                    .addListener(
                            SWT.Selection,
                            event -> state.quantities().stream()
                                    .skip(Math.max(0, index))
                                    .findFirst()
                                    .ifPresent(quantity -> state.select(quantity, List.of())));
        }
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(
                        Stream.of("Q (m³/h)", "00.000", "00.000", "P (kW)", "NPSHr (m)")
                                        .mapToInt(this::width)
                                        .sum()
                                + 6,
                        150)
                .applyTo(column);
        typing = new CellTyping(table, edits, complain);
        table.addListener(
                SWT.Selection,
                event -> state.select(
                        state.quantity(),
                        Arrays.stream(table.getSelectionIndices())
                                .filter(row -> row < shown.size())
                                .mapToObj(shown::get)
                                .flatMap(row -> row.points().values().stream())
                                .toList()));
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.INSERT && event.stateMask == 0) {
                insert();
            }
        });
        Controls.contextMenu(table, menu -> {
            menu.add(Chrome.action("&Insert Point", "add", this::insert));
            menu.add(Chrome.action("&Delete Points", "delete", edits::deleteSelected));
            menu.add(Controls.action("&Copy", this::copy));
            menu.add(Chrome.action("&Paste", "paste", this::paste));
        });
    }

    void refresh() {
        UnitSystem units = session.units();
        Quantity quantity = state.quantity();
        List<Quantity> all = state.quantities();
        Controls.setItems(quantities, all.stream().map(Quantity::label).toList(), all.indexOf(quantity));
        showHeaders(units, all);
        shown = state.rows();
        Optional<Fit> fit = state.set().flatMap(set -> Curves.snapshot(set).fit(quantity));
        int flowDecimals = decimals(shown.stream().map(GridRow::flow), units.unit(Measure.FLOW));
        Map<Quantity, Integer> decimals = all.stream()
                .collect(Collectors.toMap(
                        each -> each,
                        each -> decimals(
                                shown.stream()
                                        .flatMap(row -> row.point(each).stream())
                                        .map(DataPoint::getValue),
                                units.unit(each.measure()))));
        BiFunction<Quantity, Double, String> text =
                (each, si) -> Numbers.fixed(units.unit(each.measure()).fromSi(si), decimals.get(each));
        boolean onEmptyRow = isOnEmptyRow();
        table.setItemCount(shown.size() + 1);
        for (int index = 0; index < shown.size(); index++) {
            GridRow row = shown.get(index);
            List<String> cells = new ArrayList<>(
                    List.of(Numbers.fixed(units.unit(Measure.FLOW).fromSi(row.flow()), flowDecimals)));
            all.forEach(each -> cells.add(row.point(each)
                    .map(point -> text.apply(each, point.getValue()))
                    .orElse("")));
            cells.add(row.point(quantity)
                    .flatMap(point -> fit.map(known ->
                            text.apply(quantity, known.residual(new CurvePoint(row.flow(), point.getValue())))))
                    .orElse(""));
            table.getItem(index).setText(cells.toArray(String[]::new));
        }
        table.getItem(shown.size())
                .setText(IntStream.range(0, COLUMNS)
                        .mapToObj(column -> column == 0 ? NEW : "")
                        .toArray(String[]::new));
        Set<DataPoint> selected = new HashSet<>(state.allSelected());
        int[] rows = IntStream.range(0, shown.size())
                .filter(index -> shown.get(index).hasAny(selected))
                .toArray();
        if (!Arrays.equals(rows, table.getSelectionIndices()) && !(rows.length == 0 && onEmptyRow && isOnEmptyRow())) {
            table.setSelection(rows);
        }
    }

    private void showHeaders(UnitSystem units, List<Quantity> all) {
        List<String> headers = new ArrayList<>(List.of(units.unit(Measure.FLOW).label("Q")));
        all.forEach(each -> headers.add(units.unit(each.measure()).label(symbol(each))));
        headers.add("Residual of " + symbol(state.quantity()));
        for (int index = 0; index < COLUMNS; index++) {
            String header = index < headers.size() ? headers.get(index) : "";
            if (!table.getColumn(index).getText().equals(header)) {
                table.getColumn(index).setText(header);
                table.getColumn(index).setWidth(header.isEmpty() ? 0 : Math.max(width(header), width("00.000")));
            }
        }
    }

    private int width(String text) {
        GC gc = new GC(table);
        int width = gc.textExtent(text).x + PADDING;
        gc.dispose();
        return width;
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

    Control control() {
        return column;
    }

    /** The selected rows, or else all, with the columns that have values. */
    void copy() {
        List<GridRow> chosen = shown.stream()
                .filter(row -> state.allSelected().isEmpty() || row.hasAny(state.allSelected()))
                .toList();
        List<Quantity> filled = state.quantities().stream()
                .filter(each -> chosen.stream().anyMatch(row -> row.point(each).isPresent()))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(session.units().unit(Measure.FLOW).label("Flow")),
                        filled.stream()
                                .map(each ->
                                        session.units().unit(each.measure()).label(each.label())))
                .toList());
        chosen.forEach(row -> rows.add(Stream.concat(
                        Stream.of(session.attributes().number(Measure.FLOW, row.flow())),
                        filled.stream()
                                .map(each -> row.point(each)
                                        .map(point -> session.attributes().number(each.measure(), point.getValue()))
                                        .orElse("")))
                .toList()));
        Clipboards.put(rows);
    }

    void paste() {
        edits.paste(Clipboards.text(), isOnEmptyRow()).ifPresent(complain);
    }

    private void insert() {
        if (Fit.isPossible(state.curve().map(Curves::points).orElse(List.of()))) {
            edits.insert();
        } else {
            typing.start(shown.size(), 0);
        }
    }

    private boolean isOnEmptyRow() {
        return table.getSelectionCount() == 1 && table.getSelectionIndex() == table.getItemCount() - 1;
    }

    private static int decimals(Stream<Double> values, Unit unit) {
        return Numbers.decimals(values.mapToDouble(unit::fromSi).max().orElse(0), 4);
    }
}
