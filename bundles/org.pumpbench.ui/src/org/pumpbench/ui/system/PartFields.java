package org.pumpbench.ui.system;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.model.Fields;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.ui.widgets.ValueField;

/** A field for each of some attributes of a part. */
final class PartFields {
    private final Session session;
    private final Composite grid;
    private final Map<EAttribute, Consumer<String>> displays = new LinkedHashMap<>();
    private final Map<EAttribute, Label> unitLabels = new HashMap<>();
    private final EObject blank;

    /** @param set takes the text for an attribute, and returns why it is refused if it is */
    PartFields(
            Session session,
            Composite parent,
            List<EAttribute> attributes,
            BiFunction<EAttribute, String, Optional<String>> set,
            Consumer<String> complain) {
        this.session = session;
        blank = EcoreUtil.create(attributes.get(0).getEContainingClass());
        grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(6).spacing(4, 3).applyTo(grid);
        for (EAttribute attribute : attributes) {
            String label = Fields.label(attribute);
            Controls.label(grid, label).setToolTipText(Fields.help(attribute));
            if (attribute.getEType() instanceof EEnum kinds) {
                List<String> items = kinds.getELiterals().stream()
                        .map(EEnumLiteral::getLiteral)
                        .toList();
                Combo combo = Controls.choice(grid, label, 60, index -> set.apply(attribute, items.get(index)));
                displays.put(attribute, text -> Controls.setItems(combo, items, items.indexOf(text)));
            } else {
                ValueField field = new ValueField(
                        grid, "System " + label.toLowerCase(Locale.ROOT), text -> set.apply(attribute, text), complain);
                field.control().setToolTipText(Fields.help(attribute));
                displays.put(attribute, field::show);
            }
            unitLabels.put(attribute, Controls.label(grid, ""));
        }
    }

    Control control() {
        return grid;
    }

    /** Without a part the fields are empty. */
    void show(Optional<? extends EObject> part) {
        EObject shown = part.isPresent() ? part.get() : blank;
        displays.forEach((attribute, display) -> {
            display.accept(session.attributes().bareText(shown, attribute));
            String unit = Fields.measure(shown, attribute)
                            .map(measure -> session.units().unit(measure).symbol())
                            .orElse("")
                    + "  ";
            if (!unit.equals(unitLabels.get(attribute).getText())) {
                unitLabels.get(attribute).setText(unit);
                unitLabels.get(attribute).requestLayout();
            }
        });
    }
}
