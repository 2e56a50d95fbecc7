package org.pumpbench.ui.app;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The preference page for the display units. */
@NonNullByDefault({})
public final class UnitsPage extends PreferencePage implements IWorkbenchPreferencePage {
    private final Map<UnitSystem, Button> buttons = new EnumMap<>(UnitSystem.class);

    @Override
    public void init(IWorkbench workbench) {
        setDescription(
                "Units for typing and reading. They never change a stored value, and any field also takes a unit of its own, as in 200 gpm.");
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(column);
        for (UnitSystem system : UnitSystem.values()) {
            String name = system == UnitSystem.METRIC ? "Metric" : system.name();
            Button button = new Button(column, SWT.RADIO);
            Controls.named(button, name);
            button.setText(Stream.of(Measure.FLOW, Measure.HEAD, Measure.LENGTH, Measure.POWER, Measure.PRESSURE)
                    .map(measure -> system.unit(measure).symbol())
                    .collect(Collectors.joining(", ", name + ":  ", "")));
            buttons.put(system, button);
        }
        select(Session.of(PlatformUI.getWorkbench()).units());
        return column;
    }

    @Override
    protected void performDefaults() {
        select(UnitSystem.METRIC);
    }

    @Override
    public boolean performOk() {
        buttons.entrySet().stream()
                .filter(entry -> entry.getValue().getSelection())
                .forEach(entry -> Session.of(PlatformUI.getWorkbench()).setUnits(entry.getKey()));
        return true;
    }

    private void select(UnitSystem chosen) {
        buttons.forEach((system, button) -> button.setSelection(system == chosen));
    }
}
