package org.pumpbench.trimming.laws;

/**
 * What a {@link Format1Law} rests on, and how well it did on pumps that were left out of its fit.
 *
 * @param error the mean RMS error of head, as a share of the highest head
 * @param band the width k of the 90 % {@link Band}
 * @param deepestTrim the largest 1 − r among the curves
 */
record Evidence(
        int pumps,
        int curves,
        double error,
        double band,
        double leastFlowNumber,
        double mostFlowNumber,
        double deepestTrim) {}
