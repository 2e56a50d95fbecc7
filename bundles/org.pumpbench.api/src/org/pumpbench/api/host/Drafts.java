package org.pumpbench.api.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PluginData;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.snapshot.views.Rerated;

/** Pumps that a case has made, such as a sizing. Each keeps its own case, so that it can be sized again. */
public final class Drafts {
    /** Under this name, a case notes the id of its pump. */
    private static final String PUMP = "org.pumpbench.draft";

    /** Under this name, it notes the inputs that the pump was made from. */
    private static final String INPUTS = "org.pumpbench.draft.inputs";

    private Drafts() {}

    /** The same new pump under another name. */
    public static ModelEdit named(ModelEdit edit, String name) {
        return ModelEdit.newPump(
                edit.label(),
                edit.content().copy().change(part -> part.with("name", name)).build());
    }

    /** Whether a machine has curves that are re-rated from those of another. */
    public static boolean isRerated(Machine machine) {
        return machine.getCurveSets().stream().anyMatch(Drafts::isRerated);
    }

    static boolean isRerated(CurveSet set) {
        return set.getData().stream().anyMatch(data -> Rerated.OWNER.equals(data.getPlugin()));
    }

    /** The machine that a case of a model has made, if that is still there. */
    public static Optional<Machine> madeBy(AnalysisCase saved) {
        List<Machine> all = saved.eContainer() instanceof Model model ? Models.machines(model) : List.of();
        String id = noted(saved, PUMP).getOrDefault("id", "");
        return all.stream()
                .filter(machine ->
                        id.isEmpty() ? Provenance.cases(machine).contains(saved) : id.equals(machine.getId()))
                .findFirst();
    }

    /** Whether a pump has a geometry, and nothing that was measured or published for it. */
    public static boolean isResizable(Pump pump) {
        return pump.getImpeller() != null
                && !isRerated(pump)
                && pump.getTests().isEmpty()
                && pump.getThrustReadings().isEmpty()
                && pump.getCurveSets().stream()
                        .allMatch(set ->
                                set.getOrigin() == CurveOrigin.ESTIMATED || set.getOrigin() == CurveOrigin.PREDICTED);
    }

    /**
     * Makes a case that of a machine, and returns it. If it is another machine's, a copy takes its inputs, and it goes back to
     * those that the other machine was made from.
     */
    public static AnalysisCase tie(AnalysisCase saved, Machine machine, String analysis) {
        AnalysisCase own = saved;
        Map<String, String> before = noted(saved, INPUTS);
        if (madeBy(saved).filter(other -> other != machine).isPresent() && !before.isEmpty()) {
            AnalysisCase copy =
                    Models.addCase(saved.eContainer(), analysis + " of " + machine.getName(), saved.getAnalysis());
            Models.inputs(saved).forEach((key, text) -> Models.setInput(copy, key, text));
            saved.getInputs().clear();
            before.forEach((key, text) -> Models.setInput(saved, key, text));
            own = copy;
        }
        for (AnalysisCase other : Models.casesOf(saved.eContainer())) {
            if (other == own || machine.getId().equals(noted(other, PUMP).get("id"))) {
                other.getData().removeIf(data -> data.getPlugin().startsWith(PUMP));
            }
        }
        note(own, PUMP, Map.of("id", machine.getId()));
        note(own, INPUTS, Models.inputs(own));
        return own;
    }

    /** Puts a new pump in the place of one, and returns it. It keeps the name, the cases and all else that no sizing gives. */
    public static Pump resize(ModelEdit edit, Pump old) {
        Model model = (Model) old.eContainer();
        Pump made = (Pump) ModelEdits.apply(edit, model);
        Pump kept = EcoreUtil.copy(old);
        for (EStructuralFeature feature : List.of(
                PumpPackage.Literals.IDENTIFIED__ID,
                PumpPackage.Literals.NAMED__NAME,
                PumpPackage.Literals.MACHINE__MAKER,
                PumpPackage.Literals.MACHINE__SERIES,
                PumpPackage.Literals.MACHINE__DESCRIPTION,
                PumpPackage.Literals.MACHINE__FLUID,
                PumpPackage.Literals.PUMP__BEARINGS,
                PumpPackage.Literals.PUMP__SUCTION_PRESSURE)) {
            if (kept.eIsSet(feature) && !(feature == PumpPackage.Literals.MACHINE__FLUID && made.eIsSet(feature))) {
                Provenance.keepingFresh(List.of(made), () -> made.eSet(feature, kept.eGet(feature)));
            }
        }
        if (kept.getRequirements() != null) {
            // The sizing knows only the sphere.
            Optional.ofNullable(made.getRequirements())
                    .ifPresent(sized -> kept.getRequirements().setSphere(sized.getSphere()));
            made.setRequirements(kept.getRequirements());
        }
        made.getCases().addAll(kept.getCases());
        made.getDutyPoints().addAll(kept.getDutyPoints().stream().skip(1).toList());
        made.getData()
                .addAll(kept.getData().stream()
                        .filter(data -> made.getData().stream()
                                .noneMatch(own -> own.getPlugin().equals(data.getPlugin())))
                        .toList());
        model.getPumps().move(model.getPumps().indexOf(old), made);
        model.getPumps().remove(old);
        return made;
    }

    private static Map<String, String> noted(AnalysisCase saved, String name) {
        Map<String, String> values = new LinkedHashMap<>();
        saved.getData().stream()
                .filter(data -> data.getPlugin().equals(name))
                .forEach(data -> values.put(data.getKey(), data.getValue()));
        return values;
    }

    private static void note(AnalysisCase saved, String name, Map<String, String> values) {
        values.forEach((key, value) -> {
            PluginData data = PumpFactory.eINSTANCE.createPluginData();
            data.setPlugin(name);
            data.setKey(key);
            data.setValue(value);
            saved.getData().add(data);
        });
    }
}
