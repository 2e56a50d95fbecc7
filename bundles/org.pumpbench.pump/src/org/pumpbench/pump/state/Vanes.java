package org.pumpbench.pump.state;

import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.loads.BackVanes;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * The step after the seal rings: the power of back vanes, as far as the curves do not include it already.
 *
 * @param pump whose vanes a source may include
 * @param wanted the pump whose vanes are wanted
 */
record Vanes(MachineData pump, MachineData wanted, UnitSystem units) {
    void apply(Trail trail) {
        if (!has(pump) && !has(wanted)) {
            return;
        }
        Optional<Boolean> included = trail.includes().vanes();
        Performance curves = trail.curves();
        double outer = curves.diameter().orElse(Double.POSITIVE_INFINITY);
        if (has(pump) && included.isEmpty()) {
            trail.add(
                    Finding.warning(
                            pump.name()
                                    + " has back vanes, and their power is not counted: its curves do not say whether they were taken with them. Set \"Back vanes\" of the curves to with or without."));
        }
        Optional<BackVanes> had = BackVanes.of(pump, outer).filter(own -> included.orElse(true));
        Optional<BackVanes> now = BackVanes.of(wanted, outer);
        if (had.equals(now) && now.isPresent()) {
            trail.say(included.isPresent() ? "with back vanes" : "");
        } else if (curves.speed().isEmpty() || curves.curve(Quantity.POWER).isEmpty() || has(wanted) && now.isEmpty()) {
            trail.add(Finding.warning("The power of the back vanes of " + pump.name()
                    + " is not counted. It needs their diameter and height, and curves with a speed and a power."));
        } else if (!had.equals(now)) {
            double more = trail.includes().stages() * (power(now, curves) - power(had, curves));
            String words = "Back vanes " + (more < 0 ? "no longer take " : "take a further ")
                    + units.format(Measure.POWER, Math.abs(more)) + " at every flow.";
            trail.step(
                    "vanes",
                    now.isPresent() ? "with back vanes" : "without its back vanes",
                    words,
                    withMore(curves, more));
            trail.add(Finding.info(words + " That is our own estimate."));
        }
    }

    private static boolean has(MachineData machine) {
        return machine.dimension(Dimension.BACK_VANES_COUNT).orElse(0.0) > 0;
    }

    private static double power(Optional<BackVanes> vanes, Performance curves) {
        return vanes.map(known -> known.power(curves.fluid(), curves.speed().orElseThrow()))
                .orElse(0.0);
    }

    /** Curves that take more power at every flow. */
    static Performance withMore(Performance curves, double more) {
        Curve power = curves.curve(Quantity.POWER).orElseThrow();
        Performance.Builder changed = curves.withoutCurves()
                .origin(Origin.ESTIMATED)
                .curve(Quantity.HEAD, curves.head())
                .curve(Quantity.POWER, new Curve(power.minFlow(), power.maxFlow(), flow -> power.at(flow) + more));
        curves.curve(Quantity.NPSHR).ifPresent(npsh -> changed.curve(Quantity.NPSHR, npsh));
        return changed.build();
    }
}
