package org.pumpbench.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.snapshot.Part;
import org.pumpbench.state.PumpState;
import org.pumpbench.units.Measure;

/** One pump of a range at one speed, in the liquid of the selection, with all the diameters that it may be cut to. */
final class Member {
    /** Gülich's limit, for a pump of which one diameter is known. */
    private static final double USUAL_TRIM = 0.2;

    private final MachineData pump;
    private final Request request;
    private final FluidState liquid;
    private final PumpState state;
    private final Performance full;
    private final Curve lowest;
    private final double leastRatio;

    /** @param sets those of one speed, the largest diameter first */
    private Member(MachineData pump, List<Performance> sets, FluidState liquid, Request request)
            throws AnalysisException {
        this.pump = pump;
        this.request = request;
        this.liquid = liquid;
        Performance largest = sets.get(0);
        Performance least = sets.get(sets.size() - 1);
        state = new PumpState(
                pump.selecting(pump.part(largest).map(Part::id).orElse("")),
                new PumpState.Wanted(boxed(largest.diameter()), boxed(largest.speed()), Optional.empty()),
                request.units());
        full = state.in(liquid);
        double known = least.diameter().orElse(1) / largest.diameter().orElse(1);
        leastRatio = largest.diameter().isEmpty()
                ? 1
                : 1 - request.find(SelectInputs.MOST_TRIM).orElse(known < 0.99 ? Math.min(0.5, 1 - known) : USUAL_TRIM);
        Performance start = known < leastRatio * 0.99 || known >= 0.99 ? full : state.carry(least, liquid);
        double rest =
                leastRatio * largest.diameter().orElse(1) / start.diameter().orElse(1);
        lowest = start.head().scaled(rest, rest * rest);
    }

    /** One for each speed that it has curves of. Catalogue and measured curves come before estimated ones. */
    static List<Member> of(MachineData pump, FluidState liquid, Request request) throws AnalysisException {
        boolean real = pump.curves().stream().anyMatch(set -> set.origin().isEvidence());
        Map<OptionalDouble, List<Performance>> bySpeed = new LinkedHashMap<>();
        pump.curves().stream()
                .filter(set -> real ? set.origin().isEvidence() : set.origin() == Origin.ESTIMATED)
                .sorted(Comparator.comparingDouble(set -> -set.diameter().orElse(0)))
                .forEach(set -> bySpeed.computeIfAbsent(set.speed(), speed -> new ArrayList<>())
                        .add(set));
        List<Member> members = new ArrayList<>();
        for (List<Performance> sets : bySpeed.values()) {
            List<Performance> sized =
                    sets.stream().filter(set -> set.diameter().isPresent()).toList();
            members.add(new Member(pump, sized.isEmpty() ? sets.subList(0, 1) : sized, liquid, request));
        }
        return members;
    }

    MachineData pump() {
        return pump;
    }

    Optional<Double> speed() {
        return boxed(full.speed());
    }

    /** The curves of the largest impeller. */
    Performance full() {
        return full;
    }

    /** About the head of the deepest cut, by the affinity laws from the nearest known diameter. It serves to sift and to draw. */
    Curve lowest() {
        return lowest;
    }

    /** The deepest cut's diameter over the largest. */
    double leastRatio() {
        return leastRatio;
    }

    /** Empty without a diameter. */
    Optional<PumpState.Cutting> cutting() throws AnalysisException {
        return state.cutting();
    }

    FluidState liquid() {
        return liquid;
    }

    /** What is wrong with its curves in this liquid, or with their age. */
    List<Finding> doubts() throws AnalysisException {
        Result.Builder notes = Result.builder();
        state.explain(liquid, notes);
        state.lossFindings().forEach(notes::add);
        if (pump.isOutOfDate(state.start())) {
            notes.add(Finding.warning("Its curves are out of date."));
        }
        return notes.build().findings();
    }

    /** Such as "with holes" and "worn", where those are in its curves. */
    List<String> losses() {
        return state.lossWords();
    }

    String label() {
        return pump.name()
                + speed().map(speed -> " at " + request.format(Measure.SPEED, speed))
                        .orElse("");
    }

    static Optional<Double> boxed(OptionalDouble value) {
        return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
    }
}
