package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IMemento;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.io.sweep.Steps;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.ValueField;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** One input to vary, with its ends and its number of steps, in seven cells of a grid. */
final class RangeRow {
    static final int CELLS = 7;

    /** How far to each side of the case's value a new range reaches. */
    private static final double REACH = 0.2;

    private final Session session;
    private final String name;
    private final List<Input<?>> inputs;
    private final Combo choice;
    private final List<ValueField> fields = new ArrayList<>();
    private final Label unit;
    private Optional<Input<?>> input;

    /** The two ends in the metric unit, and the number of steps; each may be empty text. */
    private final String[] texts = {"", "", ""};

    /** @param valueOf the value that the case has for an input */
    RangeRow(
            Session session,
            Composite grid,
            String name,
            List<Input<?>> inputs,
            IMemento saved,
            Function<Input<?>, Optional<Double>> valueOf,
            Runnable changed,
            Consumer<String> complain) {
        this.session = session;
        this.name = name;
        this.inputs = inputs;
        input = inputs.stream()
                .filter(each -> each.key().equals(saved.getString(name)))
                .findFirst();
        Arrays.setAll(texts, index -> Objects.requireNonNullElse(saved.getString(name + index), ""));
        Controls.label(grid, name);
        choice = Controls.choice(grid, name, 110, index -> {
            choose(index == 0 ? Optional.empty() : Optional.of(inputs.get(index - 1)), valueOf);
            changed.run();
        });
        field(grid, "from", changed, complain);
        Controls.label(grid, "to");
        field(grid, "to", changed, complain);
        unit = Controls.label(grid, "");
        field(grid, "steps", changed, complain).control().setMessage(Steps.USUAL + " steps");
    }

    /** Around the value that the case has, if it has one. */
    void choose(Optional<Input<?>> chosen, Function<Input<?>, Optional<Double>> valueOf) {
        input = chosen;
        fields.forEach(field -> field.reset(""));
        for (int end = 0; end < 2; end++) {
            double factor = end == 0 ? 1 - REACH : 1 + REACH;
            texts[end] = chosen.flatMap(each -> valueOf.apply(each)
                            .filter(value -> value != 0)
                            .map(value -> UnitSystem.METRIC.unit(each.measure()).fromSi(value) * factor)
                            .map(value -> each.kind() == Input.Kind.INTEGER
                                    ? Numbers.fixed(factor < 1 ? Math.floor(value) : Math.ceil(value), 0)
                                    : Numbers.rounded(value, 2)))
                    .orElse("");
        }
    }

    boolean isEmpty() {
        return input.isEmpty();
    }

    Optional<Steps> steps() throws AnalysisException {
        return input.isEmpty()
                ? Optional.empty()
                : Optional.of(Steps.parse(input.get(), texts[0], texts[1], texts[2], UnitSystem.METRIC));
    }

    void show(UnitSystem units) {
        Controls.setItems(
                choice,
                Stream.concat(Stream.of("–"), inputs.stream().map(Input::label)).toList(),
                input.map(inputs::indexOf).orElse(-1) + 1);
        for (int index = 0; index < texts.length; index++) {
            boolean converted = index < 2 && !texts[index].isEmpty();
            fields.get(index)
                    .show(
                            converted
                                    ? session.attributes()
                                            .number(measure(), UnitSystem.METRIC.parse(measure(), texts[index]))
                                    : texts[index]);
            fields.get(index).control().setEnabled(input.isPresent());
        }
        unit.setText(units.unit(measure()).symbol());
        unit.requestLayout();
    }

    void save(IMemento memento) {
        input.ifPresent(chosen -> {
            memento.putString(name, chosen.key());
            IntStream.range(0, texts.length).forEach(index -> memento.putString(name + index, texts[index]));
        });
    }

    private Measure measure() {
        return input.map(Input::measure).orElse(Measure.NUMBER);
    }

    private ValueField field(Composite grid, String part, Runnable changed, Consumer<String> complain) {
        int index = fields.size();
        fields.add(new ValueField(
                grid,
                name + " " + part,
                text -> {
                    try {
                        texts[index] = index == 2 || text.isEmpty()
                                ? text
                                : Numbers.rounded(
                                        UnitSystem.METRIC
                                                .unit(measure())
                                                .fromSi(session.units().parse(measure(), text)),
                                        12);
                    } catch (NumberFormatException bad) {
                        return Optional.of(String.valueOf(bad.getMessage()));
                    }
                    changed.run();
                    return Optional.empty();
                },
                complain));
        return fields.get(index);
    }
}
