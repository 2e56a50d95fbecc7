package org.pumpbench.api;

import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;

/** The range of usual values of an input, in SI. A value outside the range is most likely a mistake, such as a wrong unit. */
public record Plausible(double least, double most) {
    /** The range without limits, for a number that may have any size, such as a coefficient or a sum of money. */
    public static final Plausible ANY = new Plausible(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Creates a range from two numbers in a named unit, such as {@code of(5, 500, Measure.LENGTH, "mm")}. */
    public static Plausible of(double least, double most, Measure measure, String unit) {
        Unit known =
                measure.unit(unit).orElseThrow(() -> new IllegalArgumentException(unit + " is no unit of " + measure));
        return new Plausible(known.toSi(least), known.toSi(most));
    }

    /** Whether a value in SI lies within this range, ends included. */
    public boolean holds(double value) {
        return value >= least && value <= most;
    }
}
