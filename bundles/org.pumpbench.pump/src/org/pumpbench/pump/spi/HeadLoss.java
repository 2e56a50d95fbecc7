package org.pumpbench.pump.spi;

/** Where a stage loses head. Later releases may add places. */
public enum HeadLoss {
    /** The friction loss on the walls of the passages between the blades. */
    FRICTION,
    /** The loss where the flow along a face of the blade slows down. */
    DECELERATION,
    /** The loss where the flow meets the blade at an angle other than the blade's own. */
    INCIDENCE,
    /** The loss where the flow leaves the impeller for the wider casing. */
    OUTLET,
    /** The loss where the flow in the volute's throat is slower or faster than the flow that comes to the throat. */
    MISMATCH,
    /** The friction loss on the walls of the volute. */
    VOLUTE,
    /** The loss in the discharge cone. */
    CONE,
    /** The loss where the fast and the slow side of a blade passage mix. */
    LOADING
}
