package org.pumpbench.pump.state;

import java.util.OptionalDouble;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * One efficiency for all flows, for curves that have none. A trim lowers it by Gülich's rule.
 *
 * @param diameter that the efficiency holds for, if the curves have one
 */
public record AssumedEfficiency(double value, OptionalDouble diameter) {
    /** Adds it to curves without power. It starts at a quarter of their range, since the power would vanish at shut-off. */
    public Trail apply(Trail trail, MachineData machine, UnitSystem units) {
        Performance curves = trail.curves();
        if (curves.curve(Quantity.POWER).isEmpty()) {
            double ratio = curves.diameter().orElse(1)
                    / diameter.orElse(curves.diameter().orElse(1));
            double efficiency =
                    Math.max(value / 2, Math.min(1, value - EfficiencyRule.usualLoss(machine) * (1 - ratio)));
            Curve head = curves.head();
            String words = "The curves have no efficiency, so " + units.format(Measure.FRACTION, efficiency)
                    + " is assumed at every flow. A trim lowers it by Gülich's rule.";
            trail.step(
                    "efficiency",
                    "at an assumed efficiency of " + units.format(Measure.FRACTION, efficiency),
                    words,
                    curves.copy()
                            .curve(
                                    Quantity.EFFICIENCY,
                                    new Curve(
                                            0.75 * head.minFlow() + 0.25 * head.maxFlow(),
                                            head.maxFlow(),
                                            flow -> efficiency))
                            .build());
            trail.add(Finding.info(words));
        }
        return trail;
    }
}
