package org.pumpbench.cli;

import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.model.Curves;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.Limit;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code curves}: what was read, its fits, and the best efficiency points. */
final class CurvesCommand implements Subcommand {

    @Override
    public String word() {
        return "curves";
    }

    @Override
    public String description() {
        return "Shows the curves that were read, their fits and the best efficiency points.";
    }

    @Override
    public String example() {
        return "catalogue.csv --pump 40-200";
    }

    @Override
    public void declare(CommandSpec spec) {
        Source.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException {
        Source source = Source.read(arguments);
        Limit.POINTS.check(source.file(), Curves.count(source.machines()));
        List<Finding> findings = source.validate();
        CurvesReport report = new CurvesReport();
        source.machines().forEach(report::add);
        report.print(output, findings);
    }
}
