package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pumpbench.api.Column;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.CurveTables;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Prose;
import org.pumpbench.units.UnitSystem;

/** For one result or for all: the formula with its numbers, its source and its range. */
final class ExplainPane {
    private final Composite pane;
    private final Combo choice;
    private final Prose steps;
    private Result result = Result.builder().build();
    private UnitSystem units = UnitSystem.METRIC;
    private String key = "";
    private Optional<TablesPane.Cell> cell = Optional.empty();

    ExplainPane(Composite parent) {
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 4, 0).applyTo(pane);
        choice = Controls.choice(pane, "Explained", 100, index -> {
            cell = Optional.empty();
            key = index == 0 ? "" : result.values().get(index - 1).column().key();
            show(result, units);
        });
        steps = new Prose(pane, "Steps");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(steps.control());
    }

    Control control() {
        return pane;
    }

    void choose(Value value) {
        key = value.column().key();
        cell = Optional.empty();
    }

    void choose(TablesPane.Cell chosen) {
        key = "";
        cell = Optional.of(chosen);
    }

    void show(Result newResult, UnitSystem newUnits) {
        result = newResult;
        units = newUnits;
        Optional<Value> chosen = result.values().stream()
                .filter(value -> value.column().key().equals(key))
                .findFirst();
        Controls.setItems(
                choice,
                Stream.concat(
                                Stream.of("The whole calculation"),
                                result.values().stream()
                                        .map(value -> value.column().label()))
                        .toList(),
                cell.isPresent() ? -1 : chosen.map(result.values()::indexOf).orElse(-1) + 1);
        steps.showSteps(chosen.map(value -> {
                    List<Step> own = result.steps(value);
                    boolean said = own.stream().anyMatch(step -> step.source().startsWith(value.basis()));
                    Step head = new Step(
                            value.column().label() + ": " + value.format(units),
                            "",
                            "",
                            said
                                    ? ""
                                    : value.basis().isEmpty() ? "Taken from the inputs or the model." : value.basis());
                    if (said
                            && own.size() == 1
                            && own.get(0).title().equals(value.column().label())) {
                        return List.of(new Step(
                                head.title(),
                                own.get(0).formula(),
                                own.get(0).numbers(),
                                own.get(0).source()));
                    }
                    return Stream.concat(Stream.of(head), own.stream()).toList();
                })
                .or(() -> cell.flatMap(this::steps))
                .orElse(result.steps()));
    }

    /** The cell with its table's formula, and the steps of its row, its column or the value of the same key. Failing all those, every step. */
    private Optional<List<Step>> steps(TablesPane.Cell place) {
        return CurveTables.withCurves(result, units).stream()
                .filter(table -> table.title().equals(place.table())
                        && place.row() < table.rows().size()
                        && place.column() < table.columns().size())
                .findFirst()
                .map(table -> {
                    List<String> row = table.text(units).get(place.row());
                    Column column = table.columns().get(place.column());
                    Step head = new Step(
                            column.header(units) + ": " + row.get(place.column()),
                            table.formula(),
                            table.columns().get(0).header(units) + ": " + row.get(0),
                            table.title());
                    List<Step> own = Stream.concat(
                                    result.steps().stream()
                                            .filter(step -> step.title().equalsIgnoreCase(row.get(0))
                                                    || step.title().equalsIgnoreCase(column.label())),
                                    result.values().stream()
                                            .filter(value ->
                                                    value.column().key().equals(column.key()))
                                            .flatMap(value -> result.steps(value).stream())
                                            .map(step -> new Step(step.title(), step.formula(), "", step.source())))
                            .toList();
                    return Stream.concat(
                                    Stream.of(head),
                                    (own.isEmpty() && table.formula().isEmpty() ? result.steps() : own).stream())
                            .toList();
                });
    }
}
