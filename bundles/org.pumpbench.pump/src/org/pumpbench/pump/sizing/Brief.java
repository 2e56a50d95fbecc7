package org.pumpbench.pump.sizing;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.pump.formulas.Rating;

/**
 * What a designer asks of a radial impeller.
 *
 * @param rating the duty of one eye and one stage
 * @param incidence how much steeper the blades are than the flow, rad
 * @param options the choices that differ from the usual ones
 * @param fixed the dimensions that are given, and that the rest must follow
 */
public record Brief(
        Rating rating,
        int blades,
        int stages,
        double incidence,
        Set<Option> options,
        Map<Dimension, Double> fixed,
        VoluteDesign volute) {
    /** The usual incidence. */
    public static final double USUAL_INCIDENCE = Math.toRadians(2);

    /** A choice that differs from the usual one. */
    public enum Option {
        DOUBLE_SUCTION,
        SEMI_OPEN,
        TEXTBOOK_RULES,
        SMALL_EYE,
        WIESNER_SLIP,
        POTENTIAL_INFLOW,
        DIFFUSER
    }

    /** Copies the collections. */
    public Brief {
        options = Set.copyOf(options);
        fixed = Map.copyOf(fixed);
    }

    /** The same with other dimensions fixed. */
    Brief fixing(Map<Dimension, Double> dimensions) {
        return new Brief(rating, blades, stages, incidence, options, dimensions, volute);
    }

    Brief with(Option option) {
        return new Brief(
                rating,
                blades,
                stages,
                incidence,
                Stream.concat(options.stream(), Stream.of(option)).collect(Collectors.toSet()),
                fixed,
                volute);
    }

    boolean has(Option option) {
        return options.contains(option);
    }

    Optional<Double> fixed(Dimension dimension) {
        return Optional.ofNullable(fixed.get(dimension));
    }

    /** Whether d2 and β2 come from the textbook's slip and hydraulic efficiency, and not from the loss model. */
    public boolean isByTheBook() {
        return has(Option.TEXTBOOK_RULES) || has(Option.WIESNER_SLIP);
    }
}
