package org.pumpbench.pump.state;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The first step: it carries curves from the geometry that they hold for to the present one, by the loss model. */
final class GeometryChange {
    private final MachineData pump;
    private final UnitSystem units;
    private final Map<Double, PredictedPump> present = new HashMap<>();

    GeometryChange(MachineData pump, UnitSystem units) {
        this.pump = pump;
        this.units = units;
    }

    /** The geometry that a set is marked with, if that is not the present one. */
    Optional<MachineData> earlier(Performance set) throws AnalysisException {
        return Baseline.of(pump, set).filter(then -> !Baseline.isSame(then, pump));
    }

    /** The same curves for the present geometry. They keep their origin, by which a trimming law weighs them. */
    Performance carry(Performance set, MachineData then) throws AnalysisException {
        double speed = set.speed().orElseThrow();
        if (!present.containsKey(speed)) {
            present.put(speed, PredictedPump.of(pump, speed, units));
        }
        return present.get(speed).carry(set, PredictedPump.of(then, speed, units));
    }

    /** Which dimensions differ, and what that does to the head. */
    String describe(MachineData then, Performance before, Performance after) {
        List<String> changed = Baseline.differences(then, pump).stream()
                .map(dimension -> dimension.label().toLowerCase(Locale.ROOT))
                .toList();
        double flow = Math.min(Leakage.nominalFlow(before), after.head().maxFlow());
        double change = after.head().at(flow) - before.head().at(flow);
        return "The saved curves are of an earlier geometry ("
                + (changed.isEmpty()
                        ? then.isDoubleSuction() == pump.isDoubleSuction()
                                ? then.hasDiffuser() == pump.hasDiffuser() ? "loss model" : "casing"
                                : "number of eyes"
                        : String.join(", ", changed.subList(0, Math.min(3, changed.size()))))
                + (changed.size() > 3 ? " and more" : "")
                + "). This result follows the present one by the loss model, which gives "
                + units.format(Measure.HEAD, Math.abs(Math.round(100 * change) / 100.0))
                + (change < 0 ? " less" : " more") + " head at " + units.format(Measure.FLOW, flow) + ".";
    }
}
