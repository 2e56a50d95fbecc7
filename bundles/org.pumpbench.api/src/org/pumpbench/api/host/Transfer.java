package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.Input;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.References;
import org.pumpbench.model.Studies;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Basis;
import org.pumpbench.model.pump.BenchTest;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Identified;
import org.pumpbench.model.pump.LoadProfile;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.model.pump.Study;
import org.pumpbench.units.UnitSystem;

/**
 * Copies of parts, put into a model with their references mended. What they name in another model comes along: the system of an
 * energy case, the pump that runs in parallel, the baseline of a variant.
 */
public final class Transfer {
    private final Model into;
    private final boolean moves;
    private final Map<EObject, EObject> copies = new LinkedHashMap<>();
    private final List<EObject> added = new ArrayList<>();
    private final List<String> brought = new ArrayList<>();

    private Transfer(Model into, boolean moves) {
        this.into = into;
        this.moves = moves;
    }

    /** The nearest part, from a target upwards, that can take a part. The curves and duties of a fan suit no pump. */
    public static Optional<EObject> holder(EObject part, EObject target) {
        return Stream.iterate(target, Objects::nonNull, EObject::eContainer)
                .filter(each -> containment(part, each).isPresent())
                .filter(each -> !(part instanceof CurveSet || part instanceof DutyPoint)
                        || each.eClass() == part.eContainer().eClass())
                .filter(each ->
                        !(part instanceof AnalysisCase) || each instanceof Model == part.eContainer() instanceof Model)
                .filter(each -> !(part instanceof Study)
                        || ((AnalysisCase) each).getAnalysis().equals(((AnalysisCase) part.eContainer()).getAnalysis()))
                .findFirst();
    }

    /**
     * Puts a copy of each part into its {@link #holder}, which it must have.
     *
     * @param moves whether the caller removes the originals, so that the copies are the same things
     */
    public static Transfer of(List<EObject> parts, EObject target, boolean moves) {
        Transfer transfer = new Transfer(model(target), moves);
        parts.forEach(part ->
                transfer.added.add(transfer.put(part, holder(part, target).orElseThrow(), moves)));
        transfer.mendAll();
        return transfer;
    }

    /** Puts a machine of an earlier version in the place of its present self, or beside the others if it has been deleted. */
    public static Transfer takeBack(Machine earlier, Model model) {
        List<Machine> all = Models.machines(model);
        Optional<Machine> present = all.stream()
                .filter(each -> each.getId().equals(earlier.getId()))
                .findFirst()
                .or(() -> all.stream()
                        .filter(each -> each.getName().equals(earlier.getName()))
                        .findFirst())
                .filter(each -> each.eClass() == earlier.eClass());
        Transfer transfer = new Transfer(model, true);
        if (present.isEmpty()) {
            transfer.added.add(transfer.put(earlier, model, true));
        } else {
            Machine copy = EcoreUtil.copy(earlier);
            copy.setId(present.get().getId());
            copy.setName(present.get().getName());
            EcoreUtil.replace(present.get(), copy);
            References.rename(
                    copy,
                    Labels.unique(
                            earlier.getName(),
                            all.stream().filter(each -> each != present.get()).toList()));
            transfer.copies.put(earlier, copy);
            transfer.added.add(copy);
        }
        // All else stays as it is now, so what the pump names is not brought back while the model has it.
        References.nameable(model(earlier))
                .forEach(old -> References.nameable(model)
                        .filter(now -> now.getId().equals(old.getId()))
                        .findFirst()
                        .ifPresent(now -> transfer.copies.putIfAbsent(old, now)));
        transfer.mend(earlier, transfer.added.get(0));
        return transfer;
    }

    /** The copies of the parts that were asked for. */
    public List<EObject> added() {
        return added;
    }

    /** The names of what came along. */
    public List<String> brought() {
        return brought;
    }

    private void mendAll() {
        new LinkedHashMap<>(copies).forEach(this::mend);
    }

    private EObject put(EObject part, EObject holder, boolean same) {
        EObject copy = EcoreUtil.copy(part);
        EReference place = containment(part, holder).orElseThrow();
        List<EObject> others = holder.eContents().stream()
                .filter(other -> !(same && other == part))
                .toList();
        if (copy instanceof Named named) {
            named.setName(Labels.unique(
                    named.getName(),
                    others.stream()
                            .filter(other -> other.eClass() == part.eClass()
                                    || other instanceof Machine && part instanceof Machine)
                            .map(Named.class::cast)
                            .toList()));
        }
        // Systems and profiles are found by their ids throughout a model.
        Set<String> taken = Stream.concat(
                        others.stream(),
                        References.nameable(into).filter(other -> !(same && EcoreUtil.isAncestor(part, other))))
                .filter(Identified.class::isInstance)
                .map(other -> ((Identified) other).getId())
                .collect(Collectors.toSet());
        Stream.concat(Stream.of(copy), copy instanceof PipingSystem ? copy.eContents().stream() : Stream.empty())
                .filter(each -> each instanceof Identified known && taken.contains(known.getId()))
                .forEach(each -> ((Identified) each).setId(null));
        if (place.isMany()) {
            Models.children(holder, place).add(copy);
        } else {
            holder.eSet(place, copy);
        }
        References.completeIds(holder);
        copies.put(part, copy);
        return copy;
    }

