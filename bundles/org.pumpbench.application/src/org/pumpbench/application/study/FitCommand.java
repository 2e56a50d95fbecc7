package org.pumpbench.application.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.UserFolder;
import org.pumpbench.api.Value;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.laws.FittedLaw;
import org.pumpbench.trimming.laws.LawFile;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.learning.Prior;
import org.pumpbench.units.Measure;

/** Fits the law to a user's catalogue, scores it on series that are left out, and saves it. */
public final class FitCommand implements Analysis {
    private static final Input<String> NAME = Input.text("name", "Name")
            .required()
            .help("The id to choose the law by: lower-case letters, digits and hyphens.");
    private static final Input<Boolean> REPLACE =
            Input.flag("replace", "Replace").help("Replace your law of that name.");
    private static final int FEW_PUMPS = 5;

    @Override
    public List<Input<?>> inputs() {
        return List.of(NAME, REPLACE, Range.WEAK);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        String id = request.get(NAME);
        if (!UserFolder.isId(id) || new Laws().isContributed(id)) {
            throw AnalysisException.badInput(
                    NAME,
                    "\"" + id
                            + "\" cannot name a law. Use up to 40 lower-case letters, digits and hyphens, and neither the id of an installed law nor a name that Windows keeps for a device.");
        }
        Path file = LawFile.location(id);
        if (!request.get(REPLACE) && Files.exists(file)) {
            throw AnalysisException.badInput(NAME, file + " exists already; choose another name, or add --replace.");
        }
        List<Range> ranges = Range.all(request);
        int pumps = ranges.stream()
                .filter(range -> !range.weak())
                .mapToInt(range -> range.pumps().size())
                .sum();
        if (pumps < 2) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "A fit needs two or more pumps with several diameters each, so that one can be left out. For a single pump, use the law calibrated.");
        }
        CrossValidation validation = new CrossValidation(ranges, request);
        LawErrors errors = new LawErrors();
        errors.add(Contribution.<TrimmingLaw>of(Laws.FITTED, Laws.FITTED, FittedLaw::new), ranges, request);
        Prior law = validation.prior().withError(errors.add(validation).orElse(1.0));
        LawFile.write(law, file);

        Result.Builder result = Result.builder()
                .add(Value.text("law", "Law", id)
                        .basis("Choose it with --law " + id + ", or in a newly opened trimming view"))
                .add(Value.text("file", "Saved", file.toString()))
                .add(Value.text("form", "Form", "constant exponents"))
                .add(Value.number(
                                "head_error",
                                "Head error",
                                Measure.FRACTION,
                                law.extent().error())
                        .basis(
                                validation.isOneSeries()
                                        ? "On pumps that were left out"
                                        : "On series that were left out"))
                .add(errors.table());
        SeriesTable.add(validation, result);
        if (pumps < FEW_PUMPS) {
            result.add(
                    Finding.warning("With " + pumps + " pumps the error and the band are themselves uncertain. Fit on "
                            + FEW_PUMPS + " or more if you can."));
        }
        return result.build();
    }
}
