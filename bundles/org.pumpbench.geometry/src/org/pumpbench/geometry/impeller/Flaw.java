package org.pumpbench.geometry.impeller;

import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.units.UnitSystem;

/** What is impossible or unusual about one dimension of an impeller. */
public record Flaw(Dimension dimension, String message) {
    /**
     * That of a value outside a range, if it is.
     *
     * @param why the end of the sentence, such as "for this impeller"
     */
    public static Optional<Flaw> outside(
            Dimension dimension, double value, double[] range, String why, UnitSystem units) {
        return Optional.of(value < range[0])
                .filter(low -> value < range[0] * (1 - 1e-9) || value > range[1])
                .map(low -> new Flaw(
                        dimension,
                        "%s of %s must be at %s %s %s."
                                .formatted(
                                        dimension.label(),
                                        units.format(dimension.measure(), value),
                                        low ? "least" : "most",
                                        units.format(dimension.measure(), range[low ? 0 : 1]),
                                        why)));
    }
}
