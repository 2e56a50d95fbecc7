package org.pumpbench.application.state;

import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.pump.state.BestPoint;
import org.pumpbench.pump.state.MissedDuty;
import org.pumpbench.pump.state.ValuesAt;
import org.pumpbench.units.Measure;

/** The pump as it is, and how that came from its saved curves. */
public final class StateAnalysis implements Analysis {
    private static final Input<Double> FLOW = Input.number("flow", "At flow", Measure.FLOW)
            .range(0, Double.POSITIVE_INFINITY)
            .ifAbsent("the duty's")
            .help("The flow at which the curves are given as numbers.")
            .term("Flow")
            .plausible(Usual.FLOW);

    @Override
    public List<Input<?>> inputs() {
        return List.of(FLOW);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        PumpState state = PumpState.of(request);
        MachineData machine = state.machine();
        Derivation derivation = state.derivation();
        Performance curves = state.curves();
        double flow = request.find(FLOW).orElse(derivation.flow());
        boolean atDuty = machine.duty().filter(duty -> duty.flow() == flow).isPresent();
        Result.Builder result = Result.builder().about(derivation);
        result.add(Value.number("flow", "At", Measure.FLOW, flow)
                .term("Flow")
                .basis(
                        request.isGiven(FLOW)
                                ? "Given"
                                : atDuty
                                        ? "The duty's"
                                        : curves.bestEfficiency().isPresent()
                                                ? "The best point's"
                                                : "The middle of the curve")
                .headline());
        ValuesAt.of(curves, flow, machine.lift(), Quantity.EFFICIENCY, Quantity.POWER, Quantity.NPSHR)
                .forEach(value -> result.add(
                        value.basis("From the curves after the last step").headline()));
        if (!curves.head().covers(flow)) {
            result.add(Finding.warning("The curve runs from "
                    + request.format(Measure.FLOW, curves.head().minFlow()) + " to "
                    + request.format(Measure.FLOW, curves.head().maxFlow()) + ", so there are no numbers at "
                    + request.format(Measure.FLOW, flow) + "."));
        }
        machine.duty()
                .filter(duty -> !curves.head().covers(duty.flow()))
                .ifPresent(duty -> result.add(Finding.warning("The curve does not reach the duty flow of "
                        + request.format(Measure.FLOW, duty.flow()) + ".")));
        MissedDuty.of(
                        machine,
                        curves,
                        changed -> PumpState.of(changed, request.units()).curves(),
                        request.units())
                .ifPresent(missed -> {
                    result.add(Finding.warning(missed.words()), missed.cure().map(Cure::making));
                    missed.cure().ifPresent(result::add);
                });
        addConditions(state, flow, request, result);
        return result.add(derivation.plot("Curves"))
                .add(derivation.table(flow))
                .add(BestPoint.table(machine, curves))
                .add(machine, curves)
                .build();
    }

    private static void addConditions(PumpState state, double flow, Request request, Result.Builder result) {
        state.diameter()
                .ifPresent(diameter -> result.add(Value.number("diameter", "Impeller", Measure.LENGTH, diameter)
                        .term("Impeller diameter")));
        state.speed().ifPresent(speed -> result.add(Value.number("speed", "Speed", Measure.SPEED, speed)));
        result.add(Value.number(
                        "stages", "Stages", Measure.NUMBER, state.machine().stages()))
                .add(Value.text("fluid", "Fluid", state.fluid().describe(request.units())));
        state.suctionPressure()
                .ifPresent(pressure -> result.add(
                        Value.number("suction_pressure", "Suction pressure, gauge", Measure.LIQUID_PRESSURE, pressure)
                                .basis(
                                        state.machine().suctionPressure().isPresent()
                                                ? "The pump's own"
                                                : "From the suction side of the system, at rest")));
        state.npshAvailable(flow)
                .ifPresent(head -> result.add(Value.number("npsh_available", "NPSH available", Measure.HEAD, head)
                        .basis("From the suction side of the system")));
    }
}
