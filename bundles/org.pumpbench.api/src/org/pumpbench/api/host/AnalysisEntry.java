package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.model.Models;
import org.pumpbench.model.Names;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** A contributed analysis, with the attributes that analyses.exsd describes. */
public record AnalysisEntry(Contribution<Analysis> contribution) {
    private static final int LAST = 1000;

    /** What an analysis works on. */
    public enum Subject {
        MACHINE,
        CATALOGUE,
        NONE
    }

    /** What cases refer to it by. */
    public String id() {
        return contribution.id();
    }

    /** The name that people read. */
    public String name() {
        return contribution.name();
    }

    /** Its name on the command line. */
    public String command() {
        return contribution.attribute("command", id());
    }

    /** One sentence, or empty text. */
    public String description() {
        return contribution.attribute("description", "");
    }

    /** The arguments behind the command, for {@code --help}. */
    public String example() {
        return contribution.attribute("example", "");
    }

    /** What it works on. */
    public Subject subject() {
        return switch (contribution.attribute("subject", "machine")) {
            case "catalogue" -> Subject.CATALOGUE;
            case "none" -> Subject.NONE;
            default -> Subject.MACHINE;
        };
    }

    /** Whether it runs on its inputs alone where there is no model. */
    public boolean runsWithoutModel() {
        return subject() == Subject.NONE || "true".equals(contribution.attribute("optional", ""));
    }

    /** Whether its command takes a file of sister pumps. */
    public boolean takesSisters() {
        return "true".equals(contribution.attribute("sisters", ""));
    }

    /** Whether these inputs make it look through all machines of the model. */
    public boolean searches(Map<String, String> given) {
        return !given.getOrDefault(contribution.attribute("searches", ""), "").isEmpty();
    }

    /** A platform URL, or empty text. */
    public String icon() {
        String icon = contribution.attribute("icon", "");
        return icon.isEmpty() ? "" : "platform:/plugin/" + contribution.plugin() + "/" + icon;
    }

    /** Whether it has a view and cases. Otherwise it is only a command, and so may write files. */
    public boolean hasView() {
        return !"false".equals(contribution.attribute("view", "true"));
    }

    /** Whether its command can save the model with what the result offers. */
    public boolean saves() {
        return hasView() || "true".equals(contribution.attribute("saves", ""));
    }

    /** Whether it runs the cases that name this id. */
    public boolean runsCasesOf(String analysis) {
        return hasView() && id().equals(analysis);
    }

    int rank() {
        String rank = contribution.attribute("rank", "");
        return rank.matches("\\d{1,6}") ? Integer.parseInt(rank) : LAST;
    }

    /** The machines that it works on, seen from a part of a model such as a case. */
    public List<Machine> machines(EObject part) {
        return switch (subject()) {
            case MACHINE -> Models.enclosing(part, Machine.class).stream().toList();
            case CATALOGUE ->
                Models.enclosing(part, Model.class).map(Models::machines).orElse(List.of());
            case NONE -> List.of();
        };
    }

    /** The declared inputs. */
    public List<Input<?>> inputs() throws AnalysisException {
        return contribution.briefly().use(analysis -> List.copyOf(analysis.inputs()));
    }

    /** The same, or none if it cannot even declare them. */
    public List<Input<?>> inputsIfAny() {
        try {
            return inputs();
        } catch (AnalysisException broken) {
            return List.of();
        }
    }

    /** Whether it is given the model's systems. */
    public boolean usesSystems() {
        return "true".equals(contribution.attribute("systems", ""))
                || inputsIfAny().stream()
                        .anyMatch(input -> input.kind() == Input.Kind.SYSTEM || input.kind() == Input.Kind.PROFILE);
    }

