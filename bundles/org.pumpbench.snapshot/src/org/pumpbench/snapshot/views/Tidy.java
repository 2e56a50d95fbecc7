package org.pumpbench.snapshot.views;

import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Rounds computed values in their metric unit, so that a file stays readable. */
public final class Tidy {
    private Tidy() {}

    /** To six digits. */
    public static double value(Measure measure, double si) {
        return rounded(measure, si, 6);
    }

    /** To the four digits that a workshop can hold. */
    public static double dimension(Measure measure, double si) {
        return rounded(measure, si, 4);
    }

    private static double rounded(Measure measure, double si, int digits) {
        Unit unit = UnitSystem.METRIC.unit(measure);
        return Double.isFinite(si) ? unit.toSi(Double.parseDouble(Numbers.rounded(unit.fromSi(si), digits))) : si;
    }
}
