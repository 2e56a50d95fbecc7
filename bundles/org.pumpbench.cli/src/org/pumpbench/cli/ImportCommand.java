package org.pumpbench.cli;

import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code import}: saves a file of curves as a model. */
final class ImportCommand implements Subcommand {
    @Override
    public String word() {
        return "import";
    }

    @Override
    public String description() {
        return "Saves a file of curves as a .pump model.";
    }

    @Override
    public String example() {
        return "test-stand.csv --diameter 209 --speed 2900 -o 40-200.pump";
    }

    @Override
    public void declare(CommandSpec spec) {
        Source.declare(spec);
        ModelOutput.declare(spec, "The model to write.", true);
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException {
        ModelOutput saved = ModelOutput.of(arguments).orElseThrow();
        Source source = Source.read(arguments);
        List<Finding> findings = source.validate();
        saved = saved.after(source, arguments);
        saved.write(saved.checked(source.model()));
        int sets = source.machines().stream()
                .mapToInt(machine -> machine.getCurveSets().size())
                .sum();
        output.print(
                Result.builder()
                        .add(Value.text("file", "Saved", saved.target().toString()))
                        .add(Value.number(
                                "machines",
                                "Machines",
                                Measure.NUMBER,
                                source.machines().size()))
                        .add(Value.number("curve_sets", "Curve sets", Measure.NUMBER, sets))
                        .build(),
                findings);
    }
}
