package org.pumpbench.api;

/**
 * A flow and head that a machine must deliver.
 *
 * @param flow m³/s
 * @param head m of the fluid, for a fan too
 */
public record Duty(String name, double flow, double head) {}
