package org.pumpbench.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.ModelEdits;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.AnalysisCase;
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
        return entry.example().isEmpty() && entry.subject() != AnalysisEntry.Subject.NONE
                ? "model.pump"
                : entry.example();
    }

    @Override
    public void declare(CommandSpec spec) throws AnalysisException {
        if (entry.subject() != AnalysisEntry.Subject.NONE) {
            Source.declare(spec, entry.subject() == AnalysisEntry.Subject.CATALOGUE ? "1..*" : "1");
        }
        entry.inputs().forEach(input -> spec.addOption(Options.of(input)));
        if (entry.hasView()) {
            ModelOutput.declare(
                    spec,
                    "Save what was read as a model, with this case and whatever the result offers to add.",
                    false);
        }
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException {
        Map<String, String> given = new HashMap<>();
        for (Input<?> input : entry.inputs()) {
            Options.text(arguments, input).ifPresent(text -> given.put(input.key(), text));
        }
        Optional<ModelOutput> saved = ModelOutput.of(arguments);
        Model model = PumpFile.newModel();
        EObject owner = model;
        List<Finding> findings = new ArrayList<>();
        if (entry.subject() != AnalysisEntry.Subject.NONE) {
            Source source = Source.read(arguments);
            model = source.model();
            owner = entry.subject() == AnalysisEntry.Subject.MACHINE ? source.machine() : model;
            findings.addAll(source.validate());
            if (saved.isPresent()) {
                source.protectFrom(saved.get().target(), arguments);
            }
        }
        Result result = entry.run(
                entry.machines(owner).stream().map(Snapshots::of).toList(), given, UnitSystem.METRIC, () -> false);
        if (saved.isPresent()) {
            for (ModelEdit edit : result.edits()) {
                ModelEdits.apply(edit, owner);
            }
            AnalysisCase added = Models.addCase(owner, entry.name(), entry.id());
            for (Input<?> input : entry.inputs()) {
                Models.setInput(
                        added,
                        input.key(),
                        given.containsKey(input.key()) ? stored(input, given.get(input.key())) : "");
            }
            saved.get().write(model);
            findings.add(Finding.info("Saved " + saved.get().target() + "."));
        }
        output.print(result, findings);
    }

    private static <T> String stored(Input<T> input, String text) throws AnalysisException {
        return input.store(input.parse(text, UnitSystem.METRIC));
    }
}
