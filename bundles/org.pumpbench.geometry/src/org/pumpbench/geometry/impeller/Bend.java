package org.pumpbench.geometry.impeller;

import org.pumpbench.api.Dimension;

/** What is added to the blade angle at a quarter and at three quarters of the blade. Each fades to nothing at both ends. */
public record Bend(double front, double rear) {
    static final Bend NONE = new Bend(0, 0);

    /** Brings s (1 − s)³ to 1 at its peak. That is squared, so that nose and tail keep their course. */
    private static final double PEAK = 256.0 / 27;

    static Bend of(Sizes sizes) {
        return new Bend(sizes.of(Dimension.FRONT_BEND_ANGLE), sizes.of(Dimension.REAR_BEND_ANGLE));
    }

    /** At a share of the blade. */
    double at(double share) {
        double rest = 1 - share;
        double early = PEAK * share * rest * rest * rest;
        double late = PEAK * rest * share * share * share;
        return front * early * early + rear * late * late;
    }
}
