package org.pumpbench.design.prediction;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Plausible;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.flow.BladeCourse;
import org.pumpbench.pump.flow.BladeFlow;
import org.pumpbench.pump.flow.FlowSpread;
import org.pumpbench.pump.flow.ImpellerFlow;
import org.pumpbench.pump.flow.WantedLoading;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.pump.losses.Channel;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The flow through the impeller of the pump as it is, and the blade for a loading that the user asks for. */
public final class FlowAnalysis implements Analysis {
    static final Input<Double> FLOW = Input.number("flow", "At flow", Measure.FLOW)
            .positive()
            .ifAbsent("the duty's")
            .help("The flow that the pump delivers.")
            .term("Flow")
            .plausible(Usual.PUMP_FLOW);
    static final Input<List<Double>> LOADING = Input.numbers("loading", "Wanted loading", Measure.NUMBER)
            .positive()
            .plausible(new Plausible(0.05, 3))
            .group("Design")
            .help(
                    "Three loadings, such as 0.9; 1; 1, at a quarter, a half and three quarters of the blade. The blade that has them, at the same head, is shown and offered.");
    private static final Input<String> SPREAD = Input.choice(
                    "spread",
                    "Hub to shroud",
                    List.of(
                            new Input.Choice("evened", "Solved, then evened"),
                            new Input.Choice("potential", "Solved all the way"),
                            new Input.Choice("even", "Even")))
            .byDefault("evened")
            .group("Method")
            .term("Flow from hub to shroud")
            .help(
                    "The potential flow is faster at the shroud. By default it holds up to the leading edge, and the blades even it out.");
    private static final Input<Boolean> FINE =
            Input.flag("fine", "Fine grid").group("Method").help("Solves on a grid that is twice as fine.");

    /** A loading this near to the wanted one is that. */
    private static final double NEAR = 0.05;

    @Override
    public List<Input<?>> inputs() {
        return Stream.<List<? extends Input<?>>>of(
                        List.of(FLOW, PredictInputs.SPEED), PredictInputs.WHAT_IF, List.of(LOADING, SPREAD, FINE))
                .<Input<?>>flatMap(List::stream)
                .toList();
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        MachineData pump = PredictInputs.changed(request);
        double speed = PredictAnalysis.speed(request, request.machine());
        PredictedPump prediction = PredictedPump.of(pump, speed, request.units());
        Optional<Double> duty = pump.duty().map(Duty::flow);
        double flow = request.find(FLOW).or(() -> duty).orElse(prediction.bestFlow());
        Result.Builder result = Result.builder();
        if (request.find(LOADING).isPresent()) {
            pump = withLoading(prediction, flow, request, result);
            prediction = PredictedPump.of(pump, speed, request.units());
        }
        boolean same = Baseline.isSame(request.machine(), pump);
        MachineData marked = same || pump.curves().isEmpty()
                ? pump
                : PredictAnalysis.marked(request.machine(), pump, request.units());
        PumpState state =
                PumpState.builder(marked, request.units()).speed(speed).build();
        result.about(state.derivation());
        if (request.find(FLOW).isEmpty() && pump.duty().isEmpty()) {
            result.add(Finding.info("The pump has no duty, so this is the best flow that its geometry gives."));
        }
        if (!same) {
            result.add(ModelEdit.update("Apply", marked)
                    .taking(Stream.concat(PredictInputs.WHAT_IF.stream(), Stream.of(LOADING))
                            .toList()));
        }
        new FlowReport(
                        state,
                        prediction,
                        solve(prediction.stage().model().channel(), state, request),
                        flow,
                        request,
                        result)
                .add();
        return result.build();
    }

    private static ImpellerFlow solve(Channel channel, PumpState state, Request request) throws AnalysisException {
        FlowSpread spread = FlowSpread.EVENED;
        if (channel.shape().sizes().isCurved()) {
            spread = FlowSpread.valueOf(request.get(SPREAD).toUpperCase(Locale.ROOT));
        } else {
            request.ignore(SPREAD, "a straight impeller has one stream surface");
        }
        double trim = state.diameter().orElse(Double.POSITIVE_INFINITY);
        try {
            return spread == FlowSpread.EVENED
                            && !request.get(FINE)
                            && trim >= 0.999 * channel.outlet().diameter()
                    ? channel.flow()
                    : ImpellerFlow.of(channel.shape(), request.get(FINE) ? 2 : 1, spread, trim);
        } catch (ImpellerShape.Impossible impossible) {
            throw AnalysisException.noSolution(state.machine().name() + ": " + impossible.getMessage());
        }
    }

    private static MachineData withLoading(
            PredictedPump prediction, double flow, Request request, Result.Builder result) throws AnalysisException {
        double[] wanted =
                request.get(LOADING).stream().mapToDouble(Double::doubleValue).toArray();
        if (wanted.length != BladeCourse.PLACES.size()) {
            throw AnalysisException.badInput(
                    LOADING, "Give three loadings: at a quarter, a half and three quarters of the blade.");
        }
        Channel channel = prediction.stage().model().channel();
        double inner = prediction.throughBlades(flow);
        double speed = prediction.stage().model().speed();
        Map<Dimension, Double> found = BladeCourse.withLoading(
                        channel.shape(), WantedLoading.of(channel.flow().middle(), wanted, inner, speed), false)
                .orElseThrow();
        MachineData changed = BladeCourse.with(channel.shape().sizes().machine(), found);
        BladeFlow middle = PredictedPump.prepare(changed, speed, request.units())
                .channel()
                .flow()
                .middle();
        double[] reached = BladeCourse.PLACES.stream()
                .mapToDouble(share -> middle.station(share).loading(inner, speed))
                .toArray();
        if (IntStream.range(0, wanted.length).anyMatch(index -> Math.abs(reached[index] - wanted[index]) > NEAR)) {
            result.add(Finding.warning(
                    "No sound blade in this channel has this loading at the same head. The nearest, which is shown, has "
                            + DoubleStream.of(reached)
                                    .mapToObj(value -> Numbers.fixed(value, 2))
                                    .collect(Collectors.joining("; "))
                            + ". More blades bear less each."));
        }
        result.add(Value.number(
                                "wrap",
                                "Wrap for this loading",
                                Measure.ANGLE,
                                found.getOrDefault(Dimension.WRAP_ANGLE, 0.0))
                        .basis("Solved, with the bends of the blade"))
                .add(Value.number(
                                "beta2",
                                "Outlet β2 for this loading",
                                Measure.ANGLE,
                                found.getOrDefault(Dimension.OUTLET_ANGLE, 0.0))
                        .basis("Solved, so that Euler's head stays as it is"));
        return changed;
    }
}
