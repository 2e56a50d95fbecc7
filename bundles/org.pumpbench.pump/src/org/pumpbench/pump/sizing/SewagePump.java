package org.pumpbench.pump.sizing;

import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.FreePassage;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.loads.ShaftDesign;

/**
 * A two-blade pump that can be made. It starts from the regressions, and opens up until its sphere passes.
 *
 * @param widthRatio b1/b2
 */
public record SewagePump(Regressions sizes, double widthRatio, Workshop workshop) {
    private static final int STEPS = 24;

    /** At this step the blades have the steepest inlet and the shortest wrap of the series pumps. Later steps only shorten the wrap, which opens them most. */
    private static final double AT_THE_EDGE = 5;

    /** Blades that are opened get as thin as this share of d2. */
    private static final double THIN = 0.045;

    /** The whole pump. Where no blades pass the sphere, it is the one that the regressions give. */
    public MachineData build() throws AnalysisException, ImpellerShape.Impossible {
        double sphere = workshop.casing().sphere();
        for (int step = 0; sphere > 0 && step <= STEPS; step++) {
            Optional<MachineData> opened = opened(step, sphere);
            if (opened.isPresent()) {
                return Workshop.withShaft(workshop.shaft(opened.get()));
            }
        }
        return withoutSphere();
    }

    /** The pump that it would be if no sphere had to pass. */
    public MachineData withoutSphere() throws AnalysisException, ImpellerShape.Impossible {
        MachineData impeller = impeller(0, 0);
        return Workshop.withShaft(workshop.shaft(workshop.passing(0).meeting(impeller, leavesTheRules(impeller))));
    }

    private Optional<MachineData> opened(int step, double sphere) {
        try {
            MachineData impeller = impeller(step, sphere);
            if (!passes(impeller, sphere)) {
                return Optional.empty();
            }
            MachineData pump = workshop.meeting(impeller, leavesTheRules(impeller));
            return passes(pump, sphere) ? Optional.of(pump) : Optional.empty();
        } catch (AnalysisException | ImpellerShape.Impossible noShape) {
            return Optional.empty();
        }
    }

    private boolean passes(MachineData pump, double sphere) throws ImpellerShape.Impossible {
        return FreePassage.lets(ImpellerShape.of(pump, workshop.casing().units()), sphere);
    }

    /** The published diameter holds for the published width and eye. With others, the loss model sets it. */
    private boolean leavesTheRules(MachineData impeller) {
        Sizes made = new Sizes(impeller);
        return Math.abs(made.of(Dimension.OUTLET_WIDTH) / sizes.width() - 1) > 0.03
                || Math.abs(made.of(Dimension.EYE_DIAMETER) / sizes.eye() - 1) > 0.03;
    }

    private MachineData impeller(int step, double sphere) throws ImpellerShape.Impossible {
        double opening = Math.min(1, step / AT_THE_EDGE);
        double inside = sphere * (1.1 + 0.3 * opening);
        double outer = workshop.fixed().getOrDefault(Dimension.OUTER_DIAMETER, sizes.outer());
        double torque = 1.2
                * Physics.WATER_DENSITY
                * Physics.G
                * sizes.flow()
                * sizes.head()
                / TwoBladeDesign.efficiency(sizes)
                / (2 * Math.PI * sizes.speed());
        Map<Dimension, Double> given = workshop.metal(
                ShaftDesign.forTorque(torque),
                outer,
                sizes.thickness() - opening * Math.max(0, sizes.thickness() - THIN * outer),
                0.025 * outer);
        double eye = given.computeIfAbsent(Dimension.EYE_DIAMETER, any -> Math.max(sizes.eye(), inside));
        given.putIfAbsent(
                Dimension.OUTLET_WIDTH,
                Math.max(
                        RoundFigures.nearest(Dimension.OUTLET_WIDTH, sizes.width()),
                        RoundFigures.up(Dimension.OUTLET_WIDTH, sphere / Math.min(1, widthRatio))));
        given.putIfAbsent(
                Dimension.INLET_DIAMETER,
                Math.max(sizes.inlet() * Math.min(1, eye / sizes.eye()), Math.min(1.1 * eye, inside)));
        given.putIfAbsent(Dimension.INLET_ANGLE, Math.toRadians(14 + 4 * opening));
        given.putIfAbsent(Dimension.WRAP_ANGLE, Math.toRadians(155 - 15 * step / AT_THE_EDGE));
        given.put(Dimension.HUB_HEIGHT, 0.0);
        return workshop.rounded(
                TwoBladeDesign.shape(sizes, widthRatio, given, workshop.casing().units())
                        .sizes()
                        .machine());
    }
}
