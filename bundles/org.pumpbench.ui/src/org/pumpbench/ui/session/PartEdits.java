package org.pumpbench.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.api.host.Transfer;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.Fluid;
import org.pumpbench.model.pump.FluidKind;
import org.pumpbench.model.pump.LoadStep;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.Pipe;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Adding parts to a model. */
public final class PartEdits {
    private PartEdits() {}

    /** Whether the navigator lists such parts. Points, steps and inputs have editors of their own. */
    public static boolean isListed(EClass type) {
        return !List.of(
                        PumpPackage.Literals.POINT_CURVE,
                        PumpPackage.Literals.DATA_POINT,
                        PumpPackage.Literals.CASE_INPUT,
                        PumpPackage.Literals.LOAD_STEP,
                        PumpPackage.Literals.BENCH_READING,
                        PumpPackage.Literals.THRUST_READING,
                        PumpPackage.Literals.STUDY_RANGE,
                        PumpPackage.Literals.STUDY_MEMBER,
                        PumpPackage.Literals.RESULT_LIMIT,
                        PumpPackage.Literals.LIMIT_SETTING,
                        PumpPackage.Literals.BASIS,
                        PumpPackage.Literals.PLUGIN_DATA)
                .contains(type);
    }

    /** The containments that can take a new part. A case is made by its view, on the first input. */
    public static List<EReference> addable(EObject parent) {
        return parent.eClass().getEAllContainments().stream()
                .filter(containment -> isListed(containment.getEReferenceType())
                        && containment.getEType() != PumpPackage.Literals.ANALYSIS_CASE
                        && containment.getEType() != PumpPackage.Literals.STUDY)
                .filter(containment -> containment.isMany() || !parent.eIsSet(containment))
                .toList();
    }

    /** What a new part of a containment is called. */
    public static String label(EReference containment) {
        return Fields.label(containment.isMany() ? containment.getEReferenceType() : containment);
    }

    /** Adds a part as one step of undo, and returns it. */
    public static EObject add(Document document, EObject parent, EReference containment) {
        List<EObject> added = new ArrayList<>();
        document.edit("Add " + label(containment), parent, () -> {
            EObject child = Models.addChild(parent, containment);
            name(child, label(containment));
            seed(child, document.session().units());
            added.add(child);
        });
        return added.get(0);
    }

    /** Adds a copy of a part behind it as one step of undo, and returns it. */
    public static EObject duplicate(Document document, EObject part) {
        List<EObject> copies = new ArrayList<>();
        document.edit("Duplicate", part.eContainer(), () -> {
            copies.addAll(Transfer.of(List.of(part), part.eContainer(), false).added());
            EList<EObject> siblings = (EList<EObject>) Models.children(part.eContainer(), part.eContainmentFeature());
            siblings.move(siblings.indexOf(part) + 1, copies.get(0));
        });
        return copies.get(0);
    }

    /** Adds a copy of a case that is compared with it, as one step of undo, and returns it. */
    public static AnalysisCase addVariant(Document document, AnalysisCase baseline) {
        AnalysisCase variant = EcoreUtil.copy(baseline);
        document.edit("Add Variant", baseline.eContainer(), () -> {
            List<AnalysisCase> cases = Models.casesOf(baseline.eContainer());
            cases.add(variant);
            variant.setId(null);
            variant.getStudies().clear();
            variant.getData().removeIf(data -> data.getPlugin().startsWith("org.pumpbench.draft"));
            variant.setBaseline(baseline.getName());
            variant.setBaselineId(baseline.getId());
            name(variant, "Variant");
        });
        return variant;
    }

    private static void name(EObject part, String wanted) {
        if (part instanceof Named named) {
            named.setName(Labels.unique(
                    wanted,
                    part.eContainer().eContents().stream()
                            .filter(other -> other != part && other instanceof Named)
                            .map(Named.class::cast)
                            .toList()));
        }
    }

    /** A file must hold the required numbers, so a new part starts with some, for the user to replace. */
    private static void seed(EObject part, UnitSystem units) {
        if (part instanceof DutyPoint duty) {
            Machine machine = (Machine) duty.eContainer();
            Optional<Curve> lift =
                    Snapshots.of(machine).curves().stream().findFirst().flatMap(set -> set.curve(Curves.lift(machine)));
            duty.setFlow(round(
                    units,
                    Measure.FLOW,
                    lift.map(curve -> 0.6 * curve.maxFlow()).orElse(100.0 / 3600)));
            lift.map(curve -> round(units, Curves.lift(machine).measure(), 0.9 * curve.at(duty.getFlow())))
                    .ifPresent(machine instanceof Fan ? duty::setPressure : duty::setHead);
        } else if (part instanceof Fluid fluid
                && Models.enclosing(fluid, Fan.class).isPresent()) {
            fluid.setKind(FluidKind.AIR);
        } else if (part instanceof Pipe pipe) {
            pipe.setLength(100.0);
            pipe.setDiameter(0.1);
        } else if (part instanceof LoadStep step) {
            step.setFlow(0.0);
            step.setDuration(0.0);
        }
    }

    private static double round(UnitSystem units, Measure measure, double si) {
        Unit unit = units.unit(measure);
        return unit.toSi(Double.parseDouble(Numbers.rounded(unit.fromSi(si), 2)));
    }
}
