package org.pumpbench.design.thrust;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.pump.sizing.RoundFigures;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;

/** The three ways to balance a pump of several stages, each new and worn. */
final class StackWays {
    /** The places of the working range at which a drum is checked. */
    static final int POINTS = 7;

    private static final double STEP = 0.001;

    private final Study study;
    private final Sources sources;
    private final Optional<Double> proposed;
    private final Optional<Way> drum;

    /**
     * @param thrust new, and then worn; so are the leakages and the curves
     * @param change gives a pump this way, in place of any other
     */
    record Way(
            String id,
            String label,
            List<Curve> thrust,
            List<Double> leakage,
            List<Performance> curves,
            Optional<StackThrust> stack,
            UnaryOperator<MachineData.Builder> change) {}

    StackWays(Study study, Sources sources) throws AnalysisException {
        this.study = study;
        this.sources = sources;
        proposed = largestDrum();
        Optional<Double> diameter = sources.given(DrumInputs.DRUM)
                .or(() -> sources.machine().dimension(Dimension.DRUM_DIAMETER))
                .or(this::proposed);
        if (diameter.isPresent()
                && (diameter.get() <= study.plain().sleeve()
                        || diameter.get() >= study.pump().diameter())) {
            throw AnalysisException.badInput(
                    DrumInputs.DRUM,
                    "The drum must lie between the sleeve of "
                            + study.length(study.plain().sleeve()) + " and the impeller of "
                            + study.length(study.pump().diameter()) + ".");
        }
        drum = diameter.isPresent() ? Optional.of(way(seals(diameter.get(), 0))) : Optional.empty();
    }

    Study study() {
        return study;
    }

    /** Of the diameter that is given, or else the pump's own, or else the proposed one. */
    Way drum() throws AnalysisException {
        return drum.orElseThrow(() -> AnalysisException.noSolution(
                "No drum leaves that much thrust over the whole working range. Ask for less, or narrow the range."));
    }

    Way opposed() throws AnalysisException {
        int count = sources.machine()
                .dimension(Dimension.OPPOSED_COUNT)
                .map(Double::intValue)
                .orElse(Math.floorDiv(study.pump().stages(), 2));
        return way(seals(study.plain().sleeve(), Math.min(count, study.pump().stages() - 1)));
    }

    List<Way> all() throws AnalysisException {
        Relief fresh = study.subject();
        List<Relief> states = List.of(fresh, fresh.withClearance(study.worn()));
        Way holes = new Way(
                "holes",
                "Relief holes",
                states.stream()
                        .map(relief ->
                                new Curve(0, study.to(), flow -> study.balance().at(relief, flow)))
                        .toList(),
                states.stream().map(study::leakage).toList(),
                List.of(
                        study.operation().with(fresh, fresh.clearance()),
                        study.operation().with(states.get(1), fresh.clearance())),
                Optional.empty(),
                UnaryOperator.identity());
        return Stream.concat(Stream.of(holes, opposed()), drum.stream()).toList();
    }

    Optional<Double> proposed() {
        return proposed;
    }

    /** The largest, in whole millimetres, that leaves the band of the impellers' thrust and the asked thrust, over the working range, new and worn. */
    private Optional<Double> largestDrum() {
        double target = sources.given(ThrustInputs.TARGET).orElse(0.0);
        for (long steps = (long) (0.95 * study.pump().diameter() / STEP);
                steps * STEP > study.plain().sleeve();
                steps--) {
            if (steps * STEP < 1.5 * study.plain().frontSeal()
                    && keepsItsSign(Tidy.value(Measure.LENGTH, steps * STEP), target)) {
                return Optional.of(Tidy.value(Measure.LENGTH, steps * STEP));
            }
        }
        return Optional.empty();
    }

    private boolean keepsItsSign(double diameter, double target) {
        StackThrust fresh = new StackThrust(study, seals(diameter, 0));
        return Stream.of(fresh, fresh.wornTo(worn(fresh.seals())))
                .allMatch(stack -> IntStream.range(0, POINTS)
                        .mapToDouble(point -> study.to() + (study.from() - study.to()) * point / (POINTS - 1))
                        .allMatch(flow -> stack.at(flow) >= Math.max(target, stack.doubt() * stack.impellers(flow))));
    }

    /** The pump's own gap and length hold for its own kind of balancing. */
    BalanceSeals seals(double diameter, int opposed) {
        MachineData pump = sources.machine();
        boolean own = hasOwn(opposed == 0);
        double clearance = sources.given(DrumInputs.DRUM_CLEARANCE)
                .or(() -> pump.dimension(Dimension.BALANCE_CLEARANCE).filter(any -> own))
                .orElse(RoundFigures.nearest(Dimension.BALANCE_CLEARANCE, SealRing.usualClearance(diameter)));
        double length = sources.given(DrumInputs.DRUM_LENGTH)
                .or(() -> pump.dimension(Dimension.BALANCE_LENGTH).filter(any -> own))
                .orElse(BalanceSeals.usualLength(diameter, opposed == 0));
        return new BalanceSeals(study.pump().stages(), opposed, new SealRing(diameter, clearance, length), clearance);
    }

    /** Gives a pump these seals when new, and takes its holes and its back vanes away. */
    UnaryOperator<MachineData.Builder> giving(BalanceSeals seals) {
        return pump -> BalanceSeals.without(pump)
                .change(part -> part.child("impeller").isEmpty()
                        ? part
                        : part.withChild(
                                "impeller",
                                impeller -> impeller.withChildren("reliefHoles", List.of())
                                        .withChildren("backSeal", List.of())
                                        .withChildren("backVanes", List.of())))
                .dimension(
                        seals.isDrum() ? Dimension.DRUM_DIAMETER : Dimension.OPPOSED_COUNT,
                        seals.isDrum() ? seals.ring().diameter() : seals.opposed())
                .dimension(Dimension.SLEEVE_DIAMETER, study.plain().sleeve())
                .dimension(Dimension.BALANCE_CLEARANCE, seals.newClearance())
                .dimension(Dimension.BALANCE_LENGTH, seals.ring().length());
    }

    /** Whether the pump has this kind of balancing. */
    private boolean hasOwn(boolean byDrum) {
        return BalanceSeals.of(sources.machine(), false)
                .filter(seals -> seals.isDrum() == byDrum)
                .isPresent();
    }

    private double worn(BalanceSeals seals) {
        return sources.machine()
                .dimension(Dimension.BALANCE_WORN_CLEARANCE)
                .filter(gap -> hasOwn(seals.isDrum()) && gap > seals.newClearance())
                .orElse(2 * seals.newClearance());
    }

    private Way way(BalanceSeals seals) throws AnalysisException {
        StackThrust fresh = new StackThrust(study, seals);
        List<StackThrust> states = List.of(fresh, fresh.wornTo(worn(seals)));
        UnaryOperator<MachineData.Builder> change = giving(seals);
        return new Way(
                seals.isDrum() ? "drum" : "opposed",
                seals.isDrum() ? "Drum" : "Opposed impellers",
                states.stream().map(StackThrust::left).toList(),
                states.stream()
                        .map(stack -> stack.seals().leakage(stack.running(study.flow())))
                        .toList(),
                List.of(
                        study.operation().with(change),
                        study.operation()
                                .with(pump ->
                                        change.apply(pump).dimension(Dimension.BALANCE_WORN_CLEARANCE, worn(seals)))),
                Optional.of(fresh),
                change);
    }
}
