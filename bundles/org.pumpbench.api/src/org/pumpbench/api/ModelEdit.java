package org.pumpbench.api;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A change to the model that a result offers. The view shows it as a button, which makes it as one step of undo; a
 * command makes it when it is given {@code -o X.pump}. Immutable.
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
     * Changes the machine that was analysed or, of a catalogue, the one of that name.
     * Of a {@link MachineData#copy} of it, exactly what differs is written. Of any
     * other {@code content}, the curves, duties, dimensions and plug-ins' data are. Predicted and estimated curves
     * replace those of the same origin, diameter, speed and state.
     */
    public static ModelEdit update(String label, MachineData content) {
        return new ModelEdit(label, false, content, List.of(), Set.of(), false);
    }

    /** Adds a pump, with all that it holds. */
    public static ModelEdit newPump(String label, MachineData pump) {
        return new ModelEdit(label, true, pump, List.of(), Set.of(), false);
    }

    /** Adds one or more pumps in one step. The first is its {@link #content}. */
    public static ModelEdit newPumps(String label, List<MachineData> pumps) {
        return new ModelEdit(label, true, pumps.get(0), List.copyOf(pumps.subList(1, pumps.size())), Set.of(), false);
    }

    /** The pumps that it adds after the first. */
    public List<MachineData> further() {
        return further;
    }

    /** The same edit, which moves the values of these inputs into the model. They are then removed from the case. */
    public ModelEdit taking(List<? extends Input<?>> inputs) {
        return new ModelEdit(
                label,
                createsPump,
                content,
                further,
                inputs.stream().map(Input::key).collect(Collectors.toUnmodifiableSet()),
                byButtonOnly);
    }

    /** The same edit as a mere suggestion: the view has its button, but a command with {@code -o} does not make it. */
    public ModelEdit byButtonOnly() {
        return new ModelEdit(label, createsPump, content, further, taken, true);
    }

    /** Whether only its button makes it. */
    public boolean isByButtonOnly() {
        return byButtonOnly;
    }

    /** The keys of the inputs that it moves into the model. */
    public Set<String> taken() {
        return taken;
    }

    /** A few words for the button, such as "Add to model". */
    public String label() {
        return label;
    }

    /** Whether it adds a pump, rather than change the one that was analysed. */
    public boolean createsPump() {
        return createsPump;
    }

    /** What is written. */
    public MachineData content() {
        return content;
    }
}
