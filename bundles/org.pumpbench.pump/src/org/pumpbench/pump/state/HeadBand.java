package org.pumpbench.pump.state;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.liquid.ViscosityCorrection;
import org.pumpbench.hydraulics.liquid.ViscousMethod;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.snapshot.views.Rerated;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.UnitSystem;

/**
 * How far the real head may be from that of a pump as it is, as a share, and what that is made of. The parts add as squares.
 *
 * @param source the band of the saved curves; empty if they have none
 * @param steps what each later step adds, by a few words
 */
public record HeadBand(Optional<Double> source, Map<String, Double> steps) {
    /** Grade 2 of ISO 9906: for the instruments of a test, and for the tolerance of a catalogue. */
    private static final double MEASURED = 0.025;

    public static final double CATALOGUE = 0.05;

    /** Measured pumps follow the speed law more closely than this. A change of less than a tenth adds nothing. */
    private static final double SPEED = 0.02;

    /** Our own rule, for each unit of ln λ. No pair of scaled pumps has checked it. */
    private static final double SCALE = 0.1;

    /** Our own rule for the losses between stages, which are not counted. */
    private static final double STAGES = 0.02;

    /** Nine of ten measured points are this near to the multistage method, on a pump that is left out of its fit. */
    private static final double FITTED = 0.07;

    private static final Map<String, String> ESTIMATES = Map.of(
            "geometry",
            "Change of geometry",
            "filing",
            "Under-filing",
            "holes",
            "Relief holes",
            "wear",
            "Wear",
            "balancing",
            "Drum or bushes",
            "stack",
            "Trimmed stages");

    /** @param trim the band of the trimming law, m, where that has predicted the curves */
    public static HeadBand of(Derivation state, Performance saved, Optional<Curve> trim, UnitSystem units) {
        MachineData pump = state.machine();
        Optional<Rerated> rerated = pump.part(saved).flatMap(Rerated::of);
        boolean modelled = rerated.isEmpty() && !saved.origin().isEvidence();
        Map<String, Double> steps = new LinkedHashMap<>();
        Performance before = saved;
        for (Derivation.Change change : state.changes()) {
            Performance after = change.curves();
            double flow = Math.min(Leakage.nominalFlow(after), before.head().maxFlow());
            if (ESTIMATES.containsKey(change.step()) && !(modelled && "geometry".equals(change.step()))) {
                steps.put(
                        ESTIMATES.getOrDefault(change.step(), ""),
                        Math.abs(before.head().at(flow) / after.head().at(flow) - 1) / 2);
            } else if ("stages".equals(change.step())) {
                steps.put("Stages", STAGES);
            } else if ("speed".equals(change.step())) {
                steps.put(
                        "Speed",
                        Math.abs(after.speed().orElse(1) / before.speed().orElse(1) - 1) > 0.1 ? SPEED : 0);
                steps.put(
                        "Scale",
                        SCALE
                                * Math.abs(Math.log(after.diameter().orElse(1)
                                        / before.diameter().orElse(1))));
            } else if ("liquid".equals(change.step())) {
                steps.put("Viscosity", ofLiquid(pump, before, after));
            }
            before = after;
        }
        double flow = Leakage.nominalFlow(state.curves());
        trim.filter(band -> !modelled)
                .ifPresent(band ->
                        steps.put("Trim", band.at(flow) / state.curves().head().at(flow)));
        steps.values().removeIf(share -> share < 1e-4);
        return new HeadBand(
                modelled
                        ? ofTheModel(pump, state.curves(), units)
                        : rerated.map(Rerated::band)
                                .orElse(Optional.of(saved.origin() == Origin.MEASURED ? MEASURED : CATALOGUE)),
                steps);
    }

    /** All of it, if the source has a band. */
    public Optional<Double> share() {
        return source.map(own -> steps.values().stream().reduce(own, Math::hypot));
    }

    /** Nine of ten measured points of multistage pumps lie less than this below HI's head, as a share of the highest head. */
    static double ofHiOnMultistage(double parameter) {
        return parameter < 6 ? 0.06 : parameter < 12 ? 0.17 : 0.28;
    }

    private static double ofLiquid(MachineData pump, Performance before, Performance after) {
        if (KnownSets.isNear(before.fluid(), after.fluid()) || before.speed().isEmpty()) {
            return 0;
        }
        boolean thicker = after.fluid().viscosity() > before.fluid().viscosity();
        Performance thin = thicker ? before : after;
        FluidState thick = (thicker ? after : before).fluid();
        double flow = Leakage.nominalFlow(thin);
        ViscousChoice choice = ViscousChoice.of(pump, thick);
        ViscosityCorrection correction = ViscosityCorrection.of(
                        flow, thin.head().at(flow) / pump.stages(), thin.speed().orElseThrow(), thick.viscosity())
                .by(choice.method());
        double lost = 1 - correction.flowFactor() * correction.headFactor();
        if (choice.isTooKindFor(pump)) {
            return Math.min(3 * lost, ofHiOnMultistage(correction.parameter()));
        }
        return choice.method().equals(ViscousMethod.HI) ? lost / 2 : Math.min(lost, FITTED);
    }

    private static Optional<Double> ofTheModel(MachineData pump, Performance curves, UnitSystem units) {
        try {
            return curves.speed().isEmpty()
                    ? Optional.empty()
                    : PredictedPump.of(pump, curves.speed().getAsDouble(), units)
                            .trust()
                            .band();
        } catch (AnalysisException noGeometry) {
            return Optional.empty();
        }
    }
}
