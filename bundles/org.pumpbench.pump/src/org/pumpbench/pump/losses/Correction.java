package org.pumpbench.pump.losses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.units.UnitSystem;

/**
 * What makes the loss model give a typical pump the head that it was sized for, and the efficiency that real pumps have.
 * It is found on the six-blade pump that sizing gives for the same best point.
 *
 * @param head a factor
 * @param power a further loss that does not change with the flow, as a share of the blades' power at the matched flow
 * @param standIn whether such a pump could not be built, so that it was found on a slower one
 */
public record Correction(double head, double power, boolean standIn) {
    public static final Correction NONE = new Correction(1, 0, false);
    /** The steps in ln nq, ln Q and ln n of the grid on which it is kept. */
    private static final double[] STEPS = {0.15, 0.5, 0.7};

    private static final Map<List<Integer>, Correction> KNOWN = new ConcurrentHashMap<>();

    /** Between the nodes of the grid, so that it is quick and has no jumps. */
    public static Correction at(Rating rating, int eyes) {
        double[] place = {
            Math.log(Math.max(6, Math.min(80, rating.nq()))) / STEPS[0],
            Math.log(Math.max(0.001, Math.min(2, rating.flow()))) / STEPS[1],
            Math.log(rating.speed()) / STEPS[2]
        };
        double head = 0;
        double power = 0;
        boolean standIn = false;
        for (int corner = 0; corner < 8; corner++) {
            List<Integer> node = new ArrayList<>();
            double weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                node.add((int) Math.floor(place[axis]) + (corner >> axis & 1));
                weight *= 1 - Math.abs(place[axis] - node.get(axis));
            }
            node.add(eyes);
            Correction known = KNOWN.computeIfAbsent(node, Correction::solve);
            head += weight * known.head;
            power += weight * known.power;
            standIn |= known.standIn;
        }
        return new Correction(head, power, standIn);
    }

    private static Correction solve(List<Integer> node) {
        Rating rating = new Rating(Math.exp(STEPS[1] * node.get(1)), 1, Math.exp(STEPS[2] * node.get(2)))
                .atNq(Math.exp(STEPS[0] * node.get(0)));
        try {
            MachineData typical = RadialDesign.typical(rating);
            MeanLine model = new MeanLine(
                    Channel.of(ImpellerShape.of(typical, UnitSystem.METRIC)),
                    Collector.of(Volute.of(typical, UnitSystem.METRIC)),
                    rating.speed());
            double head = rating.head() / model.at(rating.flow()).head();
            double power =
                    Physics.WATER_DENSITY * Physics.G * rating.flow() * rating.head() / rating.efficiency(node.get(3));
            return new Correction(
                    head,
                    (power - new Stage(model, new Correction(head, 0, false), 1).power(rating.flow()))
                            / (head * model.matched().power()),
                    false);
        } catch (AnalysisException | ImpellerShape.Impossible noSuchPump) {
            // Too small and too fast for blades of 3 mm, so a slower one stands in.
            Correction slower =
                    node.get(2) > 0 ? solve(List.of(node.get(0), node.get(1), node.get(2) - 1, node.get(3))) : NONE;
            return new Correction(slower.head, slower.power, true);
        }
    }
}
