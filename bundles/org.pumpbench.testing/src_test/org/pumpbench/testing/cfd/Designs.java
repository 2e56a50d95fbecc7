package org.pumpbench.testing.cfd;

import java.util.Map;
import java.util.Set;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.pump.sizing.Brief;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.pump.sizing.Regressions;
import org.pumpbench.pump.sizing.SizedCurves;
import org.pumpbench.pump.sizing.TwoBladeDesign;
import org.pumpbench.pump.sizing.VoluteDesign;
import org.pumpbench.pump.sizing.VoluteMatch;
import org.pumpbench.units.UnitSystem;

/** Pumps as the sizing rules give them. */
final class Designs {
    private Designs() {}

    /** @param duty flow in m³/h, head in m and speed in rpm; with six blades if it names any, and else with two */
    static MachineData sized(Map<String, String> duty) throws AnalysisException {
        Rating rating = new Rating(
                Double.parseDouble(duty.get("flow")) / 3600,
                Double.parseDouble(duty.get("head")),
                Double.parseDouble(duty.get("speed")) / 60);
        try {
            if (duty.containsKey("blades")) {
                RadialDesign design = new RadialDesign(
                        new Brief(rating, 6, 1, Brief.USUAL_INCIDENCE, Set.of(), Map.of(), VoluteDesign.USUAL),
                        LossModels.standard(),
                        UnitSystem.METRIC);
                return whole(design.shape(), rating);
            }
            Regressions sizes = new Regressions(rating.flow(), rating.head(), rating.speed(), "linear", "flow", "both");
            return whole(TwoBladeDesign.shape(sizes, 1.075, Map.of(), UnitSystem.METRIC), rating);
        } catch (ImpellerShape.Impossible impossible) {
            throw new AssertionError(impossible);
        }
    }

    private static MachineData whole(ImpellerShape shape, Rating rating)
            throws AnalysisException, ImpellerShape.Impossible {
        MachineData pump = new VoluteMatch(shape, rating, VoluteDesign.USUAL, UnitSystem.METRIC)
                .volute(LossModels.standard())
                .sizes()
                .machine();
        return SizedCurves.add(
                pump, PredictedPump.of(pump, rating.speed(), UnitSystem.METRIC).curves());
    }
}
