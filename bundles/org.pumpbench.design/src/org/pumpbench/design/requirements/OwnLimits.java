package org.pumpbench.design.requirements;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Value;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Requirements on any number of any analysis. Each keeps the inputs with which that analysis is run. */
public final class OwnLimits {
    /** The kind of their parts. */
    public static final String PART = "limit";

    private static final List<Contribution<Analysis>> ANALYSES =
            Contribution.at("org.pumpbench.api.analyses", Analysis.class);

    private OwnLimits() {}

    /** Of a limit with two ends, the verdict is on the end that the value is nearer to. */
    static Judgement judge(Part limit, MachineData pump, Request request) {
        String name = limit.text("label").orElse("");
        Map<String, String> inputs = new HashMap<>();
        limit.children("setting")
                .forEach(setting -> inputs.put(
                        setting.text("key").orElse(""), setting.text("value").orElse("")));
        try {
            Value found = value(
                    limit.text("analysis").orElse(""), limit.text("result").orElse(""), inputs, pump, request);
            Measure measure = found.column().measure().orElseThrow();
            double value = (Double) found.content();
            return Stream.concat(
                            end(limit, "least", measure)
                                    .map(least -> Judgement.atLeast(name, measure, least, value))
                                    .stream(),
                            end(limit, "most", measure)
                                    .map(most -> Judgement.atMost(name, measure, most, value))
                                    .stream())
                    .min(Comparator.comparingDouble(
                            verdict -> (verdict.atLeast() ? 1 : -1) * (value - verdict.limit())))
                    .map(verdict -> withBothEnds(verdict, limit))
                    .orElseThrow(() -> new IllegalArgumentException("It has neither a least nor a greatest value."));
        } catch (AnalysisException | IllegalArgumentException failure) {
            return Judgement.unknown(name, Measure.NUMBER, true, Double.NaN, String.valueOf(failure.getMessage()));
        }
    }

    /** The number under a JSON key of an analysis of a pump. */
    static double number(String analysis, String key, Map<String, String> inputs, MachineData pump, Request request)
            throws AnalysisException {
        return (Double) value(analysis, key, inputs, pump, request).content();
    }

    private static Judgement withBothEnds(Judgement verdict, Part limit) {
        String least = limit.text("least").orElse("");
        String most = limit.text("most").orElse("");
        return least.isBlank() || most.isBlank()
                ? verdict
                : verdict.noting(0, "It must lie between " + least + " and " + most + ". The nearer limit is shown.");
    }

    private static Optional<Double> end(Part limit, String attribute, Measure measure) {
        return limit.text(attribute)
                .filter(text -> !text.isBlank())
                .map(text -> UnitSystem.METRIC.parse(measure, text));
    }

    /** An analysis without a view may write files, and the check would run itself without end. */
    private static Value value(
            String analysis, String key, Map<String, String> inputs, MachineData pump, Request request)
            throws AnalysisException {
        Contribution<Analysis> found = ANALYSES.stream()
                .filter(each -> each.id().equals(analysis))
                .findFirst()
                .orElseThrow(() -> AnalysisException.noSolution("The analysis " + analysis + " is not installed."));
        if (CheckAnalysis.ID.equals(analysis) || "false".equals(found.attribute("view", ""))) {
            throw AnalysisException.noSolution("A number of " + found.name() + " cannot be a requirement.");
        }
        Request own = request.aside().withMachine(pump).withInputs(inputs).reportingTo(share -> {});
        return found.use(each -> each.run(own)).values().stream()
                .filter(value -> value.column().key().equals(key) && value.content() instanceof Double)
                .findFirst()
                .orElseThrow(() ->
                        AnalysisException.noSolution(found.name() + " gives no number " + key + " for this pump."));
    }
}
