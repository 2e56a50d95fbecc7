package org.pumpbench.api;

import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;

/** The values of an input that a user can mean, in SI. One outside them is most likely a slip, such as another unit. */
public record Plausible(double least, double most) {
    /** For a number that may have any size, such as a coefficient or a sum of money. */
    public static final Plausible ANY = new Plausible(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Between two numbers in a unit of a measure, such as {@code of(5, 500, Measure.LENGTH, "mm")}. */
    public static Plausible of(double least, double most, Measure measure, String unit) {
        Unit known =
                measure.unit(unit).orElseThrow(() -> new IllegalArgumentException(unit + " is no unit of " + measure));
        return new Plausible(known.toSi(least), known.toSi(most));
    }

    /** Whether a value is within it, ends included. */
    public boolean holds(double value) {
        return value >= least && value <= most;
    }
}
