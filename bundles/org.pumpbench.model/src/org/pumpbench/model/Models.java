package org.pumpbench.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.CaseInput;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpFactory;

/** Making models, and finding things in them. */
public final class Models {
    private Models() {}

    /** The pumps, then the fans. */
    public static List<Machine> machines(Model model) {
        List<Machine> machines = new ArrayList<>(model.getPumps());
        machines.addAll(model.getFans());
        return machines;
    }

    /** The series of a machine, if it has one. */
    public static Optional<String> series(Machine machine) {
        return Optional.ofNullable(machine.getSeries()).map(String::strip).filter(name -> !name.isEmpty());
    }

    /** Whether two machines are of one series, in whatever case its name is written. */
    public static boolean areSisters(Machine one, Machine other) {
        return one != other
                && series(one)
                        .filter(name -> name.equalsIgnoreCase(series(other).orElse("")))
                        .isPresent();
    }

    /** The other machines of its model and its series. */
    public static List<Machine> sisters(Machine machine) {
        return series(machine).isPresent() && machine.eContainer() instanceof Model model
                ? machines(model).stream()
                        .filter(other -> areSisters(machine, other))
                        .toList()
                : List.of();
    }

    /** The cases of all machines, then those of the model itself. */
    public static List<AnalysisCase> cases(Model model) {
        return Stream.concat(
                        machines(model).stream().flatMap(machine -> machine.getCases().stream()),
                        model.getCases().stream())
                .toList();
    }

    /** The cases of a machine, or of the model itself. */
    public static List<AnalysisCase> casesOf(EObject owner) {
        return owner instanceof Machine machine ? machine.getCases() : ((Model) owner).getCases();
    }

    /** Adds a case without inputs to a machine, or to the model itself. */
    public static AnalysisCase addCase(EObject owner, String name, String analysis) {
        AnalysisCase saved = PumpFactory.eINSTANCE.createAnalysisCase();
        saved.setName(Labels.unique(name, casesOf(owner)));
        saved.setAnalysis(analysis);
        casesOf(owner).add(saved);
        References.completeIds(owner);
        return saved;
    }

    /** Moves all that one model holds into another. */
    public static void merge(Model from, Model into) {
        for (EReference containment : into.eClass().getEAllContainments()) {
            children(into, containment).addAll(children(from, containment));
        }
        References.repair(into);
    }

    /** The parts in a containment that holds many. */
    @SuppressWarnings("unchecked") // EMF's reflection is untyped.
    public static List<EObject> children(EObject parent, EReference containment) {
        return (List<EObject>) parent.eGet(containment);
    }

    /** The parts in any containment. */
    public static List<EObject> contents(EObject parent, EReference containment) {
        if (containment.isMany()) {
            return children(parent, containment);
        }
        return parent.eGet(containment) instanceof EObject child ? List.of(child) : List.of();
    }

    /** Adds a machine to the list for its kind. */
    public static void add(Model model, Machine machine) {
        if (machine instanceof Pump pump) {
            model.getPumps().add(pump);
        } else {
            model.getFans().add((Fan) machine);
        }
    }

    /** Makes a new, empty part and puts it into a containment of its parent. */
    public static EObject addChild(EObject parent, EReference containment) {
        EObject child = EcoreUtil.create(containment.getEReferenceType());
        if (containment.isMany()) {
            // The check that a list has no duplicates would make reading a long curve quadratic.
            ((InternalEList<EObject>) children(parent, containment)).addUnique(child);
        } else {
            parent.eSet(containment, child);
        }
        return child;
    }

    /** The nearest part of this type that is or contains the given part. */
    public static <T> Optional<T> enclosing(@Nullable EObject part, Class<T> type) {
        for (EObject current = part; current != null; current = current.eContainer()) {
            if (type.isInstance(current)) {
                return Optional.of(type.cast(current));
            }
        }
        return Optional.empty();
    }

    /** The same by the name of its element in the file. */
    public static Optional<EObject> enclosing(EObject part, String kind) {
        return Stream.iterate(part, current -> current.eContainer() != null, EObject::eContainer)
                .filter(current ->
                        Fields.elementName(current.eContainingFeature()).equals(kind))
                .findFirst();
    }

    /** The saved inputs of a case, in their order. */
    public static Map<String, String> inputs(AnalysisCase saved) {
        Map<String, String> inputs = new LinkedHashMap<>();
        saved.getInputs().forEach(input -> inputs.put(input.getKey(), input.getValue()));
        return inputs;
    }

    /** Sets one input of a case. Empty text removes it, so that its default applies. */
    public static void setInput(AnalysisCase saved, String key, String text) {
        if (text.isEmpty()) {
            saved.getInputs().removeIf(input -> input.getKey().equals(key));
            return;
        }
        CaseInput input = saved.getInputs().stream()
                .filter(other -> other.getKey().equals(key))
                .findFirst()
                .orElseGet(PumpFactory.eINSTANCE::createCaseInput);
        input.setKey(key);
        input.setValue(text);
        input.setTarget(null);
        if (input.eContainer() == null) {
            saved.getInputs().add(input);
        }
    }
}
