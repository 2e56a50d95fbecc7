package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.History;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.file.WholeFiles;
import org.pumpbench.model.pump.Model;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The model that a command writes with {@code -o}. */
record ModelOutput(Path target, boolean force) {
    static void declare(CommandSpec spec, String help, boolean required) {
        spec.addOption(Options.valued("X.pump", help, "-o", "--output")
                .required(required)
                .build());
        spec.addOption(Options.flag("--force", "Replace the file if it exists and differs."));
    }

    static Optional<ModelOutput> of(ParseResult arguments) throws Failure {
        Optional<Path> target = Options.text(arguments, "--output").map(Path::of);
        if (target.isPresent() && !PumpFile.isNamedSo(target.get())) {
            throw new Failure("-o: the name of a model must end in .pump, but is " + target.get());
        }
        return target.map(file -> new ModelOutput(file, arguments.hasMatchedOption("--force")));
    }

    void write(Model model) throws Failure, FileProblem {
        byte[] bytes = PumpFile.bytes(model);
        if (target.toFile().length() > 0 && !force && !Arrays.equals(bytes, WholeFiles.read(target))) {
            throw new Failure(target + " exists already; choose another name, or add --force to replace it.");
        }
        History.save(target, bytes);
    }
}
