package org.pumpbench.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What one run of an analysis is given: a snapshot of the model, and the inputs. */
public final class Request {
    private final List<MachineData> machines;
    private final Map<String, String> inputs;
    private final UnitSystem units;
    private final BooleanSupplier cancelled;

    private Request(
            List<MachineData> machines, Map<String, String> inputs, UnitSystem units, BooleanSupplier cancelled) {
        this.machines = List.copyOf(machines);
        this.inputs = Map.copyOf(inputs);
        this.units = units;
        this.cancelled = cancelled;
    }

    /**
     * A request, as the product or a test makes it.
     *
     * @param inputs text by key, as on the command line
     */
    public static Request of(List<MachineData> machines, Map<String, String> inputs) {
        return new Request(machines, inputs, UnitSystem.METRIC, () -> false);
    }

    /** This request, with messages in other units. */
    public Request inUnits(UnitSystem displayUnits) {
        return new Request(machines, inputs, displayUnits, cancelled);
    }

    /** This request, with a way to learn that its result is no longer wanted. */
    public Request cancelledWhen(BooleanSupplier condition) {
        return new Request(machines, inputs, units, condition);
    }

    /** The machine of an analysis whose subject is {@code machine}. */
    public MachineData machine() throws AnalysisException {
        if (machines.isEmpty()) {
            throw new AnalysisException(AnalysisException.Kind.INCOMPLETE, "Select a pump or a fan.");
        }
        return machines.get(0);
    }

    /** All the machines of an analysis whose subject is {@code catalogue}. */
    public List<MachineData> machines() {
        return machines;
    }

    /** The value that was given, or else the default, if there is either. */
    public <T> Optional<T> find(Input<T> input) throws AnalysisException {
        return isGiven(input)
                ? Optional.of(input.parse(inputs.get(input.key()), UnitSystem.METRIC))
                : input.defaultValue();
    }

    /** The value that was given, or else the default. With neither, the user is asked for it. */
    public <T> T get(Input<T> input) throws AnalysisException {
        return find(input)
                .orElseThrow(() ->
                        new AnalysisException(AnalysisException.Kind.INCOMPLETE, input, input.label() + " is needed."));
    }

    /** Whether the user gave a value. */
    public boolean isGiven(Input<?> input) {
        return inputs.containsKey(input.key());
    }

    /** The units for numbers in messages and labels. They must not affect any value. */
    public UnitSystem units() {
        return units;
    }

    /** An SI value with its unit, for a message. */
    public String format(Measure measure, double si) {
        return units.format(measure, si);
    }

    /**
     * Long work calls this often.
     *
     * @throws CancellationException if the result is no longer wanted
     */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
