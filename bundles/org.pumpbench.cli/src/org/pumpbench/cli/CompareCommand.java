package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.Finding;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.io.Reading;
import org.pumpbench.io.compare.Compare;
import org.pumpbench.model.Models;
import org.pumpbench.model.Names;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code compare}: what differs between two pumps or two versions. */
record CompareCommand(List<AnalysisEntry> analyses) implements Subcommand {
    private static final String PUMP = "--pump";
    private static final String OTHER = "--other-pump";

    @Override
    public String word() {
        return "compare";
    }

    @Override
    public String description() {
        return "Lists what differs between two pumps or two versions, in the model and in its results.";
    }

    @Override
    public String example() {
        return "\"model.revisions/As cast.pump\" model.pump --pump P1";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .type(String.class)
                .paramLabel("MODEL")
                .description("The model, or the file of curves, to start from.")
                .build());
        spec.addPositional(PositionalParamSpec.builder()
                .index("1")
                .required(true)
                .type(String.class)
                .paramLabel("OTHER")
                .description("The one to compare it with. It may be the same file.")
                .build());
        spec.addOption(Options.valued(
                        "NAME", "Compares only this pump or fan. Without it, the whole files are compared.", PUMP)
                .build());
        spec.addOption(Options.valued("NAME", "The pump of OTHER, where it has another name.", OTHER)
                .build());
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem {
        List<Finding> findings = new ArrayList<>();
        String first = arguments.matchedPositional(0).originalStringValues().get(0);
        String second = arguments.matchedPositional(1).originalStringValues().get(0);
        Model from = read(first, findings);
        Model to = read(second, findings);
        Optional<String> name = Options.text(arguments, PUMP);
        Optional<String> other = Options.text(arguments, OTHER);
        EObject one = from;
        EObject two = to;
        if (name.isPresent() || other.isPresent()) {
            Optional<Machine> left = named(from, name, findings);
            Optional<Machine> right = named(to, other.or(() -> name), findings);
            // A pump that was renamed is known by its id, and a file of one pump needs no name.
            one = left.or(() -> right.flatMap(known -> same(from, known)))
                    .or(() -> only(from).filter(any -> name.isEmpty() || right.isPresent() && other.isEmpty()))
                    .orElseThrow(() -> missing(PUMP, first, name, from));
            two = right.or(() -> left.flatMap(known -> same(to, known))
                            .or(() -> only(to))
                            .filter(any -> other.isEmpty()))
                    .orElseThrow(() -> missing(other.isPresent() ? OTHER : PUMP, second, other.or(() -> name), to));
        }
        output.print(
                new Compare(new Compare.Side(first, one), new Compare.Side(second, two), analyses, UnitSystem.METRIC)
                        .run(() -> false),
                findings);
    }

    private static Model read(String file, List<Finding> findings) throws FileProblem {
        Reading reading = Reading.of(Path.of(file));
        findings.addAll(reading.findings());
        return reading.model();
    }

    private static Optional<Machine> named(Model model, Optional<String> name, List<Finding> findings) {
        return name.flatMap(wanted -> Names.pick(
                Models.machines(model),
                machine -> machine.getName().toLowerCase(Locale.ROOT),
                wanted.strip().toLowerCase(Locale.ROOT),
                doubt -> findings.add(Finding.warning("Of the machines, " + doubt))));
    }

    private static Optional<Machine> same(Model model, Machine known) {
        return Models.machines(model).stream()
                .filter(machine -> machine.getId() != null && machine.getId().equals(known.getId()))
                .findFirst();
    }

    private static Optional<Machine> only(Model model) {
        return Optional.of(Models.machines(model))
                .filter(all -> all.size() == 1)
                .map(all -> all.get(0));
    }

    private static Failure missing(String flag, String file, Optional<String> name, Model model) {
        return new Failure(flag + ": "
                + name.map(wanted -> file + " has no \"" + wanted + "\".").orElse("name the pump of " + file + ".")
                + " It has: "
                + Models.machines(model).stream()
                        .limit(30)
                        .map(Machine::getName)
                        .collect(Collectors.joining(", ")));
    }
}
