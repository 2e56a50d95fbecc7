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
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.ui.widgets.Controls;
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

    ExplainPane(Composite parent) {
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 4, 0).applyTo(pane);
        choice = Controls.choice(pane, "Explained", 100, index -> {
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
                chosen.map(result.values()::indexOf).orElse(-1) + 1);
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
                .orElse(result.steps()));
    }
}
