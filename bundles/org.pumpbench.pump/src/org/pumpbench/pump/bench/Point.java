package org.pumpbench.pump.bench;

import java.util.Optional;

/**
 * One reading, reduced and translated to the rated speed.
 *
 * @param row counted from 1
 * @param ratio the rated speed over its own
 * @param power at the shaft or, without a motor's efficiency, electrical
 * @param npsh as it was read
 */
public record Point(
        int row,
        boolean used,
        double ratio,
        double flow,
        double head,
        Optional<Double> power,
        Optional<Double> efficiency,
        double inletPressure,
        double npsh) {}
