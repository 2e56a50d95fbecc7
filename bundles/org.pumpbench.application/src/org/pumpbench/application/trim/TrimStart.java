package org.pumpbench.application.trim;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.trimming.learning.TestedPoint;
import org.pumpbench.trimming.solve.DefaultCutting;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;

/**
 * The impeller that is cut.
 *
 * @param state the pump at that diameter
 * @param basis its source curves, for the law
 */
record TrimStart(PumpState state, TrimBasis basis) {
    /** The known diameter that the inputs ask for, or else the selected one, or else the largest. */
    static TrimStart of(Request request, Result.Builder result) throws AnalysisException {
        MachineData machine = request.machine();
        Optional<Double> speed = request.find(TrimInputs.AT_SPEED);
        if (speed.isPresent()
                && !KnownSets.isSame(machine.speed(), speed.get())
                && machine.curves().stream().noneMatch(set -> KnownSets.isSame(set.speed(), speed.get()))) {
            throw absent(request, TrimInputs.AT_SPEED, machine.curves().stream().map(Performance::speed));
        }
        PumpState.Builder builder = PumpState.builder(machine, request.units()).fullImpeller();
        speed.ifPresent(builder::speed);
        PumpState largest = builder.build();
        TrimBasis all = largest.trimBasis()
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        largest.diameter().isEmpty()
                                ? "The curves of " + machine.name()
                                        + " have no impeller diameter. Give it in the editor (--diameter)."
                                : machine.name() + " has no curves but predicted ones, which are not trimmed again."));
        Optional<Double> from = request.find(TrimInputs.FROM)
                .or(() -> machine.selectedCurves()
                        .filter(set -> set.origin().isEvidence())
                        .flatMap(set -> set.diameter().stream().boxed().findFirst())
                        .filter(diameter ->
                                all.known().stream().anyMatch(set -> KnownSets.isSame(set.diameter(), diameter))));
        Optional<Performance> full = all.known().stream()
                .filter(set -> from.isEmpty() || KnownSets.isSame(set.diameter(), from.get()))
                .findFirst();
        if (full.isEmpty()) {
            throw absent(request, TrimInputs.FROM, all.known().stream().map(Performance::diameter));
        }
        addRemarks(request, largest, all, result);
        TrimBasis basis = new TrimBasis(
                all.machine(),
                full.get(),
                all.known().stream()
                        .filter(set -> set != full.get() && set.origin().isEvidence())
                        .toList());
        Optional<Double> efficiency = request.find(TrimInputs.EFFICIENCY);
        if (full.get().curve(Quantity.POWER).isPresent()) {
            request.ignore(TrimInputs.EFFICIENCY, "the curves have their own");
        }
        if (full.get() == all.full() && efficiency.isEmpty()) {
            return new TrimStart(largest, basis);
        }
        PumpState.Builder start = PumpState.builder(machine, request.units()).diameter(basis.diameter());
        largest.speed().ifPresent(start::speed);
        efficiency.ifPresent(start::assumingEfficiency);
        return new TrimStart(start.build(), basis);
    }

    /** A tested point is of the pump as it is. The law gets the point that it stands for on the source curves. */
    Request forLaw(Request request) throws AnalysisException {
        Optional<TestedPoint> point = TestedPoint.in(request.aside());
        if (point.isEmpty() || state.carry(basis.full()) == basis.full()) {
            return request;
        }
        Performance source = DefaultCutting.trimmer(basis, request.units())
                .predict(
                        Math.max(Trimmer.SMALLEST_RATIO, Math.min(1, point.get().diameter() / basis.diameter())));
        Curve asItIs = state.carry(source).head();
        double flow = point.get().flow() * source.head().maxFlow() / asItIs.maxFlow();
        Map<String, String> inputs = new HashMap<>(request.aside().given());
        inputs.putAll(new TestedPoint(
                        point.get().diameter(),
                        flow,
                        point.get().head()
                                * source.head().at(flow)
                                / Math.max(1e-9, asItIs.at(point.get().flow())))
                .asInputs());
        return request.withInputs(inputs);
    }

    private static void addRemarks(Request request, PumpState largest, TrimBasis all, Result.Builder result)
            throws AnalysisException {
        MachineData machine = request.machine();
        long given = machine.curves().stream()
                .filter(set -> set.origin().isEvidence()
                        && set.speed().equals(largest.source().speed()))
                .count();
        if (given > all.known().size()) {
            result.add(
                    Finding.info(
                            "Of the curves at this speed, those without a diameter are not used. Of two with one diameter, the selected or else the measured ones are."));
        }
        if (!request.isGiven(TrimInputs.AT_SPEED) && KnownSets.speeds(machine).size() > 1) {
            largest.source()
                    .speed()
                    .ifPresent(speed -> result.add(Finding.info("The curves at " + request.format(Measure.SPEED, speed)
                            + " are used, and not those at other speeds (--at-speed).")));
        }
    }

    private static AnalysisException absent(Request request, Input<Double> input, Stream<OptionalDouble> known)
            throws AnalysisException {
        String list = known.flatMapToDouble(OptionalDouble::stream)
                .distinct()
                .mapToObj(value -> request.format(input.measure(), value))
                .collect(Collectors.joining(", "));
        return AnalysisException.badInput(
                input,
                "There are no curves at " + request.format(input.measure(), request.get(input))
                        + (list.isEmpty() ? "." : ", only at " + list + "."));
    }
}
