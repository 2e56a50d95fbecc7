package org.pumpbench.ui.api;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.snapshot.Part;

/** A form with one field for each of the chosen attributes of a part. */
public final class PartFields {
    private final ModelContext context;
    private final Composite grid;
    private final Map<Attribute, Consumer<String>> displays = new LinkedHashMap<>();
    private final Map<Attribute, Label> unitLabels = new HashMap<>();

    /**
     * Creates the fields for some attributes of a part.
     *
     * @param name the part's name, which screen readers say before the name of each text field
     * @param edit makes a change of the part as a step of undo with a label
     * @param complain is told why a typed text is refused, and empty text when that no longer holds
     */
    public PartFields(
            ModelContext context,
            Composite parent,
            String name,
            List<Attribute> attributes,
            BiConsumer<String, UnaryOperator<Part>> edit,
            Consumer<String> complain) {
        this.context = context;
        grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(6).spacing(4, 3).applyTo(grid);
        for (Attribute attribute : attributes) {
            Controls.label(grid, attribute.label()).setToolTipText(attribute.help());
            Function<String, Optional<String>> set =
                    text -> attribute.objection(text, context.units()).or(() -> {
                        edit.accept("Set " + attribute.label(), part -> attribute.set(part, text, context.units()));
                        return Optional.empty();
                    });
            List<String> items = attribute.choices();
            if (items.isEmpty()) {
                Widgets.Field field = context.widgets()
                        .field(grid, name + " " + attribute.label().toLowerCase(Locale.ROOT), set, complain);
                field.control().setToolTipText(attribute.help());
                displays.put(attribute, field::show);
            } else {
                Combo combo = Controls.choice(grid, attribute.label(), 60, index -> set.apply(items.get(index)));
                displays.put(attribute, text -> Controls.setItems(combo, items, items.indexOf(text)));
            }
            unitLabels.put(attribute, Controls.label(grid, ""));
        }
    }

    /** The control that holds all the fields, so that you can set its layout data. */
    public Control control() {
        return grid;
    }

    /**
     * Shows the values of a part in the fields. With an empty Optional, each field shows its attribute's default, or nothing if
     * there is no default.
     */
    public void show(Optional<Part> part) {
        displays.forEach((attribute, display) -> {
            display.accept(attribute.text(part.orElse(Part.of("")), context.units()));
            Controls.setText(
                    unitLabels.get(attribute),
                    attribute
                                    .measure()
                                    .map(measure ->
                                            context.units().unit(measure).symbol())
                                    .orElse("") + "  ");
        });
    }
}
