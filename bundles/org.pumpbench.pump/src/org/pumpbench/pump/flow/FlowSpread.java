package org.pumpbench.pump.flow;

/** How the flow is spread from hub to shroud. */
public enum FlowSpread {
    /**
     * As solved up to the leading edge, and from there fading to an even flow at the outlet. The blades must bring all surfaces to
     * one pressure, which a solution without blades does not know.
     */
    EVENED,
    /** As solved, all the way. In a tight bend that overstates the difference between hub and shroud. */
    POTENTIAL,
    /** Even, as the blade is laid out. */
    EVEN
}
