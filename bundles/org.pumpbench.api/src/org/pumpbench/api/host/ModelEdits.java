package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.BasisKind;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.snapshot.Part;
import org.pumpbench.snapshot.views.CurveParts;

/** Makes the changes that results offer. */
public final class ModelEdits {
    private static final List<String> OWN = List.of("name", "speed", "stages", "suction", "casing");

    private ModelEdits() {}

    /**
     * Makes one, and returns the machine that it changed or added.
     *
     * @param subject the machine that was analysed, or any other part of the model
     * @throws IllegalArgumentException if the model has no place for something in it
     */
    public static Machine apply(ModelEdit edit, EObject subject) {
        Model model = Models.enclosing(subject, Model.class).orElseThrow();
        Optional<Machine> analysed = analysed(edit, subject);
        Optional<Machine> target = analysed.filter(found -> !edit.createsPump());
        Set<EObject> earlier =
                target.stream().flatMap(known -> known.eContents().stream()).collect(Collectors.toSet());
        Part content = tidied(edit.content());
        Machine machine;
        if (target.isPresent()) {
            machine = target.get();
            Optional<Part> original =
                    edit.content().original().filter(part -> part.id().equals(machine.getId()));
            PartMapping.change(
                    machine,
                    original.orElse(Part.of(content.kind())),
                    original.isPresent() ? content : foreign(content));
        } else {
            String name = Labels.unique(edit.content().name(), Models.machines(model));
            machine = (Machine) PartMapping.add(
                    model,
                    inFluidOfCurves(edit.content(), content).with("name", name).without("id"));
        }
        List<DutyPoint> named = new ArrayList<>();
        for (DutyPoint duty : machine.getDutyPoints()) {
            duty.setName(earlier.contains(duty) ? duty.getName() : Labels.unique(duty.getName(), named));
            named.add(duty);
        }
        List<CurveSet> added = machine.getCurveSets().stream()
                .filter(set -> set.getId() == null && !earlier.contains(set))
                .toList();
        added.stream()
                .filter(set -> Objects.equals(set.getSpeed(), machine.getSpeed()))
                .forEach(set -> set.setSpeed(null));
        List<CurveSet> computed = added.stream().filter(ModelEdits::isComputed).toList();
        computed.forEach(set -> removeOthersLike(set, machine));
        References.completeIds(target.isPresent() ? machine : model);
        edit.further().forEach(pump -> apply(ModelEdit.newPump(edit.label(), pump), subject));
        Optional<Machine> source = edit.content()
                .original()
                .filter(part -> edit.createsPump())
                .flatMap(part -> Models.machines(model).stream()
                        .filter(other -> other != machine && part.id().equals(other.getId()))
                        .findFirst())
                .or(() -> analysed);
        computed.stream().filter(set -> set.eContainer() != null).forEach(set -> record(set, machine, source));
        return machine;
    }

    /** The machine that holds the subject or else, if the edit is of a whole catalogue, the one that it changes. */
    public static Optional<Machine> analysed(ModelEdit edit, EObject subject) {
        Optional<String> name =
                edit.content().original().filter(part -> !edit.createsPump()).flatMap(part -> part.text("name"));
        return subject instanceof Model model
                ? Models.machines(model).stream()
                        .filter(machine -> name.equals(Optional.of(machine.getName())))
                        .findFirst()
                : Models.enclosing(subject, Machine.class);
    }

    /** Takes from a case the inputs that an edit has moved into the model, and notes that what it has added comes from the rest. */
    public static void madeBy(ModelEdit edit, Machine changed, AnalysisCase saved) {
        Provenance.keepingFresh(List.of(changed), () -> edit.taken().forEach(key -> Models.setInput(saved, key, "")));
        Set<String> states = edit.content().part().children("curves").stream()
                .filter(set -> set.id().isEmpty())
                .flatMap(set -> set.text("state").stream())
                .collect(Collectors.toSet());
        changed.getCurveSets().stream()
                .filter(set -> edit.createsPump()
                        ? saved.eContainer() != changed && edit.taken().isEmpty()
                        : states.contains(set.getState()))
                .filter(set -> !set.getBases().isEmpty()
                        && set.getBases().stream().noneMatch(basis -> basis.getKind() == BasisKind.INPUTS))
                .forEach(set -> Provenance.record(set, BasisKind.INPUTS, saved));
    }

