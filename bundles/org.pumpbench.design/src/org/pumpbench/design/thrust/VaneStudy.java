package org.pumpbench.design.thrust;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.loads.BackVanes;
import org.pumpbench.pump.loads.NominalPoint;
import org.pumpbench.pump.sizing.RoundFigures;

/**
 * The back vanes of one run of the thrust analysis.
 *
 * @param own those that the pump has
 * @param checked those that the user has typed, or else the pump's own, or else the proposed ones
 * @param proposed those that leave the target, or come nearest to it
 */
record VaneStudy(Study study, Optional<BackVanes> own, BackVanes checked, BackVanes proposed, int count) {
    /** From this ratio of height to gap on, the liquid turns as fast as it ever does. */
    private static final int FULL = 4;

    static VaneStudy of(Study study, Sources sources) throws AnalysisException {
        double outer = study.pump().diameter();
        Optional<BackVanes> own = BackVanes.of(sources.machine(), outer);
        int count = (int) sources.take(
                ThrustInputs.VANES,
                sources.machine().dimension(Dimension.BACK_VANES_COUNT).filter(any -> any > 0),
                outer > 0.4 ? 8 : 6);
        double clearance = sources.take(
                ThrustInputs.VANE_CLEARANCE,
                Dimension.BACK_VANES_CLEARANCE,
                own.map(BackVanes::clearance)
                        .orElse(RoundFigures.up(Dimension.BACK_VANES_HEIGHT, Math.max(0.001, 0.004 * outer))));
        double height = study.request()
                .find(ThrustInputs.VANE_HEIGHT)
                .or(() -> own.map(BackVanes::height))
                .orElse(RoundFigures.up(Dimension.BACK_VANES_HEIGHT, Math.max(FULL * clearance, 0.02 * outer)));
        double most = Math.min(outer, Sizes.withOuter(sources.machine(), outer).of(Dimension.BACK_SHROUD_DIAMETER));
        BackVanes largest = new BackVanes(most, height, clearance);
        VaneStudy first = new VaneStudy(study, own, largest, largest, count);
        BackVanes proposed =
                largest.withDiameter(first.balancing(study.request().get(ThrustInputs.TARGET)));
        Optional<Double> typed = study.request().find(ThrustInputs.VANE_DIAMETER);
        if (typed.filter(diameter ->
                                diameter > most || diameter <= study.plain().sleeve())
                        .isPresent()
                && "vanes".equals(study.request().get(ThrustInputs.BALANCE))) {
            throw AnalysisException.badInput(
                    ThrustInputs.VANE_DIAMETER,
                    "The back vanes must end between the sleeve of "
                            + study.length(study.plain().sleeve()) + " and the rim of the back shroud at "
                            + study.length(most) + ".");
        }
        return new VaneStudy(
                study,
                own,
                largest.withDiameter(Math.min(
                        most, typed.or(() -> own.map(BackVanes::diameter)).orElse(proposed.diameter()))),
                proposed,
                count);
    }

    /** Whether it has so few blades that it is meant for solids. */
    static boolean isForSewage(MachineData pump) {
        return pump.geometry().blades().count().filter(blades -> blades <= 2).isPresent();
    }

    /** The thrust without holes, with these vanes if there are any, and with the force on the shaft end. */
    static double thrust(Study study, Optional<BackVanes> vanes, double flow) {
        NominalPoint pump = study.pump();
        return study.plain().at(flow)
                + study.balance().shaftEnd()
                - pump.stages()
                        * vanes.map(known -> known.relief(study.plain().sleeve(), pump.density(), pump.speed()))
                                .orElse(0.0);
    }

    double thrust(BackVanes vanes, double flow) {
        return thrust(study, Optional.of(vanes), flow);
    }

    /** Of all stages. */
    double power(BackVanes vanes) {
        return study.pump().stages()
                * vanes.power(study.pump().curves().fluid(), study.pump().speed());
    }

    /** The gauge pressure at the shaft seal. */
    double atTheSeal(BackVanes vanes, double flow) {
        double sleeve = study.plain().sleeve();
        return study.operation().suction()
                + study.plain().pressure(flow, sleeve)
                - vanes.drop(sleeve, study.pump().density(), study.pump().speed());
    }

    /** The pump with vanes. Its curves are marked as being without them, so that their power is added. */
    MachineData with(MachineData pump, BackVanes vanes) {
        MachineData.Builder ribbed = Sizes.withOuter(pump, study.pump().diameter())
                .machine()
                .copy()
                .dimension(Dimension.BACK_VANES_COUNT, count)
                .dimension(Dimension.BACK_VANES_DIAMETER, vanes.diameter())
                .dimension(Dimension.BACK_VANES_HEIGHT, vanes.height())
                .dimension(Dimension.BACK_VANES_CLEARANCE, vanes.clearance());
        Sizes sizes = new Sizes(ribbed.build());
        ribbed.dimension(
                Dimension.BACK_VANES_THICKNESS,
                RoundFigures.up(Dimension.BACK_VANES_THICKNESS, sizes.of(Dimension.BACK_VANES_THICKNESS)));
        if (own.isEmpty()) {
            ribbed.change(part -> part.withChildren(
                    "curves",
                    part.children("curves").stream()
                            .map(set -> set.with("backVanes", "without"))
                            .toList()));
        }
        return ribbed.build();
    }

    /** A round diameter, from a little beyond the sleeve up to that of the checked vanes. */
    private double balancing(double target) {
        DoubleUnaryOperator miss = diameter -> thrust(checked.withDiameter(diameter), study.balanceFlow()) - target;
        double least = Math.min(checked.diameter(), 1.5 * study.plain().sleeve());
        double exact = miss.applyAsDouble(least) <= 0
                ? least
                : miss.applyAsDouble(checked.diameter()) >= 0
                        ? checked.diameter()
                        : Solvers.root(miss, least, checked.diameter());
        return Math.min(checked.diameter(), RoundFigures.nearest(Dimension.BACK_VANES_DIAMETER, exact));
    }
}
