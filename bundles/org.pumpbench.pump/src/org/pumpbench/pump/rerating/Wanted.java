package org.pumpbench.pump.rerating;

import java.util.Optional;
import org.pumpbench.snapshot.FluidSpec;

/**
 * What is to differ between a pump and the new one that is made from it. What is empty stays as it is.
 *
 * @param scale the factor on all lengths
 * @param viscousMethod as a model names it
 * @param filed how much is filed off the blade tips, m
 * @param stepUp whether a larger or faster pump is taken to be more efficient
 */
public record Wanted(
        double scale,
        Optional<Double> speed,
        Optional<Integer> stages,
        Optional<FluidSpec> liquid,
        Optional<String> viscousMethod,
        Optional<Double> filed,
        boolean stepUp) {

    /** Only another size and speed. */
    public static Wanted similar(double scale, double speed) {
        return new Wanted(
                scale,
                Optional.of(speed),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                true);
    }

    public Wanted atScale(double other) {
        return new Wanted(other, speed, stages, liquid, viscousMethod, filed, stepUp);
    }
}
