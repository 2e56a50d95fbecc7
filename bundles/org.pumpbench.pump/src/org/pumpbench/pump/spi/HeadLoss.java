package org.pumpbench.pump.spi;

/** Where a stage loses head. Later releases may add places. */
public enum HeadLoss {
    /** On the walls of the passages between the blades. */
    FRICTION,
    /** Where the flow along a face of the blade slows down. */
    DECELERATION,
    /** Where the flow meets the blade at another angle than it has. */
    INCIDENCE,
    /** Where the flow leaves the impeller for the wider casing. */
    OUTLET,
    /** Where the throat of the volute is slower or faster than the flow that comes to it. */
    MISMATCH,
    /** On the walls of the volute. */
    VOLUTE,
    /** In the discharge cone. */
    CONE,
    /** Where the fast and the slow side of a passage mix. */
    LOADING
}
