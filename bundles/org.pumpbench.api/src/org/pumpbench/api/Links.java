package org.pumpbench.api;

import java.util.Map;
import java.util.Optional;

/**
 * Says what happens when the user clicks or drags in a {@link Result}. Its methods are called on the UI thread, so they must be
 * quick. Later releases may add default methods.
 */
public interface Links {
    /** The links of a result in which clicks and drags do nothing. */
    Links NONE = new Links() {};

    /**
     * A new case of another analysis, which is added to the model and shown.
     *
     * @param inputs as {@link Input#store} writes them, by key
     */
    record NewCase(String analysis, Map<String, String> inputs) {
        /** Creates a new case, with its own copy of the map of inputs. */
        public NewCase {
            inputs = Map.copyOf(inputs);
        }
    }

    /**
     * The change to the model that a row, counted from 0, of the table with this key stands for; empty if the row has none. A
     * click on the row selects the change's machine, and offers the change.
     */
    default Optional<ModelEdit> ofRow(String table, int row) {
        return Optional.empty();
    }

    /** The handles of the result's first drawing, by name: the points that the user can drag. */
    default Map<String, Drawing.Spot> handles() {
        return Map.of();
    }

    /** The drawing to show in place of the result's first drawing while a handle is held over a point; empty to leave the picture as it is. */
    default Optional<Drawing> dragged(String handle, Drawing.Spot to) {
        return Optional.empty();
    }

    /** The change to make when the user lets go of a handle at a point; empty if nothing changes. */
    default Optional<Cure> dropped(String handle, Drawing.Spot to) {
        return Optional.empty();
    }

    /** The change to make when the user clicks a point of the result's first drawing; empty if nothing changes. */
    default Optional<Cure> changeAt(Drawing.Spot spot) {
        return Optional.empty();
    }

    /** The new case to start when the user clicks a point of the result's first drawing; empty if the click starts no case. */
    default Optional<NewCase> ofSpot(Drawing.Spot spot) {
        return Optional.empty();
    }
}
