package org.pumpbench.api;

import java.util.Map;
import java.util.Optional;

/**
 * What a button beside a {@link Finding} does to remove the finding's cause. Later releases may add kinds.
 *
 * @param label a few words for the button
 * @param inputs the inputs of the case to set, by key and as {@link Input#store} writes them; empty text clears an input
 * @param edit the change to make to the model; empty if the model is not changed
 */
public record Cure(String label, Map<String, String> inputs, Optional<ModelEdit> edit) {
    /** Creates a cure, with its own copy of the map of inputs. */
    public Cure {
        inputs = Map.copyOf(inputs);
    }

    /** Creates a cure that sets one input of the case to a value. Numbers are in SI. */
    public static <T> Cure setting(String label, Input<T> input, T value) {
        return new Cure(label, Map.of(input.key(), input.store(value)), Optional.empty());
    }

    /** Creates a cure that changes the model. Its button has the label of the edit. */
    public static Cure making(ModelEdit edit) {
        return new Cure(edit.label(), Map.of(), Optional.of(edit));
    }
}
