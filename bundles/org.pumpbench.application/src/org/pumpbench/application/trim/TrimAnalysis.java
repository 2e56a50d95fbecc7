package org.pumpbench.application.trim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.laws.InletEdgeLaw;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.learning.TestedPoint;
import org.pumpbench.trimming.solve.DutySolver;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;

/** Predicts the curves of a trimmed impeller, and finds the diameter for a duty. */
public final class TrimAnalysis implements Analysis {

    private final Laws laws;

    /** With the installed laws. */
    public TrimAnalysis() {
        this(new Laws());
    }

    /** With these laws. */
    public TrimAnalysis(Laws laws) {
        this.laws = laws;
    }

    @Override
    public List<Input<?>> inputs() {
        return TrimInputs.all(laws);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        Result.Builder result = Result.builder();
        TrimStart start = TrimStart.of(request, result);
        if (start.state().isDiameterAssumed()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "A test of this pump does not name its impeller, and a cut starts from that. Give the diameter that was tested, on the editor's tab Test"
                            + " (--test-diameter of reduce).");
        }
        TrimBasis basis = start.basis();
        Optional<Duty> duty = duty(request);
        String id = request.find(TrimInputs.law(laws)).orElse(Laws.defaultFor(basis));
        String ruleId = request.get(TrimInputs.EFFICIENCY_RULE);
        EfficiencyRule rule = Stream.of(EfficiencyRule.values())
                .filter(each -> each.choice().id().equals(ruleId))
                .findFirst()
                .orElseThrow();
        return laws.all().stream()
                .filter(law -> law.id().equals(id))
                .findFirst()
                .orElseThrow()
                .use(law -> {
                    StateTrimmer trimmer = new StateTrimmer(
                            start.state(),
                            new Trimmer(basis, law.prepare(basis, start.forLaw(request)), rule, start.forLaw(request)));
                    List<TrimJob.Cut> cuts = new ArrayList<>();
                    for (double ratio : ratios(trimmer, duty)) {
                        cuts.add(new TrimJob.Cut(ratio, trimmer.predict(ratio)));
                    }
                    return report(new TrimJob(trimmer, duty, TestedPoint.in(request.aside()), cuts), id, result);
                });
    }

    private Result report(TrimJob job, String law, Result.Builder result) throws AnalysisException {
        TrimJob.Cut first = job.first();
        result.about(job.trimmer().state().derivation())
                .add(Value.number("diameter", "Diameter", Measure.LENGTH, first.diameter())
                        .term("Trimmed diameter")
                        .basis("By the law " + law)
                        .explainedBy(job.withLawSteps("Diameter for the duty"))
                        .headline())
                .add(
                        Value.number("trim", "Trim", Measure.FRACTION, 1 - first.ratio())
                                .basis("Of the full "
                                        + job.format(Measure.LENGTH, job.basis().diameter()))
                                .headline(),
                        "δ = 1 − D*/D",
                        "1 − " + job.format(Measure.LENGTH, first.diameter()) + "/"
                                + job.format(Measure.LENGTH, job.basis().diameter()) + " = "
                                + job.format(Measure.FRACTION, 1 - first.ratio()))
                .add(Value.text("law", "Law", law)
                        .term("Trimming law")
                        .explainedBy(job.withLawSteps())
                        .headline());
        addLessons(job, result);
        job.law().steps(first.ratio()).forEach(result::add);
        if (job.duty().isPresent()) {
            new DutyAdvice(job, job.duty().get(), result).add();
        }
        new TrimChecks(job, result).add();
        TrimCharts charts = new TrimCharts(job);
        result.add(charts.curves()).add(charts.catalogue());
        new LawComparison(job, result).add(laws, law);
        SpecificSpeeds.add(job, result);
        BandTable.add(job, result);
        new TrimOffers(job, result).add();
        return result.build();
    }

    private static void addLessons(TrimJob job, Result.Builder result) {
        job.lessons()
                .ifPresent(lessons ->
                        result.add(Value.text("learned_from", "Learned from", lessons.describe(job.request()))
                                .explainedBy(job.withLawSteps())));
        if (job.lessons().isEmpty() && !job.machine().sisters().isEmpty()) {
            result.add(Finding.warning(
                    "The sister pumps are not used: this law does not learn. The laws fitted and calibrated do."));
        } else if (job.lessons()
                .filter(lessons ->
                        lessons.basis().known().size() < job.basis().known().size())
                .isPresent()) {
            result.add(Finding.info(
                    "This law does not use the pump's other diameters, measured or not. The law calibrated does."));
        } else if (!job.machine().sisters().isEmpty()) {
            result.add(
                    Finding.info("Learned from " + job.lessons().orElseThrow().describe(job.request()) + "."));
        }
    }

    private static Optional<Duty> duty(Request request) throws AnalysisException {
        if (request.isGiven(TrimInputs.DUTY_FLOW) || request.isGiven(TrimInputs.DUTY_HEAD)) {
            Optional<Duty> own = request.machine().duty();
            Resolver resolver = new Resolver(request);
            return Optional.of(new Duty(
                    "Duty",
                    resolver.need(TrimInputs.DUTY_FLOW, own.map(Duty::flow)),
                    resolver.need(TrimInputs.DUTY_HEAD, own.map(Duty::head))));
        }
        if (request.isGiven(TrimInputs.TO)) {
            return Optional.empty();
        }
        return Optional.of(request.machine()
                .duty()
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        TrimInputs.TO,
                        "Give a duty flow and head, or a diameter to trim to.")));
    }

    private static List<Double> ratios(StateTrimmer trimmer, Optional<Duty> duty) throws AnalysisException {
        Request request = trimmer.source().request();
        TrimBasis basis = trimmer.basis();
        List<Double> ratios = new ArrayList<>();
        if (duty.isPresent()) {
            ratios.add(DutySolver.ratio(trimmer::head, basis, duty.get(), request));
        }
        for (double diameter : request.find(TrimInputs.TO).orElse(List.of())) {
            double ratio = diameter / basis.diameter();
            if (ratio > 1 + 1e-9 || ratio < Trimmer.SMALLEST_RATIO) {
                throw AnalysisException.badInput(
                        TrimInputs.TO,
                        "%s is %s the full diameter of %s; %s."
                                .formatted(
                                        request.format(Measure.LENGTH, diameter),
                                        ratio > 1 ? "above" : "less than half",
                                        request.format(Measure.LENGTH, basis.diameter()),
                                        ratio > 1
                                                ? "trimming only makes an impeller smaller"
                                                : "no trimming law reaches that far"));
            }
            ratios.add(Math.min(1, ratio));
        }
        Optional<Double> inlet =
                request.find(InletEdgeLaw.INLET).or(() -> basis.machine().dimension(Dimension.INLET_DIAMETER));
        double smallest = Collections.min(ratios) * basis.diameter();
        if (inlet.isPresent() && smallest <= inlet.get()) {
            throw AnalysisException.noSolution("A cut to " + request.format(Measure.LENGTH, smallest)
                    + " leaves no blades, since they begin at " + request.format(Measure.LENGTH, inlet.get())
                    + ". Choose a smaller pump or a lower speed.");
        }
        return ratios;
    }
}
