package org.pumpbench.application.trim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.trimming.solve.Limits;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The specific speed after trimming, by each rule. */
final class SpecificSpeeds {
    static final List<Input.Choice> RULES = List.of(
            new Input.Choice("curves", "From the curves"),
            new Input.Choice("mikhailov", "Mikhailov"),
            new Input.Choice("study", "ns δ^ms"));

    private static final List<String> FORMULAS = List.of(
            "ns* at the predicted best efficiency point", "ns* = ns r^−1.5", "ns* = ns δ^ms, with δ in percent");
    private static final List<String> SOURCES = List.of(
            "As good as the law and the efficiency rule.",
            "Published: Mikhailov.",
            "Published: a 2024 study of EN 733 catalogues. Not for trims below 2 %.");

    private SpecificSpeeds() {}

    static void add(TrimJob job, Result.Builder result) throws AnalysisException {
        Optional<Double> known = job.ns();
        if (known.isEmpty()) {
            return;
        }
        double ns = known.get();
        double ratio = job.first().ratio();
        Optional<Double> ms = job.request()
                .find(TrimInputs.MS)
                .or(() -> ownExponent(job, ns))
                .filter(exponent -> 1 - ratio >= Limits.LEAST_TRIM_FOR_MS);
        List<Optional<Double>> outcomes = List.of(
                job.machine().nq(job.first().curves()).map(Physics::ns),
                Optional.of(Limits.mikhailov(ns, ratio)),
                ms.map(exponent -> ns * Math.pow(100 * (1 - ratio), exponent)));
        if (!"study".equals(job.request().get(TrimInputs.NS_RULE))) {
            job.request().ignore(TrimInputs.MS, "it serves only the rule study, which is not the chosen one");
        }
        DataTable.Builder table = DataTable.builder(
                        "ns_rules",
                        "Specific speed after the trim, by each rule",
                        List.of(
                                Column.text("rule", "Rule"),
                                Column.number("ns", "ns*", Measure.NUMBER),
                                Column.number("ms", "ms", Measure.NUMBER),
                                Column.text("formula", "Formula")))
                .formula("The formula in the row; ms = ln(ns*/ns)/ln δ");
        for (int i = 0; i < RULES.size(); i++) {
            Optional<Double> after = outcomes.get(i);
            table.row(RULES.get(i).id(), after, after.flatMap(value -> Limits.ms(ns, value, ratio)), FORMULAS.get(i));
            if (!RULES.get(i).id().equals(job.request().get(TrimInputs.NS_RULE))) {
                continue;
            }
            if (after.isPresent()) {
                result.add(Value.number("trimmed_ns", "ns after the trim", Measure.NUMBER, after.get())
                                .basis(FORMULAS.get(i))
                                .explainedBy("Specific speed after the trim"))
                        .add(new Step(
                                "Specific speed after the trim",
                                FORMULAS.get(i),
                                "ns = %s, r = %s: ns* = %s"
                                        .formatted(
                                                Numbers.rounded(ns, 4),
                                                Numbers.rounded(ratio, 4),
                                                Numbers.rounded(after.get(), 4)),
                                SOURCES.get(i)));
            } else if (job.request().isGiven(TrimInputs.NS_RULE)) {
                result.add(
                        Finding.warning(
                                "The rule ns δ^ms gives no specific speed here: it needs a trim of 2 % or more, and either ms or the efficiency of a second diameter."));
            }
        }
        result.add(table.build());
    }

    /** ms is linear in the trim for each pump, so a line is laid through those of its known diameters. */
    private static Optional<Double> ownExponent(TrimJob job, double ns) {
        List<CurvePoint> points = new ArrayList<>();
        for (Performance set : job.basis().known()) {
            double ratio = set.diameter().orElseThrow() / job.basis().diameter();
            job.machine()
                    .nq(set)
                    .flatMap(nq -> Limits.ms(ns, Physics.ns(nq), ratio))
                    .ifPresent(ms -> points.add(new CurvePoint(1 - ratio, ms)));
        }
        return Fit.isPossible(points)
                ? Optional.of(new Fit(points, FitMethod.polynomial(1))
                        .curve()
                        .at(1 - job.first().ratio()))
                : points.stream().findFirst().map(CurvePoint::value);
    }
}
