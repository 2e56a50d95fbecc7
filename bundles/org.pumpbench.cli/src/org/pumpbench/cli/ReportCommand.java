package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.report.DataSheet;
import org.pumpbench.report.DesignReport;
import org.pumpbench.report.Format;
import org.pumpbench.report.Report;
import org.pumpbench.report.TestReport;
import org.pumpbench.report.TitleBlock;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code report}: writes the design report, a data sheet or a test report. A case that fails is in it with its error. */
record ReportCommand(List<AnalysisEntry> analyses) implements Subcommand {
    private static final Input<String> UNITS = Input.choice(
                    "report-units",
                    "Units",
                    Stream.of(UnitSystem.values())
                            .map(system -> new Input.Choice(system.name().toLowerCase(Locale.ROOT), system.name()))
                            .toList())
            .byDefault("metric")
            .help("The units of the report.");

    private static final Input<String> PAPER = Input.choice(
                    TitleBlock.PAPER,
                    "Paper",
                    List.of(new Input.Choice("a4", "A4"), new Input.Choice("letter", "Letter")))
            .ifAbsent("the model's, or A4")
            .help("The paper of a PDF.");
    private static final List<String> KINDS = List.of("--data-sheet", "--test", "--brief", "--appendix");

    @Override
    public String word() {
        return "report";
    }

    @Override
    public String description() {
        return "Writes the design report, a customer's data sheet or a test report.";
    }

    @Override
    public String example() {
        return "model.pump -o report.pdf";
    }

    @Override
    public void declare(CommandSpec spec) {
        Source.declare(spec);
        spec.addOption(Options.valued("OUT", "The file to write: .pdf, .html or .xlsx.", "-o", "--output")
                .required(true)
                .build());
        spec.addOption(Options.of(UNITS));
        spec.addOption(Options.flag("--test", "Writes the two-page report of the pump's acceptance test instead."));
        spec.addOption(
                Options.flag("--brief", "Of each case, only the main results, the warnings and the first chart."));
        spec.addOption(
                Options.flag("--appendix", "Adds each case's other results and charts, its tables and its steps."));
        spec.addOption(Options.flag("--data-sheet", "Writes one page for a customer instead."));
        TitleBlock.TEXTS.forEach(key -> spec.addOption(
                Options.valued("TEXT", "The " + key + " in the title, in place of the model's.", "--" + key)
                        .build()));
        spec.addOption(Options.valued("FILE", "A PNG or JPEG logo, in place of the model's.", "--logo")
                .build());
        spec.addOption(Options.of(PAPER));
        ModelOutput.declareForce(spec);
        spec.addOption(Options.flag("--keep", "Saves customer, project, revision, date, logo and paper in the model."));
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException {
        String target = Options.text(arguments, "--output").orElseThrow();
        Format format = Format.of(target)
                .orElseThrow(() -> new Failure("-o: the name must end in .pdf, .html or .xlsx, but is " + target));
        UnitSystem units = UnitSystem.valueOf(
                Options.value(arguments, UNITS).orElse("metric").toUpperCase(Locale.ROOT));
        Source source = Source.read(arguments);
        List<Finding> findings = source.validate();
        boolean force = arguments.hasMatchedOption(ModelOutput.FORCE);
        FileGuard.current().checkExport(Path.of(target), force);
        List<String> kinds = KINDS.stream().filter(arguments::hasMatchedOption).toList();
        if (kinds.size() > 1) {
            throw new Failure(String.join(" and ", kinds) + " are different reports; give one.");
        }
        boolean keep = arguments.hasMatchedOption("--keep");
        if (keep && !PumpFile.isNamedSo(Path.of(source.file()))) {
            throw new Failure("--keep needs a .pump model, and " + source.file() + " is none.");
        }
        TitleBlock block = titleBlock(arguments, TitleBlock.of(source.model()));
        block.keepIn(source.model());
        String name = Path.of(source.file()).getFileName().toString();
        Report report = kinds.contains("--test")
                ? TestReport.of(name, source.machine(), analyses, units)
                : kinds.contains("--data-sheet")
                        ? DataSheet.of(source.machine(), units)
                        : new DesignReport(
                                        analyses,
                                        units,
                                        DesignReport.Detail.of(
                                                format, kinds.contains("--brief"), kinds.contains("--appendix")),
                                        () -> false)
                                .of(name, arguments.hasMatchedOption("--pump") ? source.machine() : source.model());
        Format.Written written = format.write(report);
        FileGuard.current().export(Path.of(target), written.bytes(), force);
        if (keep) {
            // Read anew, since --pump has narrowed the other.
            Model whole = PumpFile.read(Path.of(source.file()));
            block.keepIn(whole);
            FileGuard.current().save(Path.of(source.file()), PumpFile.bytes(whole), FileGuard.Replace.ITSELF);
            findings.add(Finding.info("Saved " + source.file() + "."));
        }
        findings.addAll(report.gaps());
        findings.addAll(written.losses());
        output.print(Result.builder().add(Value.text("file", "Saved", target)).build(), findings);
    }

    private static TitleBlock titleBlock(ParseResult arguments, TitleBlock kept) throws FileProblem, AnalysisException {
        TitleBlock block =
                kept.with(TitleBlock.PAPER, Options.value(arguments, PAPER).orElse(kept.get(TitleBlock.PAPER)));
        for (String key : TitleBlock.TEXTS) {
            block = block.with(key, Options.text(arguments, "--" + key).orElse(block.get(key)));
        }
        Optional<String> logo = Options.text(arguments, "--logo");
        return logo.isPresent() ? block.withLogo(logo.get()) : block;
    }
}
