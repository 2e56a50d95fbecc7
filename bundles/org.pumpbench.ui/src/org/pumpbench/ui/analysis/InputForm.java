package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Input;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Pin;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.units.UnitSystem;

/** The form of an analysis, built from its declared inputs. Each group of inputs folds away behind a button. */
final class InputForm {
    private static final int CELLS_PER_INPUT = 3;
    private static final int WIDTH_PER_INPUT = 205;

    private final List<InputField> fields = new ArrayList<>();
    private final List<Composite> grids = new ArrayList<>();
    private final Map<String, Composite> groups = new LinkedHashMap<>();
    private final Map<String, Button> toggles = new LinkedHashMap<>();
    private final Label complaint;
    private final Composite buttons;
    private Runnable showAgain = () -> {};

    /** @param store is given the text to save for an input, or empty text to clear it */
    InputForm(Composite parent, List<Input<?>> inputs, Pin pin, BiConsumer<Input<?>, String> store) {
        Composite form = Controls.row(parent, 1);
        groups.put("", grid(form));
        List<String> names = inputs.stream()
                .map(Input::group)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        buttons = Controls.row(form, 1);
        // In a narrow view, the offers go to a line of their own.
        RowLayoutFactory.fillDefaults().wrap(true).spacing(4).applyTo(buttons);
        ((GridData) buttons.getLayoutData()).widthHint = 100;
        for (String name : names) {
            Button toggle = new Button(buttons, SWT.TOGGLE | SWT.FLAT);
            Controls.named(toggle, name);
            toggle.addListener(SWT.Selection, event -> {
                open(toggle.getSelection() ? name : "");
                showAgain.run();
            });
            toggles.put(name, toggle);
            groups.put(name, grid(form));
        }
        complaint = Controls.paragraph(form);
        Controls.named(complaint, "Form message");
        for (Input<?> input : inputs) {
            fields.add(new InputField(
                    groups.get(input.group()), input, pin, text -> store.accept(input, text), this::complain));
        }
        complain("");
        open("");
        parent.addListener(SWT.Resize, event -> reflow(parent.getSize().x));
    }

    void show(Map<String, String> inputs, UnitSystem units) {
        showAgain = () -> show(inputs, units);
        fields.forEach(field -> field.show(inputs.getOrDefault(field.input().key(), ""), units));
        // A folded group must not hide that it changes the result.
        toggles.forEach((name, toggle) -> {
            long given = fields.stream()
                    .filter(field -> field.input().group().equals(name)
                            && inputs.containsKey(field.input().key()))
                    .count();
            String text = Controls.literal(name) + (given == 0 ? "" : " •") + " ▾";
            if (!text.equals(toggle.getText())) {
                toggle.setText(text);
                toggle.requestLayout();
            }
        });
    }

    /** The row of the groups' buttons, which has room for one more control at its end. */
    Composite spareCell() {
        return buttons;
    }

    void forgetTyping() {
        fields.forEach(InputField::forgetTyping);
    }

    /** Marks the field of one input, and no other. */
    void blame(String key, String reason) {
        for (InputField field : fields) {
            boolean guilty = field.input().key().equals(key);
            field.blame(guilty ? reason : "");
            if (guilty && !field.input().group().isEmpty()) {
                open(field.input().group());
            }
        }
    }

    private void open(String group) {
        toggles.forEach((name, toggle) -> {
            toggle.setSelection(name.equals(group));
            Controls.setShown(groups.get(name), name.equals(group));
        });
    }

    private Composite grid(Composite parent) {
        Composite grid = Controls.row(parent, 2 * CELLS_PER_INPUT);
        ((GridLayout) grid.getLayout()).horizontalSpacing = 4;
        grids.add(grid);
        return grid;
    }

    private void reflow(int width) {
        int columns = CELLS_PER_INPUT * Math.max(1, Math.min(4, width / WIDTH_PER_INPUT));
        for (Composite grid : grids) {
            ((GridLayout) grid.getLayout()).numColumns = columns;
            grid.layout(true);
        }
    }

    private void complain(String message) {
        complaint.setForeground(Palette.of(complaint).error());
        Controls.setParagraph(complaint, message.isEmpty() ? "" : message + ". The last good value still applies.");
    }
}
