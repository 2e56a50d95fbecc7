package org.pumpbench.api.host;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pumpbench.api.Input;
import org.pumpbench.model.Models;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.CaseInput;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.PipingSystem;

/** Ties the inputs of cases to the parts that they name, so that they follow a rename. */
public final class Cases {
    private Cases() {}

    /** For one case, whose analysis declares these inputs. */
    public static void bind(AnalysisCase saved, List<Input<?>> inputs) {
        for (CaseInput given : saved.getInputs()) {
            inputs.stream()
                    .filter(input -> input.key().equals(given.getKey()) && given.getTarget() == null)
                    .flatMap(input -> Models.enclosing(saved, Model.class).stream()
                            .filter(model -> isName(input.kind()))
                            .flatMap(References::nameable)
                            .filter(part ->
                                    kind(part) == input.kind() && part.getName().equals(given.getValue())))
                    .findFirst()
                    .ifPresent(part -> given.setTarget(part.getId()));
        }
    }

    /** Renames a part. Inputs that name it follow, even those of a file that has no ids for them. */
    public static void rename(Named part, String name) {
        for (AnalysisCase saved :
                Models.enclosing(part, Model.class).map(Models::cases).orElse(List.of())) {
            if (saved.getInputs().stream().anyMatch(input -> input.getValue().equals(part.getName()))) {
                Analyses.find(saved.getAnalysis()).ifPresent(entry -> bind(saved, entry.inputsIfAny()));
            }
        }
        References.rename(part, name);
    }

    /** The names of the machines that a case's inputs give. */
    public static Stream<String> machinesNamed(AnalysisCase saved) {
        Map<String, String> given = Models.inputs(saved);
        return Analyses.find(saved.getAnalysis()).stream()
                .flatMap(entry -> entry.inputsIfAny().stream())
                .filter(input -> input.kind() == Input.Kind.MACHINE)
                .flatMap(input -> Stream.ofNullable(given.get(input.key())));
    }

    /** Whether an input is of the kind that names such a part. */
    static boolean names(Input<?> input, Named part) {
        return kind(part) == input.kind();
    }

    private static boolean isName(Input.Kind kind) {
        return kind == Input.Kind.MACHINE || kind == Input.Kind.SYSTEM || kind == Input.Kind.PROFILE;
    }

    private static Input.Kind kind(Named part) {
        return part instanceof Machine
                ? Input.Kind.MACHINE
                : part instanceof PipingSystem ? Input.Kind.SYSTEM : Input.Kind.PROFILE;
    }
}
