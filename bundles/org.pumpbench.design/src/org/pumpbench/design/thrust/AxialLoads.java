package org.pumpbench.design.thrust;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.pump.loads.BackVanes;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.pump.loads.HoleLosses;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.units.UnitSystem;

/**
 * The axial thrust of a pump as the thrust analysis has it by default, for the bearings.
 *
 * @param present against flow, with the balancing that the pump has
 * @param plain against flow, without relief
 * @param relieved with the pump's own holes and back seal as worn as they are, or else with the proposed ones
 * @param stages against flow, the force of each impeller as it is, with its sign
 * @param drilled whether the pump has that relief
 * @param efficiencyLoss what the relief costs at the best point
 */
public record AxialLoads(
        Curve present,
        Curve plain,
        Curve relieved,
        List<Curve> stages,
        boolean drilled,
        double efficiencyLoss,
        List<Finding> findings) {
    /**
     * Of a single-suction pump, from shut-off to the end of its working range. Both thrusts include the force on the shaft end.
     *
     * @param suction the gauge pressure at the inlet
     */
    public static AxialLoads of(MachineData pump, double suction, UnitSystem units) throws AnalysisException {
        Sources sources = new Sources(
                Request.of(List.of(pump.copy().suctionPressure(suction).build()), Map.of())
                        .inUnits(units));
        if (BalanceSeals.isNamed(pump)) {
            sources.leaveAside(ThrustInputs.OF_HOLES, "the pump has no holes");
        }
        Study study = Study.of(sources);
        Result.Builder remarks = Result.builder();
        sources.report(remarks);
        Relief relief = study.exists() ? study.present() : study.subject();
        return new AxialLoads(
                present(study),
                new Curve(
                        0,
                        study.to(),
                        flow -> study.plain().at(flow) + study.balance().shaftEnd()),
                new Curve(0, study.to(), flow -> study.balance().at(relief, flow)),
                stages(study),
                isDrilled(study),
                new HoleLosses(study.pump().ns(), relief).efficiencyLoss(),
                remarks.build().findings());
    }

    /** The greatest size of a thrust, whichever way it points. */
    public static double largest(Curve thrust) {
        return thrust.sample(13).stream()
                .mapToDouble(point -> Math.abs(point.value()))
                .max()
                .orElseThrow();
    }

    /** Relief holes take away most of what a stage's own head would add. */
    private static List<Curve> stages(Study study) {
        int count = study.pump().stages();
        Curve whole = present(study);
        return IntStream.range(0, count)
                .mapToObj(index -> new Curve(
                        0,
                        study.to(),
                        flow -> stack(study)
                                .map(stack -> stack.stage(index, flow))
                                .orElseGet(() -> whole.at(flow) / count
                                        + (isDrilled(study) ? 0 : study.beyondTheMean(index, flow)))))
                .toList();
    }

    private static Optional<StackThrust> stack(Study study) {
        return BalanceSeals.of(study.operation().state().machine(), true).map(seals -> new StackThrust(study, seals));
    }

    /** Of several ways that a pump has, only one counts: its drum or its opposed impellers, else its holes, else its vanes. */
    static Curve present(Study study) {
        if (stack(study).isPresent()) {
            return stack(study).get().left();
        }
        Optional<BackVanes> vanes =
                BackVanes.of(study.operation().state().machine(), study.pump().diameter());
        return new Curve(
                0,
                study.to(),
                flow -> isDrilled(study)
                        ? study.balance().at(study.present(), flow)
                        : VaneStudy.thrust(study, vanes, flow));
    }

    private static boolean isDrilled(Study study) {
        return study.exists()
                && study.checked().holes() > 0
                && study.operation()
                                .state()
                                .machine()
                                .geometry()
                                .reliefHoles()
                                .count()
                                .orElse(0)
                        > 0;
    }
}
