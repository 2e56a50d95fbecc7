package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.ExportOptions;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.api.host.ModelEdits;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.units.Measure;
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
        return "Writes a part of the pump for CAD or the foundry, its drawing sheets, or curves for other programs.";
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
                        "What to write: impeller, which is the default; core, the water passage for its core box; first-impeller; volute, the water in it; casing; or diffuser.",
                        "--part")
                .build());
        spec.addOption(Options.valued(
                        "SHAPE",
                        "made, which is the default; trimmed; or casting, with shrinkage and machining allowance.",
                        "--shape")
                .build());
        spec.addOption(Options.valued(
                        "P",
                        "For the casing: the pressure of its hydrostatic test, in kPa or as 24bar. It goes over that of the model.",
                        "--test-pressure")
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
                : Exporters.find(format.get())
                        .orElseThrow(() -> new Failure("--format: \"" + format.get() + "\" is none of " + ids() + "."));
        Optional<String> part = Options.text(arguments, "--part");
        if (part.isPresent()) {
            exporter = forPart(exporter, part.get(), format.isPresent());
        }
        ExportOptions.Shape shape = shape(exporter, Options.text(arguments, "--shape"));
        Source source = Source.read(arguments);
        List<Finding> findings = source.validate();
        Optional<String> pressure = Options.text(arguments, "--test-pressure");
        if (pressure.isPresent() && "casing".equals(Exporters.part(exporter))) {
            setTestPressure(source.machine(), pressure.get());
        } else if (pressure.isPresent()) {
            findings.add(Finding.warning("--test-pressure is not used: it is for --part casing."));
        }
        Exporter.Written written = Exporters.export(
                exporter,
                Exporters.isForImpeller(exporter) ? List.of(source.machine()) : source.machines(),
                shape,
                UnitSystem.METRIC);
        FileGuard.current().export(Path.of(target), written.content(), arguments.hasMatchedOption(ModelOutput.FORCE));
        findings.addAll(written.findings());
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

    private static ExportOptions.Shape shape(Contribution<Exporter> exporter, Optional<String> word) throws Failure {
        return word.isEmpty()
                ? Exporters.shapes(exporter).get(0)
                : Exporters.shape(exporter, word.get())
                        .orElseThrow(() -> new Failure("--shape: \"" + word.get() + "\" is no shape of "
                                + exporter.name() + ", which has " + Exporters.shapeIds(exporter) + "."));
    }

    private static void setTestPressure(Machine machine, String text) throws Failure, AnalysisException {
        try {
            double pressure = UnitSystem.METRIC.parse(Measure.LIQUID_PRESSURE, text);
            ModelEdits.apply(
                    ModelEdit.update(
                            "",
                            Snapshots.of(machine)
                                    .copy()
                                    .dimension(Dimension.TEST_PRESSURE, pressure)
                                    .build()),
                    machine);
        } catch (NumberFormatException bad) {
            throw new Failure("--test-pressure: " + bad.getMessage());
        }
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
