package org.pumpbench.application.study;

import java.util.List;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.trimming.laws.InletEdgeLaw;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.units.Measure;

/** Over many pumps: the exponents that their trimmed curves show, and the error of each law. */
public final class StudyAnalysis implements Analysis {
    private final Laws laws;

    /** With the installed laws. */
    public StudyAnalysis() {
        this(new Laws());
    }

    /** With these laws. */
    public StudyAnalysis(Laws laws) {
        this.laws = laws;
    }

    @Override
    public List<Input<?>> inputs() {
        return laws
                .withInputs(List.of(EfficiencyRule.EPSILON, EfficiencyRule.META, EfficiencyRule.MP, Range.WEAK))
                .stream()
                .filter(input -> input != InletEdgeLaw.INLET)
                .toList();
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        List<Range> ranges = Range.all(request);
        int pumps = ranges.stream().mapToInt(range -> range.pumps().size()).sum();
        List<Observation> observations = ranges.stream()
                .flatMap(range -> range.families().stream())
                .flatMap(family -> Trial.of(family).stream())
                .map(Observation::new)
                .toList();
        Result.Builder result = Result.builder()
                .add(Value.number("pumps", "Pumps", Measure.NUMBER, pumps).headline())
                .add(Value.number("trimmed_curves", "Trimmed curves", Measure.NUMBER, observations.size())
                        .headline());
        LawErrors errors = new LawErrors();
        laws.all().forEach(law -> errors.add(law, ranges, request));
        CrossValidation validation = new CrossValidation(ranges, request);
        errors.add(validation);
        SeriesTable.add(validation, result);
        addMedian(
                result,
                "mq",
                "mQ",
                observations.stream().map(seen -> seen.exponents().flow()));
        addMedian(
                result,
                "mh",
                "mH",
                observations.stream().map(seen -> seen.exponents().head()));
        addMedian(
                result,
                "mp",
                "mP",
                observations.stream().flatMap(seen -> seen.exponent(BestEfficiencyPoint::power).stream()));
        addMedian(
                result,
                "meta",
                "mη",
                observations.stream().flatMap(seen -> seen.exponent(BestEfficiencyPoint::efficiency).stream()));
        result.add(errors.table()).add(Observation.table(observations));
        new StudyPlots(observations).add(result, request);
        result.add(errors.plot());
        return result.add(
                        new Step(
                                "Error of a law",
                                "The mean over the series, and in each over its trimmed curves, of RMS(H* − H)/Hmax, at their points within the predicted flows",
                                observations.size() + " curves of " + pumps + " pumps",
                                "A law that covers less than 85 % of the points is not comparable. The row refit is what trim-fit would reach on a new series."))
                .add(
                        new Step(
                                "Exponents",
                                "mX = ln(X*/X)/ln r at the best efficiency points; ms = ln(ns*/ns)/ln δ, with δ in percent",
                                "See the table of exponents",
                                "Without efficiency or power, mQ and mH are those that best lay one head curve over the other. Small trims magnify reading errors."))
                .build();
    }

    private static void addMedian(Result.Builder result, String key, String label, Stream<Double> values) {
        List<Double> sorted = values.sorted().toList();
        if (!sorted.isEmpty()) {
            result.add(Value.number(
                            "median_" + key,
                            "Median " + label,
                            Measure.NUMBER,
                            (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2)
                    .explainedBy("Exponents")
                    .headline());
        }
    }
}
