package org.pumpbench.application.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.state.PreferredRegion;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;

/** One pump of a range at one speed, in the liquid of the selection, with all the diameters that it may be cut to. */
public final class RangeMember {
    /** Gülich's limit, for a pump of which one diameter is known. */
    private static final double USUAL_TRIM = 0.2;
    /** Curves within this share of the rated speed are only offered at the rated speed. */
    private static final double NEAR_RATED = 0.1;

    private final Request request;
    private final PumpState state;
    private final Curve lowest;
    private final double leastRatio;

    private RangeMember(MachineData pump, Optional<Double> speed, FluidSpec liquid, Request request)
            throws AnalysisException {
        this.request = request;
        PumpState.Builder builder =
                PumpState.builder(pump, request.units()).fullImpeller().fluid(liquid);
        speed.ifPresent(builder::speed);
        state = builder.build();
        List<Performance> sets = KnownSets.family(pump, speed, 0, liquid.state());
        double known = sets.isEmpty()
                ? 1
                : sets.get(sets.size() - 1).diameter().orElse(1)
                        / sets.get(0).diameter().orElse(1);
        leastRatio = state.fullDiameter().isEmpty()
                ? 1
                : 1 - request.find(SelectInputs.MOST_TRIM).orElse(known < 0.99 ? Math.min(0.5, 1 - known) : USUAL_TRIM);
        boolean fromFull = known < leastRatio * 0.99 || known >= 0.99;
        double rest = leastRatio / (fromFull ? 1 : known);
        lowest = (fromFull ? full() : state.carry(sets.get(sets.size() - 1)))
                .head()
                .scaled(rest, rest * rest);
    }

    /** One for the rated speed, and one for each other speed that the pump has curves of. */
    public static List<RangeMember> of(MachineData pump, FluidSpec liquid, Request request) throws AnalysisException {
        Optional<Double> rated = boxed(pump.speed());
        List<OptionalDouble> families = KnownSets.speeds(pump);
        Optional<OptionalDouble> nearest = rated.flatMap(own -> families.stream()
                .filter(speed -> Math.abs(speed.orElse(own) / own - 1) <= NEAR_RATED)
                .min(Comparator.comparingDouble(speed -> Math.abs(speed.orElse(own) - own))));
        List<RangeMember> members = new ArrayList<>();
        if (rated.isPresent() || families.isEmpty()) {
            members.add(new RangeMember(pump, rated, liquid, request));
        }
        for (OptionalDouble speed : families) {
            if (!nearest.equals(Optional.of(speed))) {
                members.add(new RangeMember(pump, boxed(speed), liquid, request));
            }
        }
        return members;
    }

    public MachineData pump() {
        return state.machine();
    }

    /** With its largest impeller. */
    public PumpState state() {
        return state;
    }

    public Optional<Double> speed() {
        return state.speed();
    }

    /** The curves of the largest impeller. */
    public Performance full() {
        return state.curves();
    }

    /** About the head of the deepest cut, by the affinity laws from the nearest known diameter. It serves to sift and to draw. */
    Curve lowest() {
        return lowest;
    }

    /** The deepest cut's diameter over the largest. */
    public double leastRatio() {
        return leastRatio;
    }

    /** The flows between which it should run on some of its curves: the preferred region or, with no best point, 45 to 85 % of the curve. */
    public static List<Double> region(Performance curves) {
        Curve head = curves.head();
        Optional<PreferredRegion> best = PreferredRegion.of(curves);
        return List.of(
                Math.max(head.minFlow(), best.map(PreferredRegion::from).orElse(Field.USUAL_FROM * head.maxFlow())),
                Math.min(head.maxFlow(), best.map(PreferredRegion::to).orElse(Field.USUAL_TO * head.maxFlow())));
    }

    String label() {
        return pump().name()
                + speed().map(speed -> " at " + request.format(Measure.SPEED, speed))
                        .orElse("");
    }

    static Optional<Double> boxed(OptionalDouble value) {
        return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
    }
}
