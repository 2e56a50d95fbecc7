package org.pumpbench.ui.wizards;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.api.Input;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.units.UnitSystem;

/** What a file may leave open. Each question shows once a message has named its flag, or it has an answer. */
final class Questions {
    private static final List<Input<?>> ALL = List.of(
            ImportOptions.UNITS,
            ImportOptions.HERTZ,
            ImportOptions.STAGES,
            ImportOptions.DENSITY,
            ImportOptions.DECIMAL,
            ImportOptions.KIND);

    private final Map<String, String> answers = new HashMap<>();
    private final Map<Input<?>, Control> fields = new LinkedHashMap<>();
    private final Set<Input<?>> asked = new HashSet<>();
    private boolean showing;

    Questions(Composite parent, Runnable changed) {
        Composite pane = Controls.row(parent, 1);
        for (Input<?> input : ALL) {
            Composite row = Controls.row(pane, 2);
            String label = UnitSystem.METRIC.unit(input.measure()).symbol().isEmpty()
                    ? input.label()
                    : UnitSystem.METRIC.unit(input.measure()).label(input.label());
            GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(Controls.label(row, label));
            Consumer<String> answer = text -> {
                if (!showing) {
                    answers.put(input.key(), text);
                    answers.remove(input.key(), "");
                    changed.run();
                }
            };
            if (input.choices().isEmpty()) {
                Text text = new Text(row, SWT.BORDER);
                Controls.named(text, input.label());
                GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
                text.addListener(
                        SWT.Modify, event -> answer.accept(text.getText().strip()));
                fields.put(input, text);
            } else {
                Combo list = Controls.choice(
                        row,
                        input.label(),
                        90,
                        index -> answer.accept(
                                index == 0 ? "" : input.choices().get(index - 1).id()));
                Controls.setItems(
                        list,
                        Stream.concat(
                                        Stream.of(input == ImportOptions.HERTZ ? "Choose…" : "As the file shows"),
                                        input.choices().stream().map(Input.Choice::label))
                                .toList(),
                        0);
                fields.put(input, list);
            }
            row.setToolTipText(input.help());
        }
        start(Map.of());
    }

    /** By the keys of their flags. */
    Map<String, String> answers() {
        return Map.copyOf(answers);
    }

    /** Starts on another file. */
    void start(Map<String, String> given) {
        answers.clear();
        answers.putAll(given);
        asked.clear();
        showing = true;
        fields.forEach((input, field) -> {
            String answer = answers.getOrDefault(input.key(), "");
            if (field instanceof Combo list) {
                list.select(
                        input.choices().stream().map(Input.Choice::id).toList().indexOf(answer) + 1);
            } else {
                ((Text) field).setText(answer);
            }
        });
        showing = false;
        ask("");
    }

    /** Shows those whose flags some messages name. */
    void ask(String messages) {
        ALL.stream()
                .filter(input -> answers.containsKey(input.key())
                        || messages.matches("(?s).*" + (input == ImportOptions.UNITS ? "Give it with --" : "--")
                                + input.key() + "\\b.*"))
                .forEach(asked::add);
        fields.forEach((input, field) -> Controls.setShown(
                field.getParent(),
                asked.contains(input) || asked.isEmpty() && ALL.indexOf(input) >= ALL.indexOf(ImportOptions.DECIMAL)));
    }
}
