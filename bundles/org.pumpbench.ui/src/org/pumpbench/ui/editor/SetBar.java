package org.pumpbench.ui.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fluids;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Part;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.ValueField;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Chooses the machine and the set of curves, and edits the set's diameter and speed. */
final class SetBar {
    private static final int MOST_LISTED = 40;

    private final Session session;
    private final CurveState state;
    private final Combo machines;
    private final Combo sets;
    private final ValueField diameter;
    private final ValueField speed;
    private final Label diameterUnit;
    private final ToolItem remove;
    private final Composite fluidRow;
    private final Combo fluid;

    SetBar(Composite parent, CurveEdits edits, Consumer<String> complain) {
        session = edits.state().document().session();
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
        Chrome.tool(tools, "add", "Add curves of another diameter", edits::addSet);
        remove = Chrome.tool(tools, "delete", "Delete the curves of this diameter", edits::deleteSet);
        Composite fields = Controls.row(parent, 6);
        Controls.label(fields, "Diameter");
        diameter = new ValueField(
                fields, "Diameter", text -> set(PumpPackage.Literals.CURVE_SET__DIAMETER, text), complain);
        diameterUnit = Controls.label(fields, "");
        GridDataFactory.swtDefaults().indent(12, 0).applyTo(Controls.label(fields, "Speed"));
        speed = new ValueField(fields, "Speed", text -> set(PumpPackage.Literals.CURVE_SET__SPEED, text), complain);
        speed.waitForEnter();
        Controls.label(fields, "rpm");
        Composite below = Controls.row(parent, 2);
        Controls.label(below, "Taken with");
        fluid = Controls.choice(below, "Taken with", 120, this::chooseFluid);
        fluid.setToolTipText(
                "The fluid that these curves hold for. For any other, add a Fluid to the curves in the Navigator.");
        fluidRow = below;
    }

    void refresh() {
        UnitSystem units = session.units();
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
                .map(value -> session.attributes().number(Measure.LENGTH, value))
                .orElse(""));
        speed.show(set.flatMap(Curves::speed)
                .map(value -> session.attributes().number(Measure.SPEED, value))
                .orElse(""));
        Controls.setParagraph(diameterUnit, units.unit(Measure.LENGTH).symbol());
        diameter.control().setEnabled(set.isPresent());
        speed.control().setEnabled(set.isPresent());
        remove.setEnabled(set.isPresent());
        List<String> fluids = set.stream()
                .flatMap(known -> fluids(known).stream())
                .map(spec -> spec.describe(units))
                .toList();
        Controls.setItems(
                fluid,
                fluids,
                set.map(known -> fluids.indexOf(Fluids.of(known).describe(units)))
                        .orElse(-1));
        Controls.setShown(fluidRow, fluids.size() > 1);
    }

    /** The usual one, then the set's own and the machine's where they differ from that. */
    private static List<FluidSpec> fluids(CurveSet set) {
        Machine machine = (Machine) set.eContainer();
        Set<FluidState> seen = new HashSet<>();
        return Stream.concat(
                        Stream.of(FluidSpec.of(FluidState.standard(machine instanceof Fan)), Fluids.of(set)),
                        Stream.ofNullable(machine.getFluid()).map(Fluids::spec))
                .filter(spec -> seen.add(spec.state()))
                .toList();
    }

    private void chooseFluid(int index) {
        state.set().ifPresent(set -> {
            Part chosen = fluids(set).get(index).part();
            state.document().edit("Set Fluid", set, () -> {
                set.setFluid(null);
                if (index > 0) {
                    PartMapping.add(set, chosen);
                }
            });
        });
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
                        ? session.attributes().set(speedOwner(set), speedAttribute(set), text)
                        : session.attributes().set(set, attribute, text));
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
