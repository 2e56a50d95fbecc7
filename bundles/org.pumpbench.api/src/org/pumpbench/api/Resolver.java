package org.pumpbench.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pumpbench.snapshot.FluidSpec;

/**
 * Takes each value from the user, else from the model, else from an assumption, and remembers which. What the user gave
 * is the flags, laid over the saved case. It serves one run.
 */
public final class Resolver {
    private static final String ASSUMED = "assumed";

    private final Request request;
    private final DataTable.Builder table = DataTable.builder(
            "inputs",
            "Where each value comes from",
            List.of(
                    Column.text("key", "Flag"),
                    Column.text("label", "Input"),
                    Column.text("value", "Value"),
                    Column.text("source", "Source")));
    private final List<String> assumed = new ArrayList<>();

    /** For a run. */
    public Resolver(Request request) {
        this.request = request;
    }

    /** The value that is given, or else the model's, if there is either. */
    public Optional<Double> find(Input<? extends Number> input, Optional<Double> fromModel) throws AnalysisException {
        if (request.isGiven(input)) {
            return Optional.of(note(input, request.get(input).doubleValue(), "given"));
        }
        return fromModel.map(value -> note(input, value, "model"));
    }

    /** The same, or else an assumption. */
    public double take(Input<? extends Number> input, Optional<Double> fromModel, double otherwise)
            throws AnalysisException {
        return find(input, fromModel).orElseGet(() -> note(input, otherwise, ASSUMED));
    }

    /** The same for a dimension. One that the model has only from an earlier assumption is still one. */
    public double take(Input<? extends Number> input, MachineData machine, Dimension dimension, double otherwise)
            throws AnalysisException {
        Optional<Double> own = machine.dimension(dimension);
        return take(input, own.filter(value -> !machine.isAssumed(dimension)), own.orElse(otherwise));
    }

    /** The same for a value that cannot be assumed, and is asked for. */
    public double need(Input<Double> input, Optional<Double> fromModel) throws AnalysisException {
        Optional<Double> value = find(input, fromModel);
        return value.isPresent() ? value.get() : request.get(input);
    }

    /** A fluid of the model, with each field that is given laid over its own. */
    public FluidSpec fluid(FluidSpec fromModel, Map<FluidSpec.Field, Input<Double>> inputs) throws AnalysisException {
        FluidSpec fluid = fromModel;
        for (Map.Entry<FluidSpec.Field, Input<Double>> field : new TreeMap<>(inputs).entrySet()) {
            Optional<Double> value = find(field.getValue(), fluid.given(field.getKey()));
            if (request.isGiven(field.getValue())) {
                fluid = fluid.with(field.getKey(), value.orElseThrow());
            }
        }
        return fluid;
    }

    /** Records a value that comes from somewhere else, and returns it. */
    public double note(Input<?> input, double value, String source) {
        table.row(input.key(), input.term(), request.format(input.measure(), value), source);
        if (ASSUMED.equals(source)) {
            assumed.add(input.label() + " " + request.format(input.measure(), value));
        }
        return value;
    }

    /** Adds the table of sources, and a note of what was assumed. */
    public void report(Result.Builder result) {
        if (!assumed.isEmpty()) {
            result.add(Finding.info("Assumed: " + String.join("; ", assumed) + "."));
        }
        result.add(table.build());
    }
}
