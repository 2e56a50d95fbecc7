package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.file.WholeFiles;
import org.pumpbench.units.Measure;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code import}: saves a file of curves as a model. */
final class ImportCommand implements Subcommand {
    @Override
    public String name() {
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
        spec.addOption(Options.valued("X.pump", "The model to write.", "-o", "--output")
                .required(true)
                .build());
        spec.addOption(Options.flag("--force", "Replace the model if it exists and differs."));
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException {
        Path target = Path.of(Options.text(arguments, "--output").orElseThrow());
        if (!PumpFile.isNamedSo(target)) {
            throw new Failure("-o: the name of a model must end in .pump, but is " + target);
        }
        Source source = Source.read(arguments);
        List<Finding> findings = source.validate();
        byte[] bytes = PumpFile.bytes(source.model());
        if (target.toFile().length() > 0
                && !arguments.hasMatchedOption("--force")
                && !Arrays.equals(bytes, WholeFiles.read(target))) {
            throw new Failure(target + " exists already; choose another name, or add --force to replace it.");
        }
        WholeFiles.write(target, bytes);
        int sets = source.machines().stream()
                .mapToInt(machine -> machine.getCurveSets().size())
                .sum();
        output.print(
                Result.builder()
                        .add(Value.text("file", "Saved", target.toString()))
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
