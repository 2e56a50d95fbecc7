package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Named;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Pin;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.ValueField;
import org.pumpbench.units.UnitSystem;

/** One input of a form, in three cells of its grid: label, control and unit. */
final class InputField {
    private static final int MOST_UNSEEN = 50;

    private final Session session;
    private final Input<?> input;
    private final BiConsumer<String, UnitSystem> display;
    private Optional<ValueField> field = Optional.empty();

    InputField(Composite grid, Input<?> input, Pin pin, Consumer<String> store, Consumer<String> complain) {
        session = pin.session();
        this.input = input;
        Controls.label(grid, input.label()).setToolTipText(Controls.literal(input.help()));
        display = switch (input.kind()) {
            case CHOICE -> choice(grid, store);
            case FLAG -> flag(grid, store);
            case MACHINE, SYSTEM, PROFILE -> part(grid, pin, store);
            default -> typed(grid, store, complain);
        };
    }

    Input<?> input() {
        return input;
    }

    /** Shows the stored text, which is empty where none is given. */
    void show(String stored, UnitSystem units) {
        display.accept(stored, units);
    }

    void forgetTyping() {
        field.ifPresent(text -> text.reset(""));
    }

    void blame(String reason) {
        field.ifPresent(text -> text.blame(reason));
    }

    private BiConsumer<String, UnitSystem> choice(Composite grid, Consumer<String> store) {
        List<Input.Choice> choices = new ArrayList<>(input.choices());
        if (input.defaultValue().isEmpty()) {
            choices.add(0, new Input.Choice("", noneChosen()));
        }
        Combo combo = combo(grid, index -> store.accept(choices.get(index).id()));
        List<String> ids = choices.stream().map(Input.Choice::id).toList();
        return (stored, units) -> Controls.setItems(
                combo,
                choices.stream().map(Input.Choice::label).toList(),
                ids.indexOf(stored.isEmpty() && input.defaultValue().isPresent() ? input.fallback(units) : stored));
    }

    /** A list of the model's machines, systems or profiles. A name that is gone stays in it, so that it can be seen. */
    private BiConsumer<String, UnitSystem> part(Composite grid, Pin pin, Consumer<String> store) {
        List<String> names = new ArrayList<>();
        Combo combo = combo(grid, index -> store.accept(index == 0 ? "" : names.get(index)));
        return (stored, units) -> {
            Stream<Named> parts = pin.focus().stream()
                    .map(focus -> focus.document().model())
                    .flatMap(model -> switch (input.kind()) {
                        case MACHINE -> Models.machines(model).stream();
                        case SYSTEM -> model.getSystems().stream();
                        default -> model.getSystems().stream().flatMap(system -> system.getLoadProfiles().stream());
                    });
            names.clear();
            names.add(noneChosen());
            // A long list is filled only while it can be seen.
            Stream.concat(
                            parts.map(Named::getName).limit(combo.isVisible() ? Long.MAX_VALUE : MOST_UNSEEN),
                            Stream.of(stored).filter(name -> !name.isEmpty()))
                    .distinct()
                    .forEach(names::add);
            Controls.setItems(combo, names, stored.isEmpty() ? 0 : names.lastIndexOf(stored));
        };
    }

    private Combo combo(Composite grid, IntConsumer chosen) {
        Combo combo = Controls.choice(grid, input.label(), 70, chosen);
        ((GridData) combo.getLayoutData()).horizontalSpan = 2;
        ((GridData) combo.getLayoutData()).horizontalIndent = 4;
        combo.setToolTipText(Controls.literal(input.help()));
        return combo;
    }

    private String noneChosen() {
        String fallback = input.fallback(UnitSystem.METRIC);
        return fallback.isEmpty() ? "–" : fallback.substring(0, 1).toUpperCase(Locale.ROOT) + fallback.substring(1);
    }

    private BiConsumer<String, UnitSystem> flag(Composite grid, Consumer<String> store) {
        Button box = new Button(grid, SWT.CHECK);
        Controls.named(box, input.label());
        GridDataFactory.swtDefaults().span(2, 1).indent(4, 0).applyTo(box);
        box.setToolTipText(Controls.literal(input.help()));
        box.addListener(SWT.Selection, event -> store.accept(String.valueOf(box.getSelection())));
        return (stored, units) ->
                box.setSelection(Boolean.parseBoolean(stored.isEmpty() ? input.fallback(units) : stored));
    }

    private BiConsumer<String, UnitSystem> typed(Composite grid, Consumer<String> store, Consumer<String> complain) {
        ValueField text = new ValueField(
                grid,
                input.label(),
                typed -> {
                    try {
                        store.accept(typed.isEmpty() ? "" : stored(input, typed));
                        return Optional.empty();
                    } catch (AnalysisException refusal) {
                        return Optional.of(String.valueOf(refusal.getMessage()));
                    }
                },
                complain);
        field = Optional.of(text);
        text.control().setToolTipText(Controls.literal(input.help()));
        Label unit = Controls.label(grid, "");
        return (stored, units) -> {
            text.show(shown(input, stored, units));
            if (!text.control().getMessage().equals(input.fallback(units))) {
                text.control().setMessage(input.fallback(units));
            }
            String symbol = units.unit(input.measure()).symbol() + " ";
            if (!symbol.equals(unit.getText())) {
                unit.setText(symbol);
                unit.requestLayout();
            }
        };
    }

    private <T> String stored(Input<T> input, String typed) throws AnalysisException {
        return input.store(input.parse(typed, session.units()));
    }

    /** Stored text that is no valid value is shown as it is, and the result says what is wrong with it. */
    private static <T> String shown(Input<T> input, String stored, UnitSystem units) {
        try {
            return stored.isEmpty() ? "" : input.show(input.parse(stored, UnitSystem.METRIC), units);
        } catch (AnalysisException invalid) {
            return stored;
        }
    }
}
