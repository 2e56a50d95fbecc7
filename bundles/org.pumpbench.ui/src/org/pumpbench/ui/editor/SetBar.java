package org.pumpbench.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.ui.session.Attributes;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.ui.widgets.ValueField;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Chooses the machine and the set of curves, and edits the set's diameter and speed. */
final class SetBar {
    private static final int MOST_LISTED = 40;

    private final CurveState state;
    private final Combo machines;
    private final Combo sets;
    private final ValueField diameter;
    private final ValueField speed;
    private final Label diameterUnit;
    private final ToolItem remove;

    SetBar(Composite parent, CurveEdits edits, Consumer<String> complain) {
        state = edits.state();
        Composite row = Controls.row(parent, 3);
        machines = Controls.choice(row, "Machine", 120, index -> state.show(listed().get(index)));
        sets = Controls.choice(
                row,
                "Curve set",
                120,
                index -> state.show(
                        CurveState.sets(state.machine().orElseThrow()).get(index)));
        ToolBar tools = new ToolBar(row, SWT.FLAT);
        Controls.tool(tools, "add", "Add curves of another diameter", edits::addSet);
        remove = Controls.tool(tools, "delete", "Delete the curves of this diameter", edits::deleteSet);
        Composite fields = Controls.row(parent, 6);
        Controls.label(fields, "Diameter");
        diameter = new ValueField(
                fields, "Diameter", text -> set(PumpPackage.Literals.CURVE_SET__DIAMETER, text), complain);
        diameterUnit = Controls.label(fields, "");
        GridDataFactory.swtDefaults().indent(12, 0).applyTo(Controls.label(fields, "Speed"));
        speed = new ValueField(fields, "Speed", text -> set(PumpPackage.Literals.CURVE_SET__SPEED, text), complain);
        Controls.label(fields, "rpm");
    }

    void refresh() {
        UnitSystem units = Session.units();
        Machine machine = state.machine().orElseThrow();
        List<Machine> all = listed();
        Controls.setItems(machines, all.stream().map(Machine::getName).toList(), all.indexOf(machine));
        List<CurveSet> listed = CurveState.sets(machine);
        Optional<CurveSet> set = state.set();
        Controls.setItems(
                sets,
                listed.stream().map(each -> Labels.of(each, units)).toList(),
                set.map(listed::indexOf).orElse(-1));
        diameter.show(set.map(CurveSet::getDiameter)
                .map(value -> Attributes.number(Measure.LENGTH, value))
                .orElse(""));
        speed.show(set.flatMap(Curves::speed)
                .map(value -> Attributes.number(Measure.SPEED, value))
                .orElse(""));
        Controls.setParagraph(diameterUnit, units.unit(Measure.LENGTH).symbol());
        diameter.control().setEnabled(set.isPresent());
        speed.control().setEnabled(set.isPresent());
        remove.setEnabled(set.isPresent());
    }

    /** Of a large catalogue, the part around the machine that is shown. The navigator has them all. */
    private List<Machine> listed() {
        List<Machine> all = Models.machines(state.document().model());
        int first =
                Math.max(0, (all.indexOf(state.machine().orElseThrow()) / (MOST_LISTED / 2) - 1) * (MOST_LISTED / 2));
        return all.subList(first, Math.min(all.size(), first + MOST_LISTED * 3 / 2));
    }

    private Optional<String> set(EAttribute attribute, String text) {
        return state.set()
                .flatMap(set -> attribute == PumpPackage.Literals.CURVE_SET__SPEED
                        ? Attributes.set(speedOwner(set), speedAttribute(set), text)
                        : Attributes.set(set, attribute, text));
    }

    /** The first speed that is given becomes the rated one. Later, the field changes this set alone. */
    private static EObject speedOwner(CurveSet set) {
        Machine machine = (Machine) set.eContainer();
        return set.getSpeed() == null
                        && (machine.getSpeed() == null || machine.getCurveSets().size() == 1)
                ? machine
                : set;
    }

    private static EAttribute speedAttribute(CurveSet set) {
        return speedOwner(set) == set ? PumpPackage.Literals.CURVE_SET__SPEED : PumpPackage.Literals.MACHINE__SPEED;
    }
}
