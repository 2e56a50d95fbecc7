package org.pumpbench.thrust;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.state.Relief;
import org.pumpbench.units.Measure;

/**
 * One run of the thrust analysis, as far as all its reports share it.
 *
 * @param checked the design that was given; what was not is equal seals and the proposed holes
 * @param exists whether any of that design was given
 * @param from the start of the working range, which ends at {@code to}
 */
record Study(
        Request request,
        Balance balance,
        Designer designer,
        Relief checked,
        boolean exists,
        Designer.Proposal proposal,
        double worn,
        double balanceFlow,
        double from,
        double to) {
    static Study of(Sources sources) throws AnalysisException {
        Request request = sources.request();
        Operation pump = Operation.of(sources);
        Unrelieved plain = Unrelieved.of(pump, sources);
        Balance balance = Balance.of(plain, sources);
        MachineData base = dimensions(sources.machine(), plain);
        double clearance = sources.take(
                ThrustInputs.CLEARANCE,
                base.geometry().backSeal().clearance().isEmpty()
                                && base.geometry().frontSeal().clearance().isPresent()
                        ? Dimension.FRONT_SEAL_CLEARANCE
                        : Dimension.BACK_SEAL_CLEARANCE,
                Relief.usualClearance(plain.frontSeal()));
        sources.requireBelow(
                ThrustInputs.CLEARANCE, clearance, plain.frontSeal() / 10, "a tenth of the seal, that is a gap");
        double length = sources.take(
                ThrustInputs.SEAL_LENGTH, Dimension.BACK_SEAL_LENGTH, new Sizes(base).of(Dimension.BACK_SEAL_LENGTH));
        Optional<Integer> holes = request.find(ThrustInputs.HOLES)
                .or(() -> base.dimension(Dimension.RELIEF_HOLES_COUNT).map(Double::intValue));
        Optional<Double> drill =
                request.find(ThrustInputs.HOLE_DIAMETER).or(() -> base.dimension(Dimension.RELIEF_HOLES_DIAMETER));
        boolean exists = holes.isPresent()
                || drill.isPresent()
                || request.isGiven(ThrustInputs.BACK_SEAL)
                || base.dimension(Dimension.BACK_SEAL_DIAMETER).isPresent();
        double seal = exists
                ? sources.take(ThrustInputs.BACK_SEAL, Dimension.BACK_SEAL_DIAMETER, plain.frontSeal())
                : plain.frontSeal();
        sources.requireBelow(ThrustInputs.BACK_SEAL, seal, pump.diameter(), "the outer diameter");
        if (seal <= plain.sleeve()) {
            throw AnalysisException.badInput(
                    ThrustInputs.BACK_SEAL,
                    "The back seal of " + request.format(Measure.LENGTH, seal) + " must be larger than the sleeve of "
                            + request.format(Measure.LENGTH, plain.sleeve()) + ".");
        }
        sources.requireBelow(
                ThrustInputs.HOLE_DIAMETER,
                drill.orElse(0.0),
                (seal - plain.sleeve()) / 2,
                "the ring between sleeve and back seal");

        double balanceFlow = request.find(ThrustInputs.BALANCE_FLOW).orElse(pump.flow());
        double to = request.find(ThrustInputs.MAX_FLOW).orElse(1.2 * pump.flow());
        double from = request.find(ThrustInputs.MIN_FLOW).orElse(Math.min(0.6 * pump.flow(), to / 2));
        sources.requireBelow(ThrustInputs.MIN_FLOW, from, to, "the end of the working range");
        double reach = Math.max(1.5 * pump.flow(), 1.1 * pump.curves().head().maxFlow());
        sources.requireBelow(ThrustInputs.BALANCE_FLOW, balanceFlow, reach, "the reach of the curve");
        sources.requireBelow(ThrustInputs.MAX_FLOW, to, reach, "the reach of the curve");

        Designer designer =
                new Designer(balance, base, balanceFlow, request.get(ThrustInputs.TARGET), Stock.of(request));
        Relief given = new Relief(seal, holes.orElse(0), drill.orElse(0.0), clearance, length);
        Designer.Proposal proposal = designer.propose(given);
        Relief checked =
                given.withHoles(proposal.relief().holes(), proposal.relief().drill());
        if (exists) {
            int count = (int) sources.take(ThrustInputs.HOLES, Dimension.RELIEF_HOLES_COUNT, checked.holes());
            checked = given.withHoles(
                    count,
                    count == 0
                            ? 0
                            : sources.take(
                                    ThrustInputs.HOLE_DIAMETER,
                                    Dimension.RELIEF_HOLES_DIAMETER,
                                    designer.drillFor(
                                            given.withSeal(Math.max(
                                                    seal, proposal.relief().seal())),
                                            count)));
        }
        double worn = request.find(ThrustInputs.WORN)
                .or(base.geometry().backSeal()::wornClearance)
                .orElse(2 * clearance);
        if (worn < clearance) {
            throw AnalysisException.badInput(
                    ThrustInputs.WORN,
                    "The worn clearance must not be below the new one of " + request.format(Measure.LENGTH, clearance)
                            + ".");
        }
        return new Study(request, balance, designer, checked, exists, proposal, worn, balanceFlow, from, to);
    }

    Unrelieved plain() {
        return balance.plain();
    }

    Operation pump() {
        return plain().pump();
    }

    /** The design that the price and the bearing are about: the one that was given, or else the proposal. */
    Relief subject() {
        return exists ? checked : proposal.relief();
    }

    /** The thrust of a design over the working range. */
    Curve working(Balance with, Relief relief) {
        return new Curve(from, to, flow -> with.at(relief, flow));
    }

    String force(double newtons) {
        return request.format(Measure.FORCE, tidy(newtons));
    }

    String length(double metres) {
        return request.format(Measure.LENGTH, metres);
    }

    /** What is left of a solved balance is rounding. */
    static double tidy(double newtons) {
        return Math.abs(newtons) < 1e-6 ? 0 : newtons;
    }

    /** The pump with the seal, sleeve and eye that are in use. A trim stays out of its geometry. */
    private static MachineData dimensions(MachineData machine, Unrelieved plain) {
        return machine.copy()
                .dimension(
                        Dimension.OUTER_DIAMETER,
                        machine.geometry()
                                .outerDiameter()
                                .orElse(machine.fullCurves()
                                        .map(Performance::diameter)
                                        .orElse(OptionalDouble.empty())
                                        .orElse(plain.pump().diameter())))
                .dimension(Dimension.FRONT_SEAL_DIAMETER, plain.frontSeal())
                .dimension(Dimension.SLEEVE_DIAMETER, plain.sleeve())
                .dimension(Dimension.EYE_DIAMETER, plain.eye())
                .build();
    }
}