    /** Takes a snapshot of all that it needs of a model, seen from one part. The first error in that is thrown. */
    public Request request(EObject part, Map<String, String> given, UnitSystem units) throws AnalysisException {
        Request request = Request.of(
                        subject() == Subject.MACHINE
                                ? Snapshots.whole(machines(part), units)
                                : Snapshots.checked(machines(part), units),
                        given)
                .inUnits(units);
        Model model = Models.enclosing(part, Model.class).orElseGet(PumpFile::newModel);
        Set<String> names = inputs().stream()
                .filter(input -> input.kind() == Input.Kind.MACHINE)
                .map(input -> given.getOrDefault(input.key(), ""))
                .filter(name -> !name.isEmpty())
                .flatMap(name -> Stream.of(name, Names.plain(name)))
                .collect(Collectors.toSet());
        if (!names.isEmpty()) {
            List<Machine> all = Models.machines(model);
            List<Machine> named = all.stream()
                    .filter(machine -> names.contains(machine.getName()))
                    .collect(Collectors.toCollection(ArrayList::new));
            for (String name : names) {
                States.find(all, name).ifPresent(state -> {
                    // It needs a model around it to be a pump.
                    Models.add(PumpFile.newModel(), state);
                    named.add(state);
                });
            }
            request = request.withOthers(Snapshots.whole(named, units));
        }
        if (searches(given)) {
            request = request.withOthers(Snapshots.whole(Models.machines(model), units));
        }
        if (usesSystems()) {
            Snapshots.requireSound(model.getSystems(), units);
            request = request.withSystems(
                    model.getSystems().stream().map(Snapshots::of).toList());
        }
        return request;
    }

    /**
     * Checks the inputs against their declarations, runs, and adds a warning for each that was not used.
     *
     * @throws CancellationException if it was cancelled
     */
    public Result run(Request request) throws AnalysisException {
        return watch(request.aside());
    }

    /** The same for a request that nothing has read yet, and that afterwards knows which inputs were used. */
    Result watch(Request request) throws AnalysisException {
        Request checked = request.aside();
        List<Input<?>> inputs = inputs();
        Set<String> unknown = new TreeSet<>(checked.given().keySet());
        List<Finding> slips = new ArrayList<>();

        for (Input<?> input : inputs) {
            unknown.remove(input.key());
            check(input, checked).ifPresent(slips::add);
        }
        if (!unknown.isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    name() + " has no input " + String.join(", ", unknown)
                            + "; the case may need a newer release or another plug-in.");
        }

        Result result;
        try {
            result = contribution.use(analysis -> analysis.run(request));
        } catch (AnalysisException failure) {
            throw slips.isEmpty() ? failure : withSlip(failure, slips.get(0), inputs);
        }
        Result.Builder whole = result.copy();
        slips.forEach(whole::add);
        for (Input<?> input : inputs) {
            request.unused(List.of(input))
                    .forEach(finding -> whole.add(
                            finding,
                            Optional.of(new Cure("Clear " + input.label(), Map.of(input.key(), ""), Optional.empty()))
                                    .filter(cure -> !request.isUsed(input))));
        }
        if (result.shows().isEmpty() && subject() == Subject.MACHINE) {
            request.machines().stream()
                    .flatMap(machine -> machine.selectedCurves().or(machine::fullCurves).stream())
                    .flatMapToDouble(set -> set.diameter().stream())
                    .forEach(diameter -> whole.showing("Saved curves at " + request.format(Measure.LENGTH, diameter)));
        }
        return whole.build();
    }

    private static <T> Optional<Finding> check(Input<T> input, Request request) throws AnalysisException {
        Optional<T> value = input.isRequired() ? Optional.of(request.get(input)) : request.find(input);
        return value.filter(any -> request.isGiven(input)).flatMap(given -> input.doubt(given, request.units()));
    }

    /** A slip is often the cause of a failure that seems to be about something else. */
    private static AnalysisException withSlip(AnalysisException failure, Finding slip, List<Input<?>> inputs) {
        String message = slip.withoutFlags().message() + " " + failure.getMessage();
        AnalysisException longer = inputs.stream()
                .filter(input -> failure.inputKey().equals(Optional.of(input.key())))
                .findFirst()
                .map(input -> new AnalysisException(failure.kind(), input, message))
                .orElseGet(() -> new AnalysisException(failure.kind(), message));
        longer.initCause(failure.getCause());
        return longer;
    }
}
