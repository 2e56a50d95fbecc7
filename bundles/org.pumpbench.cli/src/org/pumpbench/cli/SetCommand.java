package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.io.MachineChecks;
import org.pumpbench.model.Models;
import org.pumpbench.model.Names;
import org.pumpbench.model.Problem;
import org.pumpbench.model.References;
import org.pumpbench.model.Validation;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code set}: changes attributes of a model, with the checks of the editor. */
final class SetCommand implements Subcommand {

    @Override
    public String word() {
        return "set";
    }

    @Override
    public String description() {
        return "Changes attributes of a model by their names in the file, with the checks of the editor.";
    }

    @Override
    public String example() {
        return "model.pump impeller.blades.wrapAngle=120 duty.head=42 -o new.pump";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .type(String.class)
                .paramLabel("MODEL")
                .description("A .pump model.")
                .build());
        spec.addPositional(PositionalParamSpec.builder()
                .index("1..*")
                .arity("1..*")
                .required(true)
                .type(String[].class)
                .paramLabel("PATH=VALUE")
                .description(
                        "A path leads from the pump, or from the model, as system.staticHead does. Of several elements, duty[2] or duty[NAME] picks one. An empty value clears the attribute.")
                .build());
        spec.addOption(
                Options.valued("NAME", "Picks one pump or fan of several. The others stay in the model.", "--pump")
                        .build());
        ModelOutput.declare(spec, "The model to write, which may be MODEL itself.", true);
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem {
        ModelOutput saved = ModelOutput.of(arguments).orElseThrow();
        Path file = Path.of(arguments.matchedPositionalValue(0, ""));
        if (!PumpFile.isNamedSo(file)) {
            throw new Failure(file + " is no .pump model. Make one of it with import.");
        }
        Model model = PumpFile.read(file);
        List<Finding> findings = new ArrayList<>();
        Optional<Machine> machine = machine(model, Options.text(arguments, "--pump"), findings);
        Set<String> before = problems(model)
                .map(problem -> problem.describe(UnitSystem.METRIC))
                .collect(Collectors.toSet());
        DataTable.Builder changes = DataTable.builder(
                "changes",
                "Changes",
                List.of(Column.text("path", "Attribute"), Column.text("from", "From"), Column.text("to", "To")));
        for (String assignment : arguments.matchedPositional(1).originalStringValues()) {
            try {
                Assignment change = Assignment.of(assignment, model, machine);
                String was = change.present();
                findings.addAll(change.apply());
                changes.row(change.path(), was, change.present());
            } catch (IllegalArgumentException bad) {
                throw new Failure(assignment + ": " + bad.getMessage() + ". Nothing is saved.");
            }
        }
        References.completeIds(model);
        for (Problem problem : problems(model).toList()) {
            String text = problem.describe(UnitSystem.METRIC);
            if (problem.error() && !before.contains(text)) {
                throw new Failure(text + " Nothing is saved.");
            }
            if (problem.error() || !before.contains(text)) {
                findings.add(Finding.warning(text));
            }
        }
        saved = FileGuard.isSame(file, saved.target())
                ? new ModelOutput(saved.target(), FileGuard.Replace.ITSELF)
                : saved;
        saved.write(saved.checked(model));
        output.print(
                Result.builder()
                        .add(Value.text("file", "Saved", saved.target().toString()))
                        .add(changes.build())
                        .build(),
                findings);
    }

    private static Stream<Problem> problems(Model model) {
        return Stream.concat(
                        Validation.check(model, UnitSystem.METRIC).stream(),
                        model.getPumps().stream().flatMap(pump -> MachineChecks.of(pump, UnitSystem.METRIC).stream()))
                .distinct();
    }

    /** It is empty where the model has several and none is picked. */
    private static Optional<Machine> machine(Model model, Optional<String> name, List<Finding> findings)
            throws Failure {
        List<Machine> all = Models.machines(model);
        if (name.isEmpty()) {
            return all.stream().findFirst().filter(any -> all.size() == 1);
        }
        return Optional.of(Names.pick(
                        all,
                        Machine::getName,
                        name.get(),
                        words -> findings.add(Finding.warning("--pump: of the machines, " + words)))
                .orElseThrow(() -> new Failure("--pump: the model has no \"" + name.get() + "\". It has: "
                        + all.stream().limit(30).map(Machine::getName).collect(Collectors.joining(", ")) + ".")));
    }
}
