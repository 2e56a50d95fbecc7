package org.pumpbench.pump.flow;

/** A value that is the sum of a part from the flow through the blades and a part from their turning. */
public record Linear(double perFlow, double perTurn) {
    /** For a flow in m³/s and a speed in 1/s. */
    public double at(double flow, double speed) {
        return perFlow * flow + perTurn * 2 * Math.PI * speed;
    }

    /** The flow at which it is zero. */
    public double zero(double speed) {
        return -at(0, speed) / perFlow;
    }

    /** This, and so many times another. */
    public Linear plus(double factor, Linear other) {
        return new Linear(perFlow + factor * other.perFlow, perTurn + factor * other.perTurn);
    }

    Linear towards(Linear other, double share) {
        return plus(-share, this).plus(share, other);
    }
}
