package org.pumpbench.hydraulics;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Derives the missing curves from p = ρgH and P = pQ/η. */
final class PowerBalance {
    /** Q/η is 0/0 at shut-off; its limit is taken this share of the range away. */
    private static final double NEAR_SHUT_OFF = 1e-7;
    /** Keeps a quotient finite where a poor fit dips to zero. Validation reports such a fit. */
    private static final double TINY = 1e-12;

    private PowerBalance() {}

    static Map<Quantity, Curve> complete(Map<Quantity, Curve> given, double density) {
        Map<Quantity, Curve> curves = new EnumMap<>(Quantity.class);
        curves.putAll(given);
        double weight = density * Physics.G;
        Curve pressure = given.get(Quantity.PRESSURE);
        if (pressure != null) {
            curves.put(Quantity.HEAD, pressure.scaled(1, 1 / weight));
        }
        Curve head = curves.get(Quantity.HEAD);
        Curve efficiency = given.get(Quantity.EFFICIENCY);
        Curve power = given.get(Quantity.POWER);
        if (head != null && efficiency != null) {
            double lowest = NEAR_SHUT_OFF * efficiency.maxFlow();
            // Both vanish at free delivery too, so the limit is taken at that end in the same way.
            double highest = efficiency.maxFlow() - lowest;
            overlap(head, efficiency, flow -> {
                        double inside = Math.max(lowest, Math.min(highest, flow));
                        return weight * inside * head.at(inside) / Math.max(TINY, efficiency.at(inside));
                    })
                    .ifPresent(curve -> curves.put(Quantity.POWER, curve));
        } else if (head != null && power != null) {
            overlap(head, power, flow -> weight * flow * Math.max(0, head.at(flow)) / Math.max(TINY, power.at(flow)))
                    .ifPresent(curve -> curves.put(Quantity.EFFICIENCY, curve));
        }
        return curves;
    }

    private static Optional<Curve> overlap(Curve one, Curve other, DoubleUnaryOperator function) {
        double from = Math.max(one.minFlow(), other.minFlow());
        double to = Math.min(one.maxFlow(), other.maxFlow());
        return to > from ? Optional.of(new Curve(from, to, function)) : Optional.empty();
    }
}
