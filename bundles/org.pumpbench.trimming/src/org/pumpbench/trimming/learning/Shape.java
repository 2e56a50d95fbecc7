package org.pumpbench.trimming.learning;

import java.util.OptionalDouble;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Solvers;

/**
 * What a head curve and its diameter tell of an impeller's proportions. It needs neither speed nor efficiency.
 *
 * @param flowNumber φ = Q80/(D² √(2g Hmax)), per eye and stage, where the head has fallen to 80 % of Hmax at Q80. It rises with the specific speed
 * @param headNumber ψ = 2g Hmax/u2² per stage, where speed and stages are known
 * @param stages as the model has them, or as the head suggests where that is far too high for them
 */
public record Shape(double flowNumber, OptionalDouble headNumber, int stages) {
    private static final double LEVEL = 0.8;

    /** No single impeller has a higher ψ. */
    private static final double MOST_HEAD_NUMBER = 1.5;

    private static final double USUAL_HEAD_NUMBER = 1.1;

    /** A curve that falls less than this share is extended as though it fell this much. */
    private static final double LEAST_FALL = 0.03;

    /** The shape of a set of curves that has a diameter. */
    public static Shape of(MachineData machine, Performance set) {
        double diameter = set.diameter().orElseThrow();
        double highest = Math.max(1e-9, set.head().peak().value());
        int stages = machine.stages();
        OptionalDouble headNumber = OptionalDouble.empty();
        if (set.speed().isPresent()) {
            double whole = 2
                    * Physics.G
                    * highest
                    / Math.pow(Math.PI * diameter * set.speed().getAsDouble(), 2);
            if (whole / stages <= MOST_HEAD_NUMBER) {
                headNumber = OptionalDouble.of(whole / stages);
            } else {
                stages = (int) Math.max(stages + 1, Math.min(1000, Math.round(whole / USUAL_HEAD_NUMBER)));
            }
        }
        double flow = flowAtShareOfHead(set.head(), LEVEL) / (machine.isDoubleSuction() ? 2 : 1);
        return new Shape(
                flow / (diameter * diameter * Math.sqrt(2 * Physics.G * highest / stages)), headNumber, stages);
    }

    /** Where the head has fallen to a share of its highest. A curve that ends sooner is extended as a parabola. */
    public static double flowAtShareOfHead(Curve head, double share) {
        CurvePoint peak = head.peak();
        double fall = peak.value() > 0 ? 1 - head.at(head.maxFlow()) / peak.value() : 0;
        return fall > 1 - share
                ? Solvers.root(flow -> head.at(flow) - share * peak.value(), peak.flow(), head.maxFlow())
                : head.maxFlow() * Math.sqrt((1 - share) / Math.max(LEAST_FALL, fall));
    }

    /** For a machine whose number of stages is not this one. */
    public Finding noteOnStages(MachineData machine) {
        return Finding.info(
                "The head is too high for %d stage%s at this diameter and speed, so the law assumes %d. Give the number of stages in the model."
                        .formatted(machine.stages(), machine.stages() == 1 ? "" : "s", stages));
    }
}
