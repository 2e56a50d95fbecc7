package org.pumpbench.testing.cfd;

/** One simulated point of the whole pump, in SI. It has settled if head and torque no longer moved. */
public record SimulatedPoint(
        double speed, double flow, double head, double power, double efficiency, boolean settled) {}
