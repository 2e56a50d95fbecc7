package org.pumpbench.api;

import java.util.Map;
import java.util.Optional;

/** What clicks in a {@link Result} lead to. It is asked on the UI thread, so it must be quick. Later releases may add default methods. */
public interface Links {
    /** Nothing leads anywhere. */
    Links NONE = new Links() {};

    /**
     * A new case of another analysis, which is added to the model and shown.
     *
     * @param inputs as {@link Input#store} writes them, by key
     */
    record NewCase(String analysis, Map<String, String> inputs) {
        /** Copies the map. */
        public NewCase {
            inputs = Map.copyOf(inputs);
        }
    }

    /** The change that a row of the table with this key stands for. A click selects its machine, and offers the change. */
    default Optional<ModelEdit> ofRow(String table, int row) {
        return Optional.empty();
    }

    /** The places of the first drawing that can be dragged, by their names. */
    default Map<String, Drawing.Spot> handles() {
        return Map.of();
    }

    /** The first drawing while one of them is held over a spot. */
    default Optional<Drawing> dragged(String handle, Drawing.Spot to) {
        return Optional.empty();
    }

    /** What changes when it is let go there. */
    default Optional<Cure> dropped(String handle, Drawing.Spot to) {
        return Optional.empty();
    }

    /** What a click in the first drawing changes. */
    default Optional<Cure> changeAt(Drawing.Spot spot) {
        return Optional.empty();
    }

    /** What a click in the first drawing starts. */
    default Optional<NewCase> ofSpot(Drawing.Spot spot) {
        return Optional.empty();
    }
}
