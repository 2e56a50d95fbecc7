package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.api.host.ModelEdits;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.file.WholeFiles;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command of a contributed analysis, derived from its declaration. */
record AnalysisCommand(String name, AnalysisEntry entry) implements Subcommand {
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
        if (entry.hasView()) {
            ModelOutput.declare(
                    spec,
                    "Save what was read as a model, with this case and whatever the result offers to add.",
                    false);
            spec.addOption(Options.valued(
                            "OUT",
                            "Export the machine as the result leaves it, in the format of this file's ending. May be repeated.",
                            "--export")
                    .type(String[].class)
                    .arity("1")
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
        List<String> exports = arguments.hasMatchedOption("--export")
                ? arguments.matchedOption("--export").originalStringValues()
                : List.of();
        Model model = PumpFile.newModel();
        EObject owner = model;
        List<Finding> findings = new ArrayList<>();
        if (arguments.hasMatchedPositional(0)) {
            Source source = Source.read(arguments, given.keySet());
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
        Result result = entry.run(
                entry.machines(owner).stream().map(Snapshots::of).toList(), given, UnitSystem.METRIC, () -> false);
        if (saved.isPresent() || !exports.isEmpty()) {
            List<Machine> changed = new ArrayList<>();
            for (ModelEdit edit : result.edits()) {
                changed.add(ModelEdits.apply(edit, owner));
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
            addCase(
                    entry.subject() == AnalysisEntry.Subject.MACHINE && !changed.isEmpty() && owner == model
                            ? changed.get(0)
                            : owner,
                    given);
        }
        if (saved.isPresent()) {
            saved.get().write(model);
            findings.add(Finding.info("Saved " + saved.get().target() + "."));
        }
        output.print(result, findings);
    }

    private void addCase(EObject owner, Map<String, String> given) throws AnalysisException {
        AnalysisCase added = Models.addCase(owner, entry.name(), entry.id());
        for (Input<?> input : entry.inputs()) {
            Models.setInput(
                    added, input.key(), given.containsKey(input.key()) ? stored(input, given.get(input.key())) : "");
        }
    }

    private static <T> String stored(Input<T> input, String text) throws AnalysisException {
        return input.store(input.parse(text, UnitSystem.METRIC));
    }
}
