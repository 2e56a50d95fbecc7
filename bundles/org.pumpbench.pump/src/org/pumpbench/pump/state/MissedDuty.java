package org.pumpbench.pump.state;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * A pump that gives less head than its duty asks for.
 *
 * @param words how much less, and what would mend it
 * @param cure the smallest change that does
 */
public record MissedDuty(String words, Optional<ModelEdit> cure) {
    /** A head that is lower than the duty's by more than this share misses it. */
    public static final double MISS = 0.005;

    /** A greater change than this is a new design. */
    private static final double MOST_CHANGE = 0.08;

    private static final double STEP = 0.5e-3;

    /** The curves of a changed machine. */
    public interface Curves {
        Performance of(MachineData machine) throws AnalysisException;
    }

    /** Empty where the duty is met, or the curves do not reach its flow. */
    public static Optional<MissedDuty> of(MachineData pump, Performance present, Curves changed, UnitSystem units) {
        Optional<Duty> wanted = pump.duty()
                .filter(duty -> present.head().covers(duty.flow())
                        && present.head().at(duty.flow()) < (1 - MISS) * duty.head());
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        Duty duty = wanted.get();
        double scale = pump.isFan() ? present.density() * Physics.G : 1;
        Measure measure = pump.lift().measure();
        String words = "The duty is missed: at " + units.format(Measure.FLOW, duty.flow()) + " it gives "
                + units.format(measure, scale * present.head().at(duty.flow())) + ", and not "
                + units.format(measure, scale * duty.head()) + ".";
        boolean cut = pump.geometry().trimmedTo().isPresent();
        DoubleFunction<MachineData> wider = size ->
                (cut ? pump.copy().trimmedTo(size) : pump.copy().dimension(Dimension.OUTER_DIAMETER, size)).build();
        Optional<Double> diameter = pump.geometry()
                .trimmedTo()
                .or(pump.geometry()::outerDiameter)
                .filter(own -> pump.selectedCurves().isEmpty())
                .flatMap(own -> least(own, STEP, wider, changed, duty));
        if (diameter.isPresent()) {
            return Optional.of(offer(
                    words,
                    "An impeller of " + units.format(Measure.LENGTH, diameter.get()),
                    wider.apply(diameter.get())));
        }
        DoubleFunction<MachineData> faster = speed -> atSpeed(pump, speed);
        return Optional.of(pump.speed().stream()
                .boxed()
                .findFirst()
                .flatMap(own -> least(own, 1 / 60.0, faster, changed, duty))
                .map(speed -> offer(words, "A speed of " + units.format(Measure.SPEED, speed), faster.apply(speed)))
                .orElse(new MissedDuty(words, Optional.empty())));
    }

    private static MissedDuty offer(String words, String change, MachineData pump) {
        return new MissedDuty(
                words + " " + change + " meets it.",
                Optional.of(ModelEdit.update("Restore the duty", pump).byButtonOnly()));
    }

    /** The curves keep the speed that they hold for. */
    private static MachineData atSpeed(MachineData pump, double speed) {
        return pump.copy()
                .change(part -> part.withChildren(
                        "curves",
                        part.children("curves").stream()
                                .map(set -> set.number("speed").isPresent()
                                        ? set
                                        : set.with("speed", pump.speed().orElseThrow()))
                                .toList()))
                .speed(speed)
                .build();
    }

    /** The least whole number of steps that meets the duty, by halving. */
    private static Optional<Double> least(
            double from, double step, DoubleFunction<MachineData> change, Curves curves, Duty duty) {
        IntPredicate meets = steps -> {
            try {
                return curves.of(change.apply(steps * step)).head().at(duty.flow()) >= duty.head();
            } catch (AnalysisException impossible) {
                return false;
            }
        };
        int low = (int) (from / step);
        int high = (int) Math.ceil((1 + MOST_CHANGE) * from / step);
        // The casing may have no room for the largest.
        while (high > low && !meets.test(high)) {
            high = low + (high - low) / 2;
        }
        if (high == low) {
            return Optional.empty();
        }
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (meets.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Optional.of(high * step);
    }
}
