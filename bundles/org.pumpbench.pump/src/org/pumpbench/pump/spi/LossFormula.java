package org.pumpbench.pump.spi;

/**
 * A company's own formulas within the loss model. Each method is given the product's value, and returns the value to use. The
 * methods are called very often, on several threads at once, and must keep no state.
 */
public interface LossFormula {
    /**
     * Returns the swirl c2u at the impeller's outlet in m/s, from which Euler's head follows; {@code standard} is the product's
     * value. Override this method to apply your own slip factor.
     */
    default double swirl(StagePoint at, double standard) {
        return standard;
    }

    /** Returns the head in m that is lost in one place, which must not be negative; {@code standard} is the product's value. */
    default double loss(HeadLoss place, StagePoint at, double standard) {
        return standard;
    }
}
