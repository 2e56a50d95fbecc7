package org.pumpbench.api;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A change to the model that a result offers. Immutable. The view shows a button that makes the change as one step of undo; a
 * command makes the change when it is given {@code -o X.pump}.
 */
public final class ModelEdit {
    private final String label;
    private final boolean createsPump;
    private final MachineData content;

    private final Set<String> taken;

    private final boolean byButtonOnly;

    private final List<MachineData> further;

    private ModelEdit(
            String label,
            boolean createsPump,
            MachineData content,
            List<MachineData> further,
            Set<String> taken,
            boolean byButtonOnly) {
        this.further = further;
        this.byButtonOnly = byButtonOnly;
        this.taken = taken;
        this.label = label;
        this.createsPump = createsPump;
        this.content = content;
    }

    /**
     * Creates an edit of the machine that was analysed or, in a catalogue, of the machine with the content's name. If
     * {@code content} is a {@link MachineData#copy} of that machine, exactly what differs is written; otherwise its curves,
     * duties, dimensions and plug-ins' data are written. Predicted and estimated curves replace curves of the same origin,
     * diameter, speed and state.
     */
    public static ModelEdit update(String label, MachineData content) {
        return new ModelEdit(label, false, content, List.of(), Set.of(), false);
    }

    /** Creates an edit that adds a pump, with all its data, to the model. */
    public static ModelEdit newPump(String label, MachineData pump) {
        return new ModelEdit(label, true, pump, List.of(), Set.of(), false);
    }

    /** Creates an edit that adds one or more pumps in one step. The first pump is the edit's {@link #content}. */
    public static ModelEdit newPumps(String label, List<MachineData> pumps) {
        return new ModelEdit(label, true, pumps.get(0), List.copyOf(pumps.subList(1, pumps.size())), Set.of(), false);
    }

    /** The pumps that this edit adds after its {@link #content}; an empty list unless it adds several. */
    public List<MachineData> further() {
        return further;
    }

    /** A copy of this edit that says it moves the values of these inputs into the model. Making the edit removes the inputs from the case. */
    public ModelEdit taking(List<? extends Input<?>> inputs) {
        return new ModelEdit(
                label,
                createsPump,
                content,
                further,
                inputs.stream().map(Input::key).collect(Collectors.toUnmodifiableSet()),
                byButtonOnly);
    }

    /** A copy of this edit that is only a suggestion: the view shows its button, but a command with {@code -o} does not make the change. */
    public ModelEdit byButtonOnly() {
        return new ModelEdit(label, createsPump, content, further, taken, true);
    }

    /** Whether this edit is made only by its button, and not by a command with {@code -o}. */
    public boolean isByButtonOnly() {
        return byButtonOnly;
    }

    /** The keys of the inputs whose values this edit moves into the model. */
    public Set<String> taken() {
        return taken;
    }

    /** A few words for the edit's button, such as "Add to model". */
    public String label() {
        return label;
    }

    /** Whether this edit adds a new pump, rather than changing the pump that was analysed. */
    public boolean createsPump() {
        return createsPump;
    }

    /** The machine data that this edit writes into the model. */
    public MachineData content() {
        return content;
    }
}
