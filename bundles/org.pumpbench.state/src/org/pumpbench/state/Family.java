package org.pumpbench.state;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.trimming.Trimming;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * A machine's curves at one speed.
 *
 * @param largest the set of the largest diameter
 */
record Family(MachineData machine, Performance largest, UnitSystem units) {
    /** A diameter or a speed within this share of the curves' is theirs. */
    private static final double SAME = 0.002;

    /** The one that is nearest to a speed, of those that reach a diameter. */
    static Family nearest(
            MachineData machine,
            Performance full,
            Optional<Double> speed,
            Optional<Double> diameter,
            UnitSystem units) {
        double needed = Math.min(
                diameter.orElse(Double.POSITIVE_INFINITY), full.diameter().orElse(0));
        Performance largest = Stream.concat(Stream.of(full), machine.curves().stream())
                .filter(set -> set.origin().isEvidence() ? full.origin().isEvidence() : set.origin() == full.origin())
                .filter(set -> set == full
                        || speed.isPresent()
                                && set.speed().isPresent()
                                && full.speed().isPresent())
                .filter(set -> set.diameter().orElse(needed) >= needed * (1 - SAME))
                .min(Comparator.comparingDouble((Performance set) ->
                                Math.abs(Math.log(set.speed().orElse(1) / speed.orElse(1.0))))
                        .thenComparingDouble(set -> -set.diameter().orElse(0)))
                .orElse(full);
        return new Family(machine, largest, units);
    }

    static boolean isSame(OptionalDouble known, double asked) {
        return known.isPresent() && Math.abs(known.getAsDouble() / asked - 1) <= SAME;
    }

    Trimming trimming() throws AnalysisException {
        return Trimming.atSpeed(machine, largest.speed(), units);
    }

    /** Its own curves of a diameter; or else the saved prediction, if that is up to date; or else a new one. */
    Performance at(double diameter, Consumer<Finding> findings) throws AnalysisException {
        double full = largest.diameter().orElse(diameter);
        String sizes = "The curves are of " + units.format(Measure.LENGTH, full) + ", and the impeller of "
                + units.format(Measure.LENGTH, diameter);
        if (diameter > full * (1 + SAME)) {
            findings.accept(Finding.warning(sizes + ". They are used as they are; add curves of that size."));
        }
        Optional<Performance> known = machine.curves().stream()
                .filter(set -> set.speed().equals(largest.speed())
                        && isSame(set.diameter(), diameter)
                        && !machine.isOutOfDate(set))
                .min(Comparator.comparing((Performance set) -> set != largest)
                        .thenComparing(set -> !set.origin().isEvidence())
                        .thenComparingDouble(set -> Math.abs(set.diameter().orElseThrow() - diameter)));
        if (known.isPresent() || diameter > full * (1 - SAME)) {
            return known.orElse(largest);
        }
        Trimming trimming = trimming();
        Performance trimmed = trimming.at(diameter);
        findings.accept(Finding.info(sizes + ", so they are trimmed to it."));
        trimming.findings(diameter).forEach(findings);
        return trimmed;
    }
}
