package org.pumpbench.trimming.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.laws.FittedLaw;
import org.pumpbench.trimming.laws.LawFile;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.units.Measure;

/** Fits the law to a user's catalogue, in the form that does best on pumps that are left out, and saves it. */
public final class FitCommand implements Analysis {
    private static final Input<String> NAME = Input.text("name", "Name")
            .required()
            .help("The id to choose the law by: lower-case letters, digits and hyphens.");
    private static final Input<Boolean> REPLACE =
            Input.flag("replace", "Replace").help("Replace your law of that name.");
    private static final int FEW_PUMPS = 5;

    @Override
    public List<Input<?>> inputs() {
        return List.of(NAME, REPLACE);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        String id = request.get(NAME);
        if (!id.matches("[a-z0-9][a-z0-9-]{0,39}")
                || id.matches("con|prn|aux|nul|(com|lpt)[0-9]")
                || new Laws().isContributed(id)) {
            throw AnalysisException.badInput(
                    NAME,
                    "\"" + id
                            + "\" cannot name a law. Use up to 40 lower-case letters, digits and hyphens, and neither the id of an installed law nor a name that Windows keeps for a device.");
        }
        Path file = LawFile.location(id);
        if (!request.get(REPLACE) && Files.exists(file)) {
            throw AnalysisException.badInput(NAME, file + " exists already; choose another name, or add --replace.");
        }
        List<List<Trial>> pumps = Trial.byPump(request);
        if (pumps.size() < 2) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "A fit needs two or more pumps with several diameters each, so that one can be left out. For a single pump, use the law calibrated.");
        }
        List<CrossValidation> forms = Stream.of(Form.values())
                .map(form -> new CrossValidation(form, pumps, request))
                .toList();
        CrossValidation best = Collections.min(
                forms, Comparator.comparing(form -> form.head().error().orElse(1.0)));
        FittedLaw law = best.law(request);
        try {
            LawFile.write(law, file);
        } catch (IOException failure) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT, file + " cannot be written (" + failure + ").");
        }
        LawErrors errors = new LawErrors();
        errors.add(Contribution.<TrimmingLaw>of(Laws.FITTED, Laws.FITTED, FittedLaw::new), pumps, request);
        forms.forEach(errors::add);
        Result.Builder result = Result.builder()
                .add(Value.text("law", "Law", id)
                        .basis("Choose it with --law " + id + ", or in a newly opened trimming view"))
                .add(Value.text("file", "Saved", file.toString()))
                .add(Value.text("form", "Form", best.form().label()))
                .add(Value.number(
                                "head_error",
                                "Head error",
                                Measure.FRACTION,
                                law.evidence().error())
                        .basis("On pumps that were left out"))
                .add(errors.table());
        if (pumps.size() < FEW_PUMPS) {
            result.add(Finding.warning(
                    "With " + pumps.size() + " pumps the error and the band are themselves uncertain. Fit on "
                            + FEW_PUMPS + " or more if you can."));
        }
        return result.build();
    }
}
