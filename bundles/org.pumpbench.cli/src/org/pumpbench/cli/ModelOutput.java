package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.pumpbench.model.Problem;
import org.pumpbench.model.Validation;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The model that a command writes with {@code -o}. */
record ModelOutput(Path target, FileGuard.Replace replace) {
    static final String FORCE = "--force";

    static void declare(CommandSpec spec, String help, boolean required) {
        spec.addOption(Options.valued("X.pump", help, "-o", "--output")
                .required(required)
                .build());
        spec.addOption(Options.flag(FORCE, "Replace another model of that name. It stays in its history."));
    }

    /** For a command that writes no model. */
    static void declareForce(CommandSpec spec) {
        spec.addOption(
                Options.flag(FORCE, "Write the file even where a model has its name. The model stays in its history."));
    }

    static Optional<ModelOutput> of(ParseResult arguments) throws Failure {
        Optional<Path> target = Options.text(arguments, "--output").map(Path::of);
        if (target.isPresent() && !PumpFile.isNamedSo(target.get())) {
            throw new Failure("-o: the name of a model must end in .pump, but is " + target.get());
        }
        return target.map(file -> new ModelOutput(
                file, arguments.hasMatchedOption(FORCE) ? FileGuard.Replace.ANOTHER : FileGuard.Replace.NOTHING));
    }

    /** The same for a command that has read a source. A model that was read whole may be saved over itself. */
    ModelOutput after(Source source, ParseResult arguments) {
        return !Source.isNarrowed(arguments)
                        && (source.files().size() == 1 || replace == FileGuard.Replace.ANOTHER)
                        && source.files().stream().anyMatch(file -> FileGuard.isSame(Path.of(file), target))
                ? new ModelOutput(target, FileGuard.Replace.ITSELF)
                : this;
    }

    /** Refuses a model that the next command would refuse, and a file that may not be replaced. */
    byte[] checked(Model model) throws Failure, FileProblem {
        Optional<Problem> error = Validation.check(model, UnitSystem.METRIC).stream()
                .filter(Problem::error)
                .findFirst();
        if (error.isPresent()) {
            throw new Failure(target + " was not saved, since no command could read it: "
                    + error.get().describe(UnitSystem.METRIC));
        }
        byte[] bytes = PumpFile.bytes(model);
        FileGuard.current().checkSave(target, bytes, replace);
        return bytes;
    }

    void write(byte[] checked) throws FileProblem {
        FileGuard.current().save(target, checked, replace);
    }
}
