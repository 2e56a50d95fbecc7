package org.pumpbench.hydraulics;

/**
 * The point of highest efficiency.
 *
 * @param flow m³/s
 * @param head m of the fluid, for a fan too
 * @param efficiency a fraction
 * @param power shaft power, W
 * @param atEnd whether it lies at an end of the known range, so that the true peak may lie beyond
 */
public record BestEfficiencyPoint(double flow, double head, double efficiency, double power, boolean atEnd) {}
