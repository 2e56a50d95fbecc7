package org.pumpbench.pages.impeller;

import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.impeller.ImpellerShape;

/**
 * A place of a picture that changes dimensions when it is dragged.
 *
 * @param digits to which they are rounded, in the display units
 */
record Pull(String name, Drawing.Spot at, Drawing.Spot pivot, Effect effect, int digits) {
    /** For dimensions that are solved together. */
    static final int FINE = 4;

    interface Effect {
        /**
         * The dimensions that put it at a place, if any do.
         *
         * @param now the shape as the drag has made it so far
         */
        Optional<Map<Dimension, Double>> of(Drawing.Spot to, Optional<ImpellerShape> now);
    }

    static Pull of(Handle handle) {
        return new Pull(
                handle.dimension().label(),
                handle.at(),
                handle.pivot(),
                (to, now) ->
                        Optional.of(Map.of(handle.dimension(), handle.value().applyAsDouble(to))),
                3);
    }
}
