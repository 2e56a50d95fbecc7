package org.pumpbench.application.energy;

import java.util.Optional;

/**
 * How a plant delivers one flow, or why it cannot.
 *
 * @param power what is paid for, W
 * @param speed of the slowest machine, as a share of its full speed
 * @param flow through the machines, which under bypass is more than is delivered
 * @param beyond whether a curve had to be extended
 * @param running the numbers of the machines
 * @param refusal empty text if the flow is served
 */
record Run(double power, double speed, double flow, boolean beyond, String running, String refusal) {
    static final String TOO_MUCH = "the machines cannot deliver it";
    static final Run OFF = new Run(0, 0, 0, false, "", "");

    static Run refused(String why) {
        return new Run(0, 0, 0, false, "", why);
    }

    boolean isServed() {
        return refusal.isEmpty();
    }

    /** In J per m³ of a delivered flow, if that is served. */
    Optional<Double> specificEnergy(double delivered) {
        return isServed() ? Optional.of(power / delivered) : Optional.empty();
    }

    /** This and another at the same time, side by side. */
    Run plus(Run other, String label) {
        return isServed() && other.isServed()
                ? new Run(
                        power + other.power,
                        Math.min(speed, other.speed),
                        flow + other.flow,
                        beyond || other.beyond,
                        label,
                        "")
                : isServed() ? other : this;
    }

    /** The cheaper of two. Where neither serves, the reason that says more. */
    Run or(Run other) {
        if (isServed() && other.isServed()) {
            return other.power < power * (1 - 1e-9) ? other : this;
        }
        return isServed() || !other.isServed() && TOO_MUCH.equals(other.refusal) ? this : other;
    }
}
