package org.pumpbench.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pumpbench.model.Names;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * What one run of an analysis is given: a snapshot of the model, and the inputs. Immutable, but for its note of which
 * inputs were read: the user is told of each that was given and never read.
 */
public final class Request {
    private List<MachineData> machines = List.of();
    private List<MachineData> others = List.of();
    private List<SystemData> systems = List.of();
    private List<Profile> profiles = List.of();
    private Map<String, String> inputs = Map.of();
    private UnitSystem units = UnitSystem.METRIC;
    private BooleanSupplier cancelled = () -> false;

    private DoubleConsumer progress = share -> {};
    private Usage usage = new Usage();

    private Request() {}

    /**
     * A request, as the product or a test makes it.
     *
     * @param inputs text by key, as on the command line
     */
    public static Request of(List<MachineData> machines, Map<String, String> inputs) {
        return new Request().with(copy -> copy.machines = List.copyOf(machines)).withInputs(inputs);
    }

    /** This request, with other inputs. */
    public Request withInputs(Map<String, String> texts) {
        return with(copy -> copy.inputs = Map.copyOf(texts));
    }

    /** This request, with the set of curves of this id selected in its machine. */
    public Request selecting(String id) {
        return with(copy ->
                copy.machines = machines.size() == 1 ? List.of(machines.get(0).selecting(id)) : machines);
    }

    /** This request, for another machine. What is read of it counts as read of this one. */
    public Request withMachine(MachineData machine) {
        return with(copy -> copy.machines = List.of(machine));
    }

    /** This request, with the machines that inputs may name. */
    public Request withOthers(List<MachineData> named) {
        return with(copy -> copy.others = List.copyOf(named));
    }

    /** This request, with the model's systems. */
    public Request withSystems(List<SystemData> all) {
        return with(copy -> copy.systems = List.copyOf(all));
    }

    /** This request, with one more profile that is in no system. */
    public Request withProfile(Profile profile) {
        return with(copy -> copy.profiles =
                Stream.concat(profiles.stream(), Stream.of(profile)).toList());
    }

    /** This request, with messages in other units. */
    public Request inUnits(UnitSystem displayUnits) {
        return with(copy -> copy.units = displayUnits);
    }

    /** This request, with a way to learn that its result is no longer wanted. */
    public Request cancelledWhen(BooleanSupplier condition) {
        return with(copy -> copy.cancelled = condition);
    }

    /** This request, with a listener for {@link #reportProgress}. */
    public Request reportingTo(DoubleConsumer listener) {
        return with(copy -> copy.progress = listener);
    }

    /**
     * Long work says which share of it is done, from 0 to 1.
     *
     * @throws CancellationException if the result is no longer wanted
     */
    public void reportProgress(double share) {
        progress.accept(share);
        checkCancelled();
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

    /** The machines that inputs may name. For an analysis that {@code searches}, they are all those of the model. */
    public List<MachineData> others() {
        return others;
    }

    /** The machine that an input names, if it is given. */
    public Optional<MachineData> machine(Input<String> input) throws AnalysisException {
        Stream<MachineData> own = machines.stream()
                .filter(machine ->
                        others.stream().noneMatch(other -> other.name().equals(machine.name())));
        return named(input, "machine", Stream.concat(others.stream(), own), MachineData::name);
    }

    /** The system that an input names, or else the model's first. */
    public Optional<SystemData> system(Input<String> input) throws AnalysisException {
        return isGiven(input)
                ? named(input, "system", systems.stream(), SystemData::name)
                : systems.stream().findFirst();
    }

    /** All the model's systems. */
    public List<SystemData> systems() {
        return systems;
    }

    /** The profile that an input names, if it is given. */
    public Optional<Profile> profile(Input<String> input) throws AnalysisException {
        return named(
                input,
                "load profile",
                Stream.concat(profiles.stream(), systems.stream().flatMap(system -> system.profiles().stream())),
                Profile::name);
    }

    /** The value that was given, or else the default, if there is either. */
    public <T> Optional<T> find(Input<T> input) throws AnalysisException {
        usage.read(input.key());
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

    /** Whether the user gave a value. To ask is no use of it, unless it is a flag. */
    public boolean isGiven(Input<?> input) {
        if (input.kind() == Input.Kind.FLAG) {
            usage.read(input.key());
        }
        return inputs.containsKey(input.key());
    }

    /** This request with a note of its own, for a calculation on the side. What that reads does not count as used. */
    public Request aside() {
        return with(copy -> copy.usage = new Usage());
    }

    /**
     * Says that an input has no part in the result, even if it is read.
     *
     * @param reason the end of a sentence, such as "there is only one pump"
     */
    public void ignore(Input<?> input, String reason) {
        usage.ignore(input.key(), reason);
    }

    /** Whether the run has read an input, given or not, and has not said that it ignores it. */
    public boolean isUsed(Input<?> input) {
        return usage.complaint(input).isEmpty();
    }

    /** A warning for each of these inputs that is given and has not been used. The product adds them to the result. */
    public List<Finding> unused(List<Input<?>> declared) {
        return declared.stream()
                .filter(input -> inputs.containsKey(input.key()))
                .filter(input -> input.kind() != Input.Kind.FLAG || !"false".equals(inputs.get(input.key())))
                .flatMap(input -> usage.complaint(input).or(() -> usage.doubt(input)).stream())
                .toList();
    }

    /** All that the user gave, as text by key. All of it then counts as used. */
    public Map<String, String> given() {
        inputs.keySet().forEach(usage::read);
        return inputs;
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
        if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    private <T> Optional<T> named(Input<String> input, String kind, Stream<T> all, Function<T, String> name)
            throws AnalysisException {
        if (!isGiven(input)) {
            return Optional.empty();
        }
        String wanted = get(input);
        return Optional.of(Names.pick(
                        all.toList(),
                        name,
                        wanted,
                        doubt -> usage.doubt(
                                input.key(),
                                input.label() + " (--" + input.key() + "): of the " + kind + "s, " + doubt))
                .orElseThrow(
                        () -> AnalysisException.badInput(input, "The model has no " + kind + " \"" + wanted + "\".")));
    }

    private Request with(Consumer<Request> change) {
        Request copy = new Request();
        copy.machines = machines;
        copy.others = others;
        copy.systems = systems;
        copy.profiles = profiles;
        copy.inputs = inputs;
        copy.units = units;
        copy.cancelled = cancelled;
        copy.progress = progress;
        copy.usage = usage;
        change.accept(copy);
        return copy;
    }
}
