package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.api.host.ModelEdits;
import org.pumpbench.api.host.Systems;
import org.pumpbench.io.ImportOptions;
import org.pumpbench.io.ProfileReading;
import org.pumpbench.io.Reading;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.file.WholeFiles;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command of a contributed analysis, derived from its declaration. */
record AnalysisCommand(String word, AnalysisEntry entry) implements Subcommand {
    @Override
    public String description() {
        return entry.description().isEmpty() ? entry.name() : entry.description();
    }

    @Override
    public String example() {
        return entry.example().isEmpty() && !entry.runsWithoutModel() ? "model.pump" : entry.example();
    }

    @Override
    public void declare(CommandSpec spec) throws AnalysisException {
        entry.inputs().forEach(input -> spec.addOption(Options.of(input)));
        if (entry.subject() != AnalysisEntry.Subject.NONE) {
            Source.declare(
                    spec,
                    (entry.runsWithoutModel() ? "0.." : "1..")
                            + (entry.subject() == AnalysisEntry.Subject.CATALOGUE ? "*" : "1"));
        }
        if (entry.inputs().stream().anyMatch(input -> input.kind() == Input.Kind.PROFILE)) {
            Options.addUnlessTaken(spec, ImportOptions.FOR_PROFILES);
        }
        if (entry.hasView()) {
            ModelOutput.declare(
                    spec,
                    "Save what was read as a model, with this case and whatever the result offers to add.",
                    false);
            spec.addOption(Options.repeated(
                            "OUT",
                            "Export the machine as the result leaves it, in the format of this file's ending. May be repeated.",
                            "--export")
                    .build());
        }
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException {
        Map<String, String> given = new LinkedHashMap<>();
        for (Input<?> input : entry.inputs()) {
            Options.text(arguments, input).ifPresent(text -> given.put(input.key(), text));
        }
        Optional<ModelOutput> saved = ModelOutput.of(arguments);
        List<String> exports = Options.all(arguments, "--export");
        Model model = PumpFile.newModel();
        EObject owner = model;
        List<Finding> findings = new ArrayList<>();
        if (arguments.hasMatchedPositional(0)) {
            Source source = Source.read(
                    arguments,
                    given.keySet(),
                    keys(Input.Kind.MACHINE, given).stream().map(given::get).toList());
            model = source.model();
            owner = entry.subject() == AnalysisEntry.Subject.MACHINE ? source.machine() : model;
            findings.addAll(source.validate());
            if (saved.isPresent() && Source.isNarrowed(arguments)) {
                source.refuseToReplace(saved.get().target());
            }
            for (String export : exports) {
                source.refuseToReplace(Path.of(export));
            }
        }
        Request request = entry.request(owner, given, UnitSystem.METRIC);
        Map<String, Profile> fromFiles = profiles(arguments, given, model, findings);
        for (Profile profile : fromFiles.values()) {
            request = request.withProfile(profile);
        }
        Result result = entry.run(request);
        for (Map.Entry<String, Profile> read : fromFiles.entrySet()) {
            PipingSystem system = model.getSystems().isEmpty()
                    ? Systems.add(model)
                    : model.getSystems().get(0);
            given.put(
                    read.getKey(),
                    Systems.add(system, Reading.nameOf(Path.of(read.getValue().name())), read.getValue())
                            .getName());
        }
        if (saved.isPresent() || !exports.isEmpty()) {
            List<Machine> changed = new ArrayList<>();
            for (ModelEdit edit : result.edits()) {
                changed.add(ModelEdits.apply(edit, owner));
                if (edit.createsPump() && saved.isPresent()) {
                    findings.add(Finding.info("Added the pump \""
                            + changed.get(changed.size() - 1).getName() + "\"."));
                }
            }
            boolean shaped = result.edits().stream()
                    .anyMatch(edit -> Stream.of(Dimension.values())
                            .anyMatch(dimension ->
                                    edit.content().dimension(dimension).isPresent()));
            for (String export : exports) {
                WholeFiles.write(
                        Path.of(export),
                        Exporters.export(
                                ExportCommand.forFile("--export", export, shaped),
                                changed.isEmpty() ? entry.machines(owner) : changed.subList(0, 1),
                                UnitSystem.METRIC));
                findings.add(Finding.info("Saved " + export + "."));
            }
            AnalysisCase made = addCase(
                    entry.subject() == AnalysisEntry.Subject.MACHINE && !changed.isEmpty() && owner == model
                            ? changed.get(0)
                            : owner,
                    given);
            IntStream.range(0, changed.size())
                    .filter(index -> result.edits().get(index).createsPump())
                    .forEach(index -> ModelEdits.madeBy(changed.get(index), made));
        }
        if (saved.isPresent()) {
            saved.get().write(model);
            findings.add(Finding.info("Saved " + saved.get().target() + "."));
        }
        output.print(result, findings);
    }

    /** Reads the file of each profile that is not one of the model's, and returns them by the keys of their inputs. */
    private Map<String, Profile> profiles(
            ParseResult arguments, Map<String, String> given, Model model, List<Finding> findings)
            throws AnalysisException, FileProblem {
        Map<String, Profile> profiles = new HashMap<>();
        ImportOptions options = Options.forImport(
                arguments,
                List.of(ImportOptions.DATE_ORDER, ImportOptions.GAP, ImportOptions.DECIMAL, ImportOptions.ENCODING),
                given.keySet());
        for (String key : keys(Input.Kind.PROFILE, given)) {
            String name = given.get(key).strip();
            if (model.getSystems().stream()
                    .flatMap(system -> system.getLoadProfiles().stream())
                    .noneMatch(profile -> profile.getName().equals(name))) {
                ProfileReading reading = ProfileReading.of(Path.of(given.get(key)), name, options);
                findings.addAll(reading.findings());
                profiles.put(key, reading.profile());
            }
        }
        return profiles;
    }

    private List<String> keys(Input.Kind kind, Map<String, String> given) throws AnalysisException {
        return entry.inputs().stream()
                .filter(input -> input.kind() == kind)
                .map(Input::key)
                .filter(given::containsKey)
                .toList();
    }

    private AnalysisCase addCase(EObject owner, Map<String, String> given) throws AnalysisException {
        AnalysisCase added = Models.addCase(owner, entry.name(), entry.id());
        for (Input<?> input : entry.inputs()) {
            Models.setInput(
                    added, input.key(), given.containsKey(input.key()) ? stored(input, given.get(input.key())) : "");
        }
        return added;
    }

    private static <T> String stored(Input<T> input, String text) throws AnalysisException {
        return input.store(input.parse(text, UnitSystem.METRIC));
    }
}
