package org.pumpbench.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pumpbench.snapshot.FluidSpec;

/**
 * Takes each value from the user, or else from the model, or else from an assumption, and records the source. The user's values
 * are the command-line flags, laid over the saved case. Make a new resolver for each run.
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

    /** Creates a resolver for one run of an analysis. */
    public Resolver(Request request) {
        this.request = request;
    }

    /** The value in SI that the user gave for an input, or else the model's value; empty if there is neither. */
    public Optional<Double> find(Input<? extends Number> input, Optional<Double> fromModel) throws AnalysisException {
        if (request.isGiven(input)) {
            return Optional.of(note(input, request.get(input).doubleValue(), "given"));
        }
        return fromModel.map(value -> note(input, value, "model"));
    }

    /** The value in SI that the user gave for an input, or else the model's value, or else {@code otherwise}, which is recorded as assumed. */
    public double take(Input<? extends Number> input, Optional<Double> fromModel, double otherwise)
            throws AnalysisException {
        return find(input, fromModel).orElseGet(() -> note(input, otherwise, ASSUMED));
    }

    /**
     * The value in SI that the user gave for an input, or else the machine's dimension, or else {@code otherwise} as an
     * assumption. A dimension that the model has only from an earlier assumption is used, but still recorded as assumed.
     */
    public double take(Input<? extends Number> input, MachineData machine, Dimension dimension, double otherwise)
            throws AnalysisException {
        Optional<Double> own = machine.dimension(dimension);
        return take(input, own.filter(value -> !machine.isAssumed(dimension)), own.orElse(otherwise));
    }

    /**
     * The value in SI that the user gave for an input, or else the model's value, or else the input's default. With none of
     * these, an {@link AnalysisException} asks the user for the value.
     */
    public double need(Input<Double> input, Optional<Double> fromModel) throws AnalysisException {
        Optional<Double> value = find(input, fromModel);
        return value.isPresent() ? value.get() : request.get(input);
    }

    /** A fluid of the model, in which each field that the user gave through one of these inputs replaces the model's value. */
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

    /** Records the value in SI of an input, with your own words for its source, and returns that value. */
    public double note(Input<?> input, double value, String source) {
        table.row(input.key(), input.term(), request.format(input.measure(), value), source);
        if (ASSUMED.equals(source)) {
            assumed.add(input.label() + " " + request.format(input.measure(), value));
        }
        return value;
    }

    /** Adds to a result the table that says where each value comes from, and a note of any assumed values. */
    public void report(Result.Builder result) {
        if (!assumed.isEmpty()) {
            result.add(Finding.info("Assumed: " + String.join("; ", assumed) + "."));
        }
        result.add(table.build());
    }
}
