package org.pumpbench.design.prediction;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.losses.MakersFit;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Finds the pumps of a model that have both a geometry and real curves, and says why it passes over the others. */
final class TestedPumps {
    private static final int POINTS = 9;

    /** In m²/s. A thicker liquid changes the curves, and the loss model is for water. */
    private static final double THIN = 5e-6;

    private TestedPumps() {}

    static List<MakersFit.Tested> of(Request request, Result.Builder result) {
        List<MakersFit.Tested> tested = new ArrayList<>();
        for (MachineData pump : request.machines()) {
            request.checkCancelled();
            try {
                tested.add(tested(pump, request.units(), result));
            } catch (AnalysisException unfit) {
                result.add(Finding.warning(pump.name() + " is left out. "
                        + String.valueOf(unfit.getMessage()).replace(pump.name() + ": ", "")));
            }
        }
        return tested;
    }

    private static MakersFit.Tested tested(MachineData pump, UnitSystem units, Result.Builder result)
            throws AnalysisException {
        if (pump.curves().stream().noneMatch(set -> set.origin().isEvidence())) {
            throw unfit("It has no measured curves.");
        }
        Performance set = PumpState.builder(pump, units).fullImpeller().build().source();
        double speed = set.speed().stream()
                .boxed()
                .findFirst()
                .or(() -> pump.speed().stream().boxed().findFirst())
                .orElseThrow(() -> unfit("Its curves have no speed."));
        MachineData then = Baseline.of(pump, set).orElse(pump);
        PredictedPump.Prepared geometry = PredictedPump.prepare(then, speed, units);
        double outer = geometry.channel().outlet().diameter();
        if (!set.origin().isEvidence() || Math.abs(set.diameter().orElse(outer) / outer - 1) > 0.005) {
            throw unfit("It has no measured curves at the outer diameter of its geometry, "
                    + units.format(Measure.LENGTH, outer) + ".");
        }
        if (set.fluid().viscosity() > THIN) {
            throw unfit("It was tested in a viscous liquid.");
        }
        if (set.origin() != Origin.MEASURED) {
            result.add(Finding.info(pump.name() + ": its curves are from a catalogue, and count as a test."));
        }
        if (new Sizes(then).holes() > 0) {
            result.add(
                    Finding.warning(
                            pump.name()
                                    + " has relief holes, whose losses become part of the fit. They then count twice in a prediction for a pump with holes."));
        }
        if (Housings.throatArea(then).isEmpty()) {
            result.add(Finding.warning(pump.name() + ": its " + Housings.name(then)
                    + " is assumed to suit the impeller. Give the real one."));
        }
        int stages = pump.part(set)
                .flatMap(part -> part.number("stages"))
                .map(Double::intValue)
                .orElse(pump.stages());
        double eyes = pump.isDoubleSuction() ? 2 : 1;
        Curve head = set.head().scaled(1 / eyes, 1.0 / stages);
        MakersFit.Tested tested = new MakersFit.Tested(
                geometry,
                head.sample(POINTS),
                set.curve(Quantity.POWER)
                        .map(power -> power.scaled(1 / eyes, Physics.WATER_DENSITY / set.density() / eyes / stages)
                                .sample(POINTS))
                        .orElse(List.of()),
                set.bestEfficiency()
                        .map(best -> best.head() / stages)
                        .orElse(head.at(0.25 * head.minFlow() + 0.75 * head.maxFlow())));
        tested.headMisses(LossModels.standard());
        return tested;
    }

    private static AnalysisException unfit(String why) {
        return new AnalysisException(AnalysisException.Kind.INCOMPLETE, why);
    }
}
