package org.pumpbench.energy;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.state.PumpState;

/**
 * One kind of machine in a plant, and how many of it there are.
 *
 * @param assumedEfficiency for curves that have none
 */
record Source(PumpState state, int count, Optional<Double> assumedEfficiency) {
    /** The machine in question, which the inputs may trim and scale. */
    static Source first(MachineData machine, Request request) throws AnalysisException {
        Optional<Performance> full = machine.fullCurves();
        PumpState state = new PumpState(
                machine,
                new PumpState.Wanted(
                        request.find(EnergyInputs.IMPELLER),
                        scaledTo(request, EnergyInputs.RUN_SPEED, full.map(Performance::speed), "speed"),
                        scaledTo(request, EnergyInputs.SIZE, full.map(Performance::diameter), "diameter")),
                request.units());
        if (state.start().diameter().isEmpty()) {
            request.ignore(EnergyInputs.IMPELLER, "the curves have no diameter to trim from");
        }
        return of(state, request.find(EnergyInputs.SERIES).orElse(request.get(EnergyInputs.PARALLEL)), request);
    }

    static Source of(PumpState state, int count, Request request) throws AnalysisException {
        return new Source(
                state,
                count,
                state.start().curve(Quantity.POWER).isEmpty()
                        ? request.find(EnergyInputs.EFFICIENCY)
                        : Optional.empty());
    }

    Member member(FluidState fluid) {
        return member(state.in(fluid));
    }

    Member member(Performance curves) {
        Curve head = curves.head();
        return new Member(
                state.machine().name(),
                assumedEfficiency
                        .filter(value -> curves.curve(Quantity.POWER).isEmpty())
                        .map(value -> curves.copy()
                                .curve(
                                        Quantity.EFFICIENCY,
                                        new Curve(
                                                0.75 * head.minFlow() + 0.25 * head.maxFlow(),
                                                head.maxFlow(),
                                                flow -> value))
                                .build())
                        .orElse(curves));
    }

    private static Optional<Double> scaledTo(
            Request request, Input<Double> input, Optional<OptionalDouble> own, String what) throws AnalysisException {
        if (request.isGiven(input) && own.filter(OptionalDouble::isEmpty).isPresent()) {
            throw AnalysisException.badInput(
                    input,
                    "The curves have no " + what + " to scale from. Give it in the editor, or with --" + what + ".");
        }
        return request.find(input);
    }
}
