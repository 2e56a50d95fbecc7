package org.pumpbench.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Machine;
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
            Source.declare(spec);
        }
        entry.inputs().forEach(input -> spec.addOption(Options.of(input)));
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException {
        Map<String, String> given = new HashMap<>();
        for (Input<?> input : entry.inputs()) {
            Options.text(arguments, input).ifPresent(text -> given.put(input.key(), text));
        }
        List<Machine> machines = List.of();
        List<Finding> findings = List.of();
        if (entry.subject() != AnalysisEntry.Subject.NONE) {
            Source source = Source.read(arguments);
            machines = entry.subject() == AnalysisEntry.Subject.MACHINE ? List.of(source.machine()) : source.machines();
            findings = source.validate();
        }
        output.print(
                entry.run(machines.stream().map(Snapshots::of).toList(), given, UnitSystem.METRIC, () -> false),
                findings);
    }
}
