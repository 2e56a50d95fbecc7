package org.pumpbench.trimming.learning;

/**
 * What is known of a pump before anything but one curve of it is seen.
 *
 * @param series how the exponents of series differ about the mean
 */
public record Prior(Exponents mean, Spread series, Scatter scatter, PowerRule power, Extent extent) {
    /**
     * What it was fitted on.
     *
     * @param error the mean error of head on series that were left out, as a share of the highest head
     * @param deepestTrim the largest 1 − r among the curves
     */
    public record Extent(
            int series,
            int pumps,
            int curves,
            double error,
            double leastFlowNumber,
            double mostFlowNumber,
            double deepestTrim) {}

    /** The same with its measured error. */
    public Prior withError(double error) {
        return new Prior(
                mean,
                series,
                scatter,
                power,
                new Extent(
                        extent.series,
                        extent.pumps,
                        extent.curves,
                        error,
                        extent.leastFlowNumber,
                        extent.mostFlowNumber,
                        extent.deepestTrim));
    }
}
