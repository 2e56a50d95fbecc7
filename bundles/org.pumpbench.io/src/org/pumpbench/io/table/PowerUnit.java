package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;

/** Finds the unit of a power that has none, from the head and the efficiency beside it. */
final class PowerUnit {
    /** The power balance names a unit if it fits within this share. */
    private static final double FITS = 0.05;

    private PowerUnit() {}

    /** Rescales curves of power that were read as kW, all alike, and returns what to tell the user. */
    static String settle(List<PointCurve> curves) {
        List<Double> factors = new ArrayList<>();
        for (PointCurve curve : curves) {
            Performance set = Curves.snapshot((CurveSet) curve.eContainer());
            set.curve(Quantity.POWER)
                    .filter(derived -> set.isDerived(Quantity.POWER))
                    .ifPresent(derived -> Curves.points(curve).stream()
                            .filter(point -> derived.covers(point.flow()))
                            .forEach(point -> factors.add(derived.at(point.flow()) / point.value())));
        }
        Collections.sort(factors);
        double watts = factors.isEmpty() ? 0 : 1000 * factors.get(factors.size() / 2);
        Optional<Unit> shown = Measure.POWER.units().stream()
                .filter(unit -> Math.abs(unit.toSi(1) / watts - 1) < FITS)
                .min(Comparator.comparingDouble(unit -> Math.abs(unit.toSi(1) - watts)));
        shown.ifPresent(unit -> curves.forEach(curve ->
                curve.getPoints().forEach(point -> point.setValue(unit.toSi(point.getValue() / 1000)))));
        return "the power has no unit and was read as "
                + shown.map(unit -> unit + ", which head and efficiency bear out")
                        .orElse("kW") + ". If that is wrong, give it (--units).";
    }
}
