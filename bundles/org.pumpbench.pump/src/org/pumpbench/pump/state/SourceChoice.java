package org.pumpbench.pump.state;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.snapshot.Geometry;
import org.pumpbench.trimming.learning.KnownSets;

/**
 * Which saved curves a state starts from, and the diameter and the speed that it takes them to.
 *
 * @param diameter before any change of size; empty for the largest
 * @param size the factor on all dimensions
 */
public record SourceChoice(List<Performance> sets, Optional<Double> diameter, Optional<Double> speed, double size) {
    /**
     * What is asked for comes first, then what is selected, then the model.
     *
     * @param fullSize the full diameter of a similar machine
     * @param full whether the largest impeller is wanted
     */
    public static SourceChoice of(
            MachineData machine,
            Optional<Double> speed,
            Optional<Double> diameter,
            Optional<Double> fullSize,
            boolean full,
            FluidState fluid)
            throws AnalysisException {
        Optional<Double> largest = largest(machine);
        if (fullSize.isPresent() && largest.isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "The curves of " + machine.name() + " have no diameter to scale from.");
        }
        double size = fullSize.map(wanted -> wanted / largest.orElseThrow()).orElse(1.0);
        Optional<Performance> selected = machine.selectedCurves();
        Optional<Double> rated = boxed(machine.speed());
        Optional<Double> running = speed.or(() ->
                        selected.filter(set -> !isOfRatedFamily(machine, set)).flatMap(set -> boxed(set.speed())))
                .or(() -> rated);
        if (!full
                && diameter.isEmpty()
                && selected.isPresent()
                && !machine.curves().contains(selected.get())) {
            return new SourceChoice(List.of(selected.get()), Optional.empty(), running, size);
        }
        Optional<Double> cut =
                full ? Optional.empty() : diameter.map(wanted -> wanted / size).or(() -> ofModel(machine));
        double reach = full ? 0 : Math.min(cut.orElse(Double.MAX_VALUE), largest.orElse(0.0));
        return new SourceChoice(KnownSets.family(machine, running, reach, fluid), cut, running, size);
    }

    /** The diameter that the size of a similar machine is compared with. */
    public static Optional<Double> largest(MachineData machine) {
        return machine.fullCurves().flatMap(set -> boxed(set.diameter())).or(machine.geometry()::outerDiameter);
    }

    /** A selected set that follows the geometry follows its outer diameter too. */
    private static Optional<Double> ofModel(MachineData machine) {
        Geometry shape = machine.geometry();
        return machine.selectedCurves()
                .flatMap(set -> boxed(set.diameter())
                        .map(own -> set.origin() == Origin.PREDICTED ? own : own * Baseline.growth(machine, set)))
                .or(shape::trimmedTo)
                .or(shape::outerDiameter);
    }

    /** To select the curves that the pump uses anyway does not change its speed. */
    private static boolean isOfRatedFamily(MachineData machine, Performance set) {
        return machine.speed().isPresent()
                && KnownSets.family(machine, boxed(machine.speed()), 0).stream()
                        .anyMatch(own -> own.speed().equals(set.speed()));
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }
}
