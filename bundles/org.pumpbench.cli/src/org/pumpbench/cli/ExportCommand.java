package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code export}: writes an impeller or curves in the format of an exporter. */
final class ExportCommand implements Subcommand {
    @Override
    public String word() {
        return "export";
    }

    @Override
    public String description() {
        return "Writes an impeller, a volute or a diffuser for CAD, or curves for other programs.";
    }

    @Override
    public String example() {
        return "model.pump -o impeller.step";
    }

    @Override
    public void declare(CommandSpec spec) {
        Source.declare(spec);
        spec.addOption(Options.valued(
                        "PART",
                        "What to write for CAD: impeller, which is the default, volute, diffuser or first-impeller.",
                        "--part")
                .build());
        spec.addOption(Options.valued("OUT", "The file to write. Its ending chooses the format.", "-o", "--output")
                .required(true)
                .build());
        spec.addOption(
                Options.valued("ID", "The format, where the ending does not tell. One of: " + ids() + ".", "--format")
                        .build());
        ModelOutput.declareForce(spec);
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException {
        String target = Options.text(arguments, "--output").orElseThrow();
        Optional<String> format = Options.text(arguments, "--format");
        Contribution<Exporter> exporter = format.isEmpty()
                ? forFile("-o", target, false)
                : Exporters.all().stream()
                        .filter(each -> each.id().equals(format.get()))
                        .findFirst()
                        .orElseThrow(() -> new Failure("--format: \"" + format.get() + "\" is none of " + ids() + "."));
        Optional<String> part = Options.text(arguments, "--part");
        if (part.isPresent()) {
            exporter = forPart(exporter, part.get(), format.isPresent());
        }
        Source source = Source.read(arguments);
        List<Finding> findings = source.validate();
        FileGuard.current()
                .export(
                        Path.of(target),
                        Exporters.export(
                                exporter,
                                Exporters.isForImpeller(exporter) ? List.of(source.machine()) : source.machines(),
                                UnitSystem.METRIC),
                        arguments.hasMatchedOption(ModelOutput.FORCE));
        findings.addAll(Exporters.omissions(exporter, source.machines(), UnitSystem.METRIC));
        output.print(
                Result.builder()
                        .add(Value.text("file", "Saved", target))
                        .add(Value.text("format", "Format", exporter.id()).basis(exporter.name()))
                        .build(),
                findings);
    }

    static Contribution<Exporter> forFile(String flag, String file, boolean preferImpeller) throws Failure {
        return Exporters.forFile(file, preferImpeller)
                .orElseThrow(() -> new Failure(flag + ": no exporter writes " + file + "; the endings are "
                        + Exporters.all().stream()
                                .map(each -> "." + Exporters.extension(each))
                                .distinct()
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    /** One of the same ending. */
    private static Contribution<Exporter> forPart(Contribution<Exporter> like, String part, boolean named)
            throws Failure {
        if (!Exporters.PARTS.contains(part)) {
            throw new Failure("--part: \"" + part + "\" is none of " + String.join(", ", Exporters.PARTS) + ".");
        }
        if (part.equals(Exporters.part(like))) {
            return like;
        }
        List<Contribution<Exporter>> fitting = Exporters.all().stream()
                .filter(each -> part.equals(Exporters.part(each)))
                .toList();
        return fitting.stream()
                .filter(each -> Exporters.extension(each).equals(Exporters.extension(like))
                        && (!named || "impeller".equals(Exporters.part(like))))
                .findFirst()
                .orElseThrow(() -> new Failure("--part: the " + part + " is not written as " + like.id() + ", but as "
                        + fitting.stream().map(Contribution::id).collect(Collectors.joining(", ")) + "."));
    }

    private static String ids() {
        return Exporters.all().stream().map(Contribution::id).collect(Collectors.joining(", "));
    }
}
