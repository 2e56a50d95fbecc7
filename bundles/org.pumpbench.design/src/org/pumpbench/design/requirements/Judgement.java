package org.pumpbench.design.requirements;

import java.util.Optional;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * One limit beside the value that a pump has. Numbers are SI.
 *
 * @param atLeast whether the value must reach the limit, rather than stay below it
 * @param value empty where it cannot be found, which the note explains
 * @param beside what is added to the {@link #shortfall}: above 0 where something else that belongs to the requirement is missed, and below 0 for a tolerance
 * @param note what the user should know about the value, or empty text
 */
public record Judgement(
        String name,
        Measure measure,
        boolean atLeast,
        double limit,
        Optional<Double> value,
        Scatter scatter,
        double beside,
        String note) {
    /** Equal figures meet a limit, though their last bits may differ. */
    private static final double SAME = 1e-9;

    /** The error that a value has. */
    public enum Scatter {
        NONE,
        HEAD,
        RISE,
        POWER,
        EFFICIENCY,
        NPSH,
        SUCTION_SPEED,
        INDEX
    }

    public static Judgement atLeast(String name, Measure measure, double limit, double value) {
        return new Judgement(name, measure, true, limit, Optional.of(value), Scatter.NONE, 0, "");
    }

    public static Judgement atMost(String name, Measure measure, double limit, double value) {
        return new Judgement(name, measure, false, limit, Optional.of(value), Scatter.NONE, 0, "");
    }

    /** For a value that cannot be found. It counts as not met. */
    static Judgement unknown(String name, Measure measure, boolean atLeast, double limit, String reason) {
        return new Judgement(name, measure, atLeast, limit, Optional.empty(), Scatter.NONE, 0, reason);
    }

    public boolean isMet() {
        return shortfall() == 0;
    }

    /** How far it is missed, as a share of the limit; 0 if it is met. A share is held against one half, so that a small limit does not weigh more. */
    public double shortfall() {
        return Math.max(
                0,
                beside
                        + value.map(own -> {
                                    double lacking = atLeast ? limit - own : own - limit;
                                    double scale = measure == Measure.FRACTION
                                            ? 0.5
                                            : Math.max(Math.abs(limit), Math.abs(own));
                                    return lacking > SAME * scale ? lacking / scale : 0;
                                })
                                .orElse(1.0));
    }

    /** Such as "at most 30 kW". */
    public String bound(UnitSystem units) {
        return (atLeast ? "at least " : "at most ") + units.format(measure, limit);
    }

    /** Why it is not met, as a sentence. */
    public String complaint(UnitSystem units) {
        return (name
                        + value.map(own -> " is " + units.format(measure, own)
                                        + (noting(0, "").isMet() ? ". " : ", and must be " + bound(units) + ". "))
                                .orElse(" is not known. ")
                        + note)
                .strip();
    }

    Judgement with(Scatter error) {
        return new Judgement(name, measure, atLeast, limit, value, error, beside, note);
    }

    Judgement allowing(double tolerance) {
        return noting(-tolerance, note);
    }

    /** A value that is not known keeps its reason. */
    Judgement noting(double missed, String words) {
        return value.isEmpty() ? this : new Judgement(name, measure, atLeast, limit, value, scatter, missed, words);
    }
}