    private void mend(EObject part, EObject copy) {
        if (part instanceof CurveSet set) {
            mend(set, (CurveSet) copy);
        } else if (part instanceof AnalysisCase saved) {
            mend(saved, (AnalysisCase) copy);
        } else if (part instanceof Study study) {
            List<Named> there = Studies.candidates((Study) copy, copy.eContainer());
            Studies.setMembers(
                    (Study) copy,
                    Studies.members(study, study.eContainer()).stream()
                            .filter(member -> !study.getMembers().isEmpty())
                            .map(member -> (Named)
                                    (member instanceof Machine
                                            ? counterpart(member)
                                            : known(member).orElse(member)))
                            .filter(member -> member instanceof Machine || there.contains(member))
                            .toList());
        } else if (part instanceof BenchTest test
                && test.getRatedSpeed() == null
                && !Objects.equals(
                        ((Machine) part.eContainer()).getSpeed(), ((Machine) copy.eContainer()).getSpeed())) {
            ((BenchTest) copy).setRatedSpeed(((Machine) part.eContainer()).getSpeed());
        }
        for (int index = 0;
                index < part.eContents().size() && (part instanceof Machine || part instanceof AnalysisCase);
                index++) {
            mend(part.eContents().get(index), copy.eContents().get(index));
        }
    }

    /** In another pump, curves keep the speed and the stages that they hold for. A source that stays behind is forgotten, if they are up to date with it. */
    private void mend(CurveSet set, CurveSet copy) {
        Machine from = (Machine) set.eContainer();
        Machine to = (Machine) copy.eContainer();
        if (set.getSpeed() == null && !Objects.equals(from.getSpeed(), to.getSpeed())) {
            copy.setSpeed(from.getSpeed());
        }
        if (set.getStages() == null && from.getStages() != to.getStages()) {
            copy.setStages(from.getStages());
        }
        boolean sameOwner = from == to || copies.get(from) == to;
        List<Basis> bases = List.copyOf(copy.getBases());
        for (int index = 0; index < bases.size(); index++) {
            Basis basis = set.getBases().get(index);
            Optional<Named> source =
                    References.source(basis).flatMap(this::known).map(Named.class::cast);
            if (basis.getOf() != null && source.isPresent()) {
                bases.get(index).setOf(source.get().getName());
                bases.get(index).setSource(source.get().getId());
            }
            boolean found = sameOwner
                    && (basis.getOf() == null
                            || source.isPresent()
                                    && References.source(bases.get(index)).equals(source));
            if (!found && Provenance.holds(basis)) {
                copy.getBases().remove(bases.get(index));
            }
        }
    }

    private void mend(AnalysisCase saved, AnalysisCase copy) {
        References.baseline(saved).ifPresent(baseline -> {
            Optional<EObject> beside = known(baseline).filter(each -> each.eContainer() == copy.eContainer());
            References.setBaseline(
                    copy, ((Named) beside.orElseGet(() -> bring(baseline, copy.eContainer()))).getName());
        });
        List<Input<?>> inputs = Analyses.find(saved.getAnalysis())
                .map(AnalysisEntry::inputsIfAny)
                .orElse(List.of());
        Map<String, String> given = Models.inputs(saved);
        for (Input<?> input : inputs) {
            // A case that names no system has the first of its model.
            References.nameable(model(saved))
                    .filter(part -> Cases.names(input, part))
                    .filter(part -> given.containsKey(input.key())
                            ? part.getName().equals(given.get(input.key()))
                            : input.kind() == Input.Kind.SYSTEM && model(saved) != into)
                    .findFirst()
                    .map(this::counterpart)
                    .ifPresent(target -> {
                        if (given.containsKey(input.key()) || into.getSystems().indexOf(target) > 0) {
                            Models.setInput(copy, input.key(), ((Named) target).getName());
                        }
                    });
        }
        Cases.bind(copy, inputs);
    }

    /** The part itself, or its copy, if the model has either. */
    private Optional<EObject> known(EObject part) {
        for (EObject above = part; above != null; above = above.eContainer()) {
            if (copies.containsKey(above)
                    && (moves
                            || model(part) != into
                            || above != part
                            || !(part instanceof Machine || part instanceof PipingSystem))) {
                EObject copy = copies.get(above);
                return above == part
                        ? Optional.of(copy)
                        : copy.eContents().stream()
                                .filter(child -> child.eClass() == part.eClass()
                                        && Labels.of(child, UnitSystem.METRIC)
                                                .equals(Labels.of(part, UnitSystem.METRIC)))
                                .findFirst();
            }
        }
        return Optional.of(part).filter(own -> model(own) == into);
    }

    /** What stands for a machine, a system or a profile in the model. One that is equal is used, and otherwise it is brought along. */
    private EObject counterpart(EObject part) {
        return known(part)
                .or(() -> References.nameable(into)
                        .filter(other -> EcoreUtil.equals(other, part))
                        .map(EObject.class::cast)
                        .findFirst())
                .orElseGet(() -> {
                    if (part instanceof LoadProfile) {
                        EObject system = counterpart(part.eContainer());
                        return known(part).orElseGet(() -> bring(part, system));
                    }
                    return bring(part, into);
                });
    }

    private EObject bring(EObject part, EObject holder) {
        EObject copy = put(part, holder, false);
        brought.add(((Named) copy).getName());
        mend(part, copy);
        return copy;
    }

    private static Optional<EReference> containment(EObject part, EObject holder) {
        return holder.eClass().getEAllContainments().stream()
                .filter(place -> place.getEReferenceType() == part.eClass()
                        && place.getName().equals(part.eContainmentFeature().getName()))
                .findFirst();
    }

    private static Model model(EObject part) {
        return Models.enclosing(part, Model.class).orElseThrow();
    }
}
