package org.pumpbench.design.thrust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;

/** The inputs of one run, as they are laid over its pump. */
final class Sources {
    private final Request request;
    private final MachineData machine;
    private final Resolver resolver;
    private final List<Finding> findings = new ArrayList<>();
    private List<Input<?>> aside = List.of();

    Sources(Request request) {
        this.request = request;
        this.resolver = new Resolver(request);
        this.machine = request.machines().stream()
                .findFirst()
                .orElse(MachineData.builder("Pump").build());
    }

    Request request() {
        return request;
    }

    /** One without curves or geometry where there is no model. */
    MachineData machine() {
        return machine;
    }

    /** Says that these inputs have no part in the result, so that nothing is noted as assumed for them. */
    void leaveAside(List<Input<?>> inputs, String reason) {
        aside = inputs;
        inputs.forEach(input -> request.ignore(input, reason));
    }

    /** Whether an input has a part in the result. */
    boolean isUsed(Input<?> input) {
        return !aside.contains(input);
    }

    /** The value of such an input, if it is given. It has been checked before the run. */
    Optional<Double> given(Input<Double> input) {
        try {
            return isUsed(input) ? request.find(input) : Optional.empty();
        } catch (AnalysisException checkedBefore) {
            throw new IllegalStateException(checkedBefore);
        }
    }

    private Resolver resolver(Input<?> input) {
        return aside.contains(input) ? new Resolver(request) : resolver;
    }

    double take(Input<? extends Number> input, Optional<Double> fromModel, double otherwise) throws AnalysisException {
        return resolver(input).take(input, fromModel, otherwise);
    }

    double take(Input<? extends Number> input, Dimension dimension, double otherwise) throws AnalysisException {
        return resolver(input).take(input, machine, dimension, otherwise);
    }

    Optional<Double> find(Input<Double> input, Dimension dimension) throws AnalysisException {
        return resolver.find(input, machine.dimension(dimension));
    }

    /** Whether neither the user nor the model gives a dimension as a fact. */
    boolean isAssumed(Input<?> input, Dimension dimension) {
        return !request.isGiven(input) && (machine.dimension(dimension).isEmpty() || machine.isAssumed(dimension));
    }

    /** For a value that cannot be assumed. */
    double need(Input<Double> input, Optional<Double> fromModel) throws AnalysisException {
        return resolver.need(input, fromModel);
    }

    double note(Input<?> input, double value, String source) {
        return resolver.note(input, value, source);
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    /** Two lists that belong together, as points. There are none if the second is not given. */
    List<CurvePoint> pairs(Input<List<Double>> first, Input<List<Double>> second) throws AnalysisException {
        if (!request.isGiven(second)) {
            return List.of();
        }
        List<Double> xs = request.get(first);
        List<Double> ys = request.get(second);
        if (xs.size() != ys.size()) {
            throw AnalysisException.badInput(
                    second,
                    "%s has %d values, but %s has %d.".formatted(second.label(), ys.size(), first.label(), xs.size()));
        }
        return IntStream.range(0, xs.size())
                .mapToObj(i -> new CurvePoint(xs.get(i), ys.get(i)))
                .toList();
    }

    /** A measured curve, if it is given. */
    Optional<Curve> curve(Input<List<Double>> first, Input<List<Double>> second, FitMethod method)
            throws AnalysisException {
        List<CurvePoint> points = pairs(first, second);
        if (!points.isEmpty() && !Fit.isPossible(points)) {
            throw AnalysisException.badInput(first, first.label() + " needs two different values or more.");
        }
        return points.isEmpty() ? Optional.empty() : Optional.of(new Fit(points, method).curve());
    }

    void requireBelow(Input<Double> input, double value, double limit, String what) throws AnalysisException {
        if (value >= limit) {
            throw AnalysisException.badInput(
                    input,
                    "%s of %s must be below %s of %s."
                            .formatted(
                                    input.label(),
                                    request.format(input.measure(), value),
                                    what,
                                    request.format(input.measure(), limit)));
        }
    }

    void report(Result.Builder result) {
        findings.forEach(result::add);
        resolver.report(result);
    }
}
