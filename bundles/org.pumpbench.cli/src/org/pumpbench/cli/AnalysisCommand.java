package org.pumpbench.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.Systems;
import org.pumpbench.io.ProfileReading;
import org.pumpbench.io.Reading;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command of a contributed analysis, derived from its declaration. */
record AnalysisCommand(String word, AnalysisEntry entry) implements Subcommand {
    private static final String CASE = "--case";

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
        entry.inputs().forEach(input -> spec.addOption(Options.of(input, input.isRequired() && !takesCase())));
        if (entry.subject() != AnalysisEntry.Subject.NONE) {
            Source.declare(
                    spec,
                    (entry.runsWithoutModel() ? "0.." : "1..")
                            + (entry.subject() == AnalysisEntry.Subject.CATALOGUE ? "*" : "1"));
        }
        if (entry.inputs().stream().anyMatch(input -> input.kind() == Input.Kind.PROFILE)) {
            Options.addUnlessTaken(spec, ImportOptions.FOR_PROFILES);
        }
        if (entry.takesSisters()) {
            SisterFiles.declare(spec);
        }
        ThrustTests.declare(spec, entry.inputs());
        if (takesCase() && spec.findOption(CASE) == null) {
            spec.addOption(Options.valued(
                            "NAME", "Starts from the inputs of a saved case. Flags replace them one by one.", CASE)
                    .build());
        }
        if (entry.saves()) {
            ModelOutput.declare(
                    spec,
                    "Save what was read as a model, with " + (entry.hasView() ? "this case and " : "")
                            + "whatever the result offers to add.",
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
        Map<String, String> flags = new LinkedHashMap<>();
        for (Input<?> input : entry.inputs()) {
            Options.text(arguments, input).ifPresent(text -> flags.put(input.key(), text));
        }
        Optional<ModelOutput> saved = ModelOutput.of(arguments);
        List<String> exports = Options.all(arguments, "--export");
        Optional<String> caseName = Options.text(arguments, CASE).filter(name -> !flags.containsKey("case"));
        Model model = PumpFile.newModel();
        EObject owner = model;
        List<Finding> findings = new ArrayList<>();
        ThrustTests.read(arguments, entry.inputs(), flags, findings);
        if (arguments.hasMatchedPositional(0)) {
            Source source = Source.read(
                    arguments,
                    flags.keySet(),
                    keys(Input.Kind.MACHINE, flags).stream().map(flags::get).toList());
            model = source.model();
            if (entry.subject() != AnalysisEntry.Subject.MACHINE) {
                owner = model;
            } else {
                owner = entry.searches(flags) && !source.machines().isEmpty()
                        ? source.machines().get(0)
                        : source.machine();
            }
            findings.addAll(source.validate());
            if (entry.takesSisters() && owner instanceof Machine pump) {
                SisterFiles.join(arguments, pump, findings);
            }
            saved = saved.map(file -> file.after(source, arguments));
        } else if (entry.subject() != AnalysisEntry.Subject.NONE) {
            findings.addAll(Source.unusedWithoutFile(arguments, flags.keySet()));
        }
        Optional<AnalysisCase> start = savedCase(owner, caseName, findings);
        Map<String, String> given =
                new LinkedHashMap<>(start.map(Models::inputs).orElse(Map.of()));
        given.putAll(flags);
        Request request = entry.request(owner, given, UnitSystem.METRIC);
        if (entry.searches(given) && arguments.hasMatchedOption("--pump")) {
            request = request.withOthers(List.of());
        }
        Map<String, Profile> fromFiles = profiles(arguments, given, model, findings);
        for (Profile profile : fromFiles.values()) {
            request = request.withProfile(profile);
        }
        // A plug-in may read a file that an input names without telling anyone.
        keys(Input.Kind.TEXT, given).stream()
                .map(key -> new File(given.get(key)))
                .filter(File::isFile)
                .forEach(file -> FileGuard.current().noteRead(file.toPath()));
        for (String export : exports) {
            FileGuard.current().checkExport(Path.of(export), arguments.hasMatchedOption(ModelOutput.FORCE));
        }
        Result result = entry.run(request.reportingTo(output.progress()));

        for (Map.Entry<String, Profile> profile : fromFiles.entrySet()) {
            PipingSystem system = model.getSystems().isEmpty()
                    ? Systems.add(model)
                    : model.getSystems().get(0);
            given.put(
                    profile.getKey(),
                    Systems.add(
                                    system,
                                    Reading.nameOf(Path.of(profile.getValue().name())),
                                    profile.getValue())
                            .getName());
        }
        if (saved.isPresent() || !exports.isEmpty()) {
            write(new Outcome(entry, result, owner, start, given), model, saved, arguments, findings);
        } else if (arguments.hasMatchedOption(ModelOutput.FORCE) && !flags.containsKey("force")) {
            findings.add(Finding.warning("--force is not used: no model is saved with -o."));
        }
        output.print(result, findings);
    }

    /** A model that cannot be saved stops the exports too. */
    private static void write(
            Outcome outcome, Model model, Optional<ModelOutput> saved, ParseResult arguments, List<Finding> findings)
            throws Failure, FileProblem, AnalysisException {
        byte[] bytes = saved.isPresent() ? saved.get().checked(model) : new byte[0];
        for (String export : Options.all(arguments, "--export")) {
            findings.addAll(outcome.export(export, arguments.hasMatchedOption(ModelOutput.FORCE)));
        }
        if (saved.isPresent()) {
            saved.get().write(bytes);
            findings.addAll(outcome.added());
            findings.add(Finding.info("Saved " + saved.get().target() + "."));
        }
    }

    private boolean takesCase() {
        return entry.hasView() && entry.subject() != AnalysisEntry.Subject.NONE;
    }

    private Optional<AnalysisCase> savedCase(EObject owner, Optional<String> name, List<Finding> findings)
            throws Failure {
        List<AnalysisCase> cases = Models.casesOf(owner).stream()
                .filter(saved -> entry.runsCasesOf(saved.getAnalysis()))
                .toList();
        String names = cases.stream().map(saved -> '"' + saved.getName() + '"').collect(Collectors.joining(", "));
        if (name.isEmpty()) {
            if (cases.stream().anyMatch(saved -> !saved.getInputs().isEmpty())) {
                findings.add(Finding.info("The inputs that are saved as " + names + " apply only with --case."));
            }
            return Optional.empty();
        }
        return Optional.of(cases.stream()
                .filter(saved -> saved.getName().equalsIgnoreCase(name.get().strip()))
                .findFirst()
                .orElseThrow(() -> new Failure("--case: there is no case \"" + name.get() + "\" of " + entry.name()
                        + (cases.isEmpty() ? "." : ", only " + names + "."))));
    }

    /** Reads the file of each profile that is not one of the model's, and returns them by the keys of their inputs. */
    private Map<String, Profile> profiles(
            ParseResult arguments, Map<String, String> given, Model model, List<Finding> findings)
            throws AnalysisException, FileProblem {
        Map<String, Profile> profiles = new HashMap<>();
        ImportOptions options = Options.forImport(
                arguments,
                List.of(
                        ImportOptions.DATE_ORDER,
                        ImportOptions.GAP,
                        ImportOptions.FLOW_COLUMN,
                        ImportOptions.FLOW_UNIT,
                        ImportOptions.UNITS,
                        ImportOptions.MOST_READING,
                        ImportOptions.DECIMAL,
                        ImportOptions.ENCODING),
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
        if (profiles.isEmpty()) {
            findings.addAll(Options.unused(
                    arguments,
                    ImportOptions.FOR_PROFILES.stream()
                            .filter(input -> !given.containsKey(input.key()))
                            .toList(),
                    "no log is read"));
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
}
