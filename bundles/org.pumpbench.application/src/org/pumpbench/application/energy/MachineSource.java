package org.pumpbench.application.energy;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.PumpState;
import org.pumpbench.snapshot.FluidSpec;

/** One kind of machine in a plant, and how many of it there are. */
record MachineSource(PumpState state, int count) {
    /** The machine in question, which the inputs may trim and scale. */
    static MachineSource first(MachineData machine, FluidSpec fluid, Request request) throws AnalysisException {
        Optional<Performance> full = machine.fullCurves();
        PumpState.Builder builder = builder(machine, fluid, request);
        if (full.filter(set -> set.diameter().isEmpty()).isPresent()
                && machine.geometry().outerDiameter().isEmpty()) {
            request.ignore(EnergyInputs.IMPELLER, "the curves have no diameter to trim from");
        } else {
            request.find(EnergyInputs.IMPELLER).ifPresent(builder::diameter);
        }
        scaledTo(request, EnergyInputs.RUN_SPEED, full.map(Performance::speed), "speed")
                .ifPresent(builder::speed);
        scaledTo(request, EnergyInputs.SIZE, full.map(Performance::diameter), "diameter")
                .ifPresent(builder::size);
        return new MachineSource(
                builder.build(), request.find(EnergyInputs.SERIES).orElse(request.get(EnergyInputs.PARALLEL)));
    }

    /** One that runs with it, as the model has it. */
    static MachineSource other(MachineData machine, FluidSpec fluid, Request request) throws AnalysisException {
        return new MachineSource(builder(machine, fluid, request).build(), 1);
    }

    Member member(Performance curves) {
        return new Member(state.machine().name(), curves);
    }

    /** In its own fluid, or in another that it has been shown to run in. */
    Member member(FluidState fluid) {
        try {
            return member(fluid.equals(state.curves().fluid()) ? state.curves() : state.curvesIn(fluid));
        } catch (AnalysisException onlyOfAnotherDiameter) {
            throw new IllegalStateException(onlyOfAnotherDiameter);
        }
    }

    private static PumpState.Builder builder(MachineData machine, FluidSpec fluid, Request request)
            throws AnalysisException {
        PumpState.Builder builder = PumpState.builder(machine, request.units()).fluid(fluid);
        request.find(EnergyInputs.EFFICIENCY).ifPresent(builder::assumingEfficiency);
        return builder;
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
