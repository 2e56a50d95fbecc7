package org.pumpbench.hydraulics;

/**
 * One point of a curve.
 *
 * @param flow m³/s
 * @param value in the SI unit of the curve's quantity
 */
public record CurvePoint(double flow, double value) {}