    /** With each computed dimension rounded so that the file stays readable. */
    private static Part tidied(MachineData content) {
        Optional<MachineData> original = content.original().map(MachineData::of);
        MachineData.Builder tidy = content.copy();
        for (Dimension dimension : Dimension.values()) {
            content.dimension(dimension)
                    .filter(value -> !original.flatMap(known -> known.dimension(dimension))
                            .equals(Optional.of(value)))
                    .ifPresent(value -> tidy.dimension(dimension, Curves.workable(dimension.measure(), value)));
            if (content.isAssumed(dimension)) {
                tidy.assumed(dimension);
            }
        }
        return tidy.build().part();
    }

    /** What content that is no copy of the machine says of it. */
    private static Part foreign(Part content) {
        Part said = CurveParts.withOwnSpeeds(content)
                .withChildren("fluid", List.of())
                .withChildren("case", List.of())
                .without("id");
        for (String attribute : OWN) {
            said = said.without(attribute);
        }
        return said;
    }

    /** A pump that is built from nothing moves what its curves hold for. */
    private static Part inFluidOfCurves(MachineData data, Part content) {
        return data.fullCurves()
                .flatMap(data::part)
                .flatMap(set -> set.child("fluid"))
                .filter(fluid -> data.original().isEmpty() && data.fluid().isEmpty())
                .map(content::plus)
                .orElse(content);
    }

    private static boolean isComputed(CurveSet set) {
        return set.getOrigin() == CurveOrigin.PREDICTED || set.getOrigin() == CurveOrigin.ESTIMATED;
    }

    /** A pump has each state once, whatever its diameter. */
    private static void removeOthersLike(CurveSet set, Machine machine) {
        machine.getCurveSets()
                .removeIf(other -> other != set
                        && set.eContainer() != null
                        && other.getOrigin() == set.getOrigin()
                        && Objects.equals(other.getState(), set.getState())
                        && (set.getState() != null
                                || Objects.equals(other.getDiameter(), set.getDiameter())
                                        && Objects.equals(other.getVaneAngle(), set.getVaneAngle())
                                        && Objects.equals(other.getAirShare(), set.getAirShare())
                                        && !Drafts.isRerated(set)
                                        && Curves.speed(other).equals(Curves.speed(set))));
    }

    private static void record(CurveSet set, Machine machine, Optional<Machine> analysed) {
        analysed.ifPresent(source -> Provenance.record(set, BasisKind.CURVES, source));
        // A re-rated pump has a geometry of its own, and owes its source only the curves.
        Optional<Machine> shaped = analysed.filter(source -> source == machine || !Drafts.isRerated(set));
        shaped.filter(source -> source != machine
                        || set.getData().stream().anyMatch(data -> "org.pumpbench.geometry".equals(data.getPlugin())))
                .ifPresent(source -> recordShape(set, source));
        shaped.filter(source -> source != machine || set.getState() != null)
                .ifPresent(source -> Provenance.record(set, BasisKind.RELIEF, source));
        if (set.getOrigin() == CurveOrigin.ESTIMATED
                && set.getState() == null
                && machine instanceof Pump pump
                && pump.getImpeller() != null) {
            recordShape(set, machine);
        }
    }

    private static void recordShape(CurveSet set, Machine source) {
        Provenance.record(set, BasisKind.GEOMETRY, source);
        Provenance.record(set, BasisKind.CASING, source);
    }
}
