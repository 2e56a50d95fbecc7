package org.pumpbench.api;

import java.util.Map;
import java.util.Optional;

/**
 * What a button beside a {@link Finding} does about it. Later releases may add kinds.
 *
 * @param label a few words for the button
 * @param inputs the inputs of the case that it sets, by key and as {@link Input#store} writes them; empty text clears one
 * @param edit the change of the model that it makes
 */
public record Cure(String label, Map<String, String> inputs, Optional<ModelEdit> edit) {
    /** Copies the map. */
    public Cure {
        inputs = Map.copyOf(inputs);
    }

    /** Gives an input of the case a value. */
    public static <T> Cure setting(String label, Input<T> input, T value) {
        return new Cure(label, Map.of(input.key(), input.store(value)), Optional.empty());
    }

    /** Changes the model. */
    public static Cure making(ModelEdit edit) {
        return new Cure(edit.label(), Map.of(), Optional.of(edit));
    }
}
