package org.pumpbench.pump.spi;

/**
 * A company's own formulas within the loss model. Each method is given the product's value, and returns the one to use. It is
 * called very often, on several threads at once, and must keep no state.
 */
public interface LossFormula {
    /** c2u in m/s, from which Euler's head follows. This is the place for a slip factor. */
    default double swirl(StagePoint at, double standard) {
        return standard;
    }

    /** The head that is lost in one place, in m. It must not be negative. */
    default double loss(HeadLoss place, StagePoint at, double standard) {
        return standard;
    }
}
