package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.WholeFiles;
import org.pumpbench.report.DesignReport;
import org.pumpbench.report.Format;
import org.pumpbench.report.Report;
import org.pumpbench.report.TestReport;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code report}: writes the design report. A case that fails is in it with its error. */
record ReportCommand(List<AnalysisEntry> analyses) implements Subcommand {
    private static final Input<String> UNITS = Input.choice(
                    "report-units",
                    "Units",
                    Stream.of(UnitSystem.values())
                            .map(system -> new Input.Choice(system.name().toLowerCase(Locale.ROOT), system.name()))
                            .toList())
            .byDefault("metric")
            .help("The units of the report.");

    @Override
    public String word() {
        return "report";
    }

    @Override
    public String description() {
        return "Writes the design report: data sheets, drawings and every saved case.";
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
        spec.addOption(Options.flag("--brief", "Of each case's charts and tables, only the first chart."));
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
        source.refuseToReplace(Path.of(target));
        if (arguments.hasMatchedOption("--test") && arguments.hasMatchedOption("--brief")) {
            throw new Failure("--brief is for the design report, and not for that of a test.");
        }
        Report report = arguments.hasMatchedOption("--test")
                ? TestReport.of(Path.of(source.file()).getFileName().toString(), source.machine(), analyses, units)
                : new DesignReport(analyses, units, arguments.hasMatchedOption("--brief"), () -> false)
                        .of(
                                Path.of(source.file()).getFileName().toString(),
                                arguments.hasMatchedOption("--pump") ? source.machine() : source.model());
        Format.Written written = format.write(report);
        WholeFiles.write(Path.of(target), written.bytes());
        findings.addAll(report.gaps());
        findings.addAll(written.losses());
        output.print(Result.builder().add(Value.text("file", "Saved", target)).build(), findings);
    }
}
