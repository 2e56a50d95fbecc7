package org.pumpbench.application.trim;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.solve.DutySolver;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.units.Measure;

/** All laws and all efficiency rules side by side, at the diameter that the chosen law gives. */
final class LawComparison {
    private final TrimJob job;
    private final Result.Builder result;
    private final CurveChart chart;

    LawComparison(TrimJob job, Result.Builder result) {
        this.job = job;
        this.result = result;
        this.chart = new CurveChart(job.machine());
    }

    void add(Laws laws, String chosen) {
        String size = job.format(Measure.LENGTH, job.first().diameter());
        DataTable.Builder table = DataTable.builder(
                        "laws",
                        "The laws side by side, at " + size,
                        List.of(
                                Column.text("law", "Law"),
                                Column.number("duty_diameter", "Diameter for the duty", Measure.LENGTH),
                                Column.number("flow_factor", "Q*/Q", Measure.NUMBER),
                                Column.number("highest_head", "Highest head", Measure.HEAD),
                                Column.number("head", "Head at " + job.format(Measure.FLOW, flow()), Measure.HEAD),
                                Column.text("note", "Note")))
                .formula("Each law at the chosen diameter; its own diameter solves H*(Q, r) = H");
        int colour = 0;
        Set<List<Double>> drawn = new HashSet<>();
        for (Contribution<TrimmingLaw> law : laws.all()) {
            try {
                Row row = law.briefly()
                        .use(each -> row(job.trimmer()
                                .by(
                                        each.prepare(
                                                job.trimmer().source().basis(),
                                                job.request().aside()),
                                        EfficiencyRule.LAW)));
                table.row(
                        law.id(),
                        row.diameter(),
                        row.flowFactor(),
                        row.highest(),
                        row.head(),
                        law.id().equals(chosen) ? "Chosen" : "");
                // A law that gives the very curve of an earlier one would only hide it.
                if (drawn.add(List.of(row.highest(), row.head())) || law.id().equals(chosen)) {
                    chart.add(job.machine().lift(), row.line().named(law.name()).coloured(colour));
                }
            } catch (AnalysisException unusable) {
                table.row(
                        law.id(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        String.valueOf(unusable.getMessage()));
            }
            colour++;
        }
        job.duty().ifPresent(duty -> chart.duty(duty, job.basis().full()));
        result.add(table.build());
        if (job.trimmer().source().basis().bestEfficiency().isPresent()) {
            addRules(size);
        }
        result.add(chart.plot("Laws and rules"));
    }

    /** What one law gives. */
    private record Row(Optional<Double> diameter, double flowFactor, double highest, double head, Series line) {}

    private Row row(StateTrimmer law) {
        Curve head = law.head(job.first().ratio());
        Optional<Double> diameter = job.duty()
                .flatMap(duty -> DutySolver.leastCut(ratio -> law.head(ratio).at(duty.flow()) - duty.head()).stream()
                        .mapToObj(ratio -> ratio * job.basis().diameter())
                        .findFirst());
        return new Row(
                diameter,
                law.source().law().flowFactor(job.first().ratio()),
                head.peak().value(),
                head.at(flow()),
                Series.of(Series.Style.LINE, head.scaled(1, job.liftPerHead())));
    }

    private void addRules(String size) {
        Optional<Double> ns = job.ns();
        DataTable.Builder table = DataTable.builder(
                        "efficiency_rules",
                        "The efficiency rules side by side, at " + size,
                        List.of(
                                Column.text("rule", "Rule"),
                                Column.number("best_efficiency", "Best efficiency", Measure.FRACTION),
                                Column.number(
                                        "power", "Shaft power at " + job.format(Measure.FLOW, flow()), Measure.POWER),
                                Column.text("note", "Note")))
                .formula("η* by each rule, and P = ρgQH/η*");
        for (EfficiencyRule rule : EfficiencyRule.values()) {
            try {
                Performance curves =
                        job.trimmer().by(job.law(), rule).predict(job.first().ratio());
                table.row(
                        rule.choice().id(),
                        curves.bestEfficiency().map(BestEfficiencyPoint::efficiency),
                        curves.curve(Quantity.POWER).map(power -> power.at(flow())),
                        rule.objection(job.first().ratio(), ns)
                                .map(why -> "Out of range: " + why)
                                .orElse(""));
                for (Quantity quantity : List.of(Quantity.EFFICIENCY, Quantity.POWER)) {
                    curves.curve(quantity)
                            .ifPresent(curve -> chart.add(
                                    quantity,
                                    Series.of(Series.Style.THIN, curve)
                                            .named("η: " + rule.choice().label())
                                            .coloured(rule.ordinal())));
                }
            } catch (AnalysisException unusable) {
                table.row(
                        rule.choice().id(), Optional.empty(), Optional.empty(), String.valueOf(unusable.getMessage()));
            }
        }
        result.add(table.build());
    }

    /** Where the laws are compared: at the duty, or else at two thirds of the curve. */
    private double flow() {
        Curve head = job.first().curves().head();
        return job.duty().map(Duty::flow).orElse((head.minFlow() + 2 * head.maxFlow()) / 3);
    }
}
