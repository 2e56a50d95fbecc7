package org.pumpbench.ui.wizards;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.Reading;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.CurveFinder;
import org.pumpbench.io.table.Heading;
import org.pumpbench.io.words.Role;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.units.Unit;

/** The tables of a file as they stand, with what each column is taken to hold, and the means to say otherwise. */
final class ColumnPane {
    private static final int ROWS_SHOWN = 100;
    private static final int COLUMNS_SHOWN = 60;
    private static final List<Role> ROLES = List.of(
            Role.FLOW,
            Role.HEAD,
            Role.PRESSURE,
            Role.EFFICIENCY,
            Role.POWER,
            Role.NPSHR,
            Role.DIAMETER,
            Role.SPEED,
            Role.PUMP,
            Role.STAGES,
            Role.DENSITY,
            Role.SUCTION,
            Role.CONTOUR,
            Role.VANE_ANGLE,
            Role.AIR_SHARE,
            Role.QUANTITY,
            Role.VALUE);

    private final Runnable changed;
    private final Combo sheetList;
    private final Combo columnList;
    private final Combo roleList;
    private final Combo unitList;
    private final Table table;
    private final Map<String, List<String>> assigned = new HashMap<>();
    private List<Sheet> sheets = List.of();

    ColumnPane(Composite parent, Runnable changed) {
        this.changed = changed;
        Composite pane = Controls.row(parent, 1);
        GridDataFactory.fillDefaults().grab(true, true).hint(460, 290).applyTo(pane);
        Composite bar = Controls.row(pane, 4);
        sheetList = Controls.choice(bar, "Sheet", 70, index -> showSheet());
        columnList = Controls.choice(bar, "Column", 70, index -> showColumn());
        roleList = Controls.choice(
                bar,
                "Column holds",
                80,
                index -> assign(index == 0 ? "-" : ROLES.get(index - 1).word()));
        unitList = Controls.choice(bar, "Column unit", 50, index -> assignUnit());
        table = new Table(pane, SWT.BORDER | SWT.FULL_SELECTION);
        Controls.named(table, "Preview");
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
        show(List.of(), Map.of());
    }

    /** The entries of --columns for each sheet. */
    Map<String, List<String>> assigned() {
        return Map.copyOf(assigned);
    }

    void show(List<Sheet> all, Map<String, List<String>> entries) {
        sheets = all;
        assigned.clear();
        assigned.putAll(entries);
        Controls.setItems(
                sheetList,
                all.stream().map(Sheet::name).toList(),
                IntStream.range(0, all.size())
                        .filter(index -> !headings(all.get(index)).isEmpty())
                        .findFirst()
                        .orElse(0));
        Controls.setShown(sheetList, all.size() > 1);
        Stream.of(columnList, roleList, unitList).forEach(list -> list.setEnabled(!all.isEmpty()));
        showSheet();
    }

    private Optional<Sheet> sheet() {
        return sheets.stream().skip(Math.max(0, sheetList.getSelectionIndex())).findFirst();
    }

    private void showSheet() {
        List<Sheet.Row> rows = sheet().stream()
                .flatMap(sheet -> sheet.rows().stream().limit(ROWS_SHOWN))
                .toList();
        int width = Math.min(
                COLUMNS_SHOWN,
                rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        table.removeAll();
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        IntStream.range(0, width)
                .forEach(index -> new TableColumn(table, SWT.LEFT).addListener(SWT.Selection, event -> {
                    columnList.select(index);
                    showColumn();
                }));
        rows.forEach(row -> new TableItem(table, SWT.NONE)
                .setText(row.cells().stream()
                        .map(cell -> cell.length() > 22 ? cell.substring(0, 21) + "…" : cell)
                        .toArray(String[]::new)));
        Controls.setItems(
                columnList,
                IntStream.rangeClosed(1, width)
                        .mapToObj(number -> "Column " + number)
                        .toList(),
                0);
        showColumn();
    }

    private void showColumn() {
        List<Optional<Heading>> headings = sheet().map(this::headings).orElse(List.of());
        IntFunction<Optional<Heading>> used = index -> index >= 0 && index < headings.size()
                ? headings.get(index)
                        .filter(heading -> ROLES.contains(heading.role())
                                || heading.role().quantity().isPresent())
                : Optional.empty();
        List<String> bench = sheet().map(Reading::benchColumns).orElse(List.of());
        for (int index = 0; index < table.getColumnCount(); index++) {
            table.getColumn(index)
                    .setText(index + 1 + ": "
                            + used.apply(index)
                                    .map(heading -> heading.role().word()
                                            + heading.knownUnit()
                                                    .filter(unit ->
                                                            !heading.unit().isEmpty())
                                                    .map(unit -> ", " + unit)
                                                    .orElse(""))
                                    .orElse("–"));
            if (index < bench.size()) {
                table.getColumn(index)
                        .setText(index + 1 + ": " + (bench.get(index).isEmpty() ? "–" : bench.get(index)));
            }
            table.getColumn(index).pack();
        }
        Optional<Heading> heading = used.apply(columnList.getSelectionIndex());
        Controls.setItems(
                roleList,
                Stream.concat(Stream.of("is left out"), ROLES.stream().map(role -> "is " + role.word()))
                        .toList(),
                heading.map(known -> ROLES.indexOf(known.role()) + 1).orElse(0));
        List<String> units = heading.stream()
                .flatMap(known -> known.role().measures().stream())
                .flatMap(measure -> measure.units().stream())
                .map(Unit::symbol)
                .filter(symbol -> !symbol.isEmpty())
                .toList();
        Controls.setItems(
                unitList,
                units,
                heading.flatMap(Heading::knownUnit)
                        .map(unit -> units.indexOf(unit.symbol()))
                        .orElse(-1));
    }

    private void assignUnit() {
        assign(ROLES.get(Math.max(0, roleList.getSelectionIndex() - 1)).word() + " (" + unitList.getText() + ")");
    }

    private void assign(String entry) {
        sheet().filter(sheet -> columnList.getSelectionIndex() >= 0).ifPresent(sheet -> {
            List<String> entries = new ArrayList<>(assigned.getOrDefault(sheet.name(), List.of()));
            entries.addAll(Collections.nCopies(Math.max(0, table.getColumnCount() - entries.size()), ""));
            entries.set(columnList.getSelectionIndex(), entry);
            assigned.put(sheet.name(), entries);
            showColumn();
            changed.run();
        });
    }

    /** The first rows tell as much as all of them. */
    private List<Optional<Heading>> headings(Sheet sheet) {
        try {
            return CurveFinder.columns(
                    new Sheet(
                            sheet.name(),
                            sheet.rows().stream().limit(10 * ROWS_SHOWN).toList()),
                    new ImportOptions(Map.of(), assigned));
        } catch (FileProblem shownElsewhere) {
            return List.of();
        }
    }
}
