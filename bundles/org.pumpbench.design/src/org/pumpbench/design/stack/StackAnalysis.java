package org.pumpbench.design.stack;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.pump.state.StageCuts;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;

/** The stages of a multistage pump: the whole rotor in section, the pressure and the force at each stage, and their trims. */
public final class StackAnalysis implements Analysis {
    private static final Input<Double> FLOW = Input.number("flow", "At flow", Measure.FLOW)
            .range(0, Double.POSITIVE_INFINITY)
            .ifAbsent("the duty's")
            .help("The flow at which pressures and forces are given.")
            .term("Flow")
            .plausible(Usual.FLOW);

    private static final Input<List<Double>> DIAMETERS = Input.numbers(
                    "stage-diameters", "Trim stages to", Measure.LENGTH)
            .positive()
            .ifAbsent("as they are")
            .help(
                    "The diameters of the last stages, such as 200; 190 for the last two. The stages before them stay whole.")
            .term("Diameters of the last stages")
            .plausible(Usual.DIAMETER);

    /** A surplus of head below this share is not worth a cut. */
    private static final double SURPLUS = 0.005;

    private static final double STEP = 0.0005;
    private static final double DEEPEST = 0.2;

    @Override
    public List<Input<?>> inputs() {
        return List.of(FLOW, DIAMETERS);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        MachineData own = request.machine();
        if (own.isFan() || own.stages() == 1) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    own.name()
                            + " has one stage. Give the number of stages in its Properties, or size a pump with several.");
        }
        Result.Builder result = Result.builder();
        MachineData pump = request.isGiven(DIAMETERS) ? cut(own, request.get(DIAMETERS), request) : own;
        PumpState state = PumpState.of(pump, request.units());
        double flow = request.find(FLOW).orElse(state.derivation().flow());
        if (!state.curves().head().covers(flow)) {
            throw AnalysisException.badInput(
                    FLOW,
                    "The curve runs from "
                            + request.format(Measure.FLOW, state.curves().head().minFlow()) + " to "
                            + request.format(Measure.FLOW, state.curves().head().maxFlow()) + ".");
        }
        result.about(state.derivation());
        new StagesReport(state, flow, request, result).add();
        if (pump != own) {
            result.add(ModelEdit.update("Apply the trims", pump).taking(List.of(DIAMETERS)));
        } else {
            toTheDuty(state, request).ifPresent(edit -> result.add(edit.byButtonOnly()));
        }
        return result.build();
    }

    private static MachineData cut(MachineData pump, List<Double> diameters, Request request) throws AnalysisException {
        double full = PumpState.of(pump, request.units())
                .fullDiameter()
                .orElseThrow(() -> AnalysisException.badInput(DIAMETERS, "The curves have no diameter to trim from."));
        if (diameters.size() > pump.stages()
                || diameters.stream().anyMatch(diameter -> diameter > full * 1.0001 || diameter < full / 2)) {
            throw AnalysisException.badInput(
                    DIAMETERS,
                    "Give up to " + pump.stages() + " diameters, from " + request.format(Measure.LENGTH, full / 2)
                            + " to " + request.format(Measure.LENGTH, full) + ".");
        }
        Map<Integer, Double> cuts = new TreeMap<>();
        IntStream.range(0, diameters.size())
                .filter(index -> diameters.get(index) < full * 0.9999)
                .forEach(index -> cuts.put(pump.stages() - diameters.size() + index + 1, diameters.get(index)));
        return pump.copy().change(part -> StageCuts.into(part, cuts)).build();
    }

    /** All stages but the first are cut alike, to the least diameter that still meets the duty. */
    private static Optional<ModelEdit> toTheDuty(PumpState state, Request request) throws AnalysisException {
        MachineData pump = state.machine();
        Optional<Duty> duty =
                pump.duty().filter(known -> state.curves().head().at(known.flow()) > (1 + SURPLUS) * known.head());
        if (duty.isEmpty() || state.fullDiameter().isEmpty()) {
            return Optional.empty();
        }
        long over = (long) (state.diameter().orElseThrow() / STEP + 1e-6);
        long under = (long) ((1 - DEEPEST) * state.fullDiameter().get() / STEP) - 1;
        Optional<MachineData> best = Optional.empty();
        while (over - under > 1) {
            long middle = (over + under) / 2;
            MachineData tried = cut(
                    pump, Collections.nCopies(pump.stages() - 1, Tidy.value(Measure.LENGTH, middle * STEP)), request);
            if (PumpState.of(tried, request.units())
                            .curves()
                            .head()
                            .at(duty.get().flow())
                    >= duty.get().head()) {
                over = middle;
                best = Optional.of(tried);
            } else {
                under = middle;
            }
        }
        return best.filter(found -> !StageCuts.of(found).equals(StageCuts.of(pump)))
                .map(found -> ModelEdit.update("Trim to the duty", found));
    }
}
