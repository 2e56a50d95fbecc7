package org.pumpbench.application.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.trimming.learning.Exponents;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.trimming.solve.Limits;
import org.pumpbench.units.Measure;

/** What one trimmed curve shows against the largest diameter, at their best efficiency points. */
record Observation(Trial trial, Optional<BestEfficiencyPoint> full, Optional<BestEfficiencyPoint> trimmed) {
    Observation(Trial trial) {
        this(trial, trial.family().bestEfficiency(), trial.actual().bestEfficiency());
    }

    static DataTable table(List<Observation> observations) {
        DataTable.Builder table = DataTable.builder(
                        "exponents",
                        "Exponents of each trimmed curve",
                        List.of(
                                Column.text("pump", "Pump"),
                                Column.number("speed", "Speed", Measure.SPEED),
                                Column.number("diameter", "Diameter", Measure.LENGTH),
                                Column.number("trim", "Trim", Measure.FRACTION),
                                Column.number("ns", "ns", Measure.NUMBER),
                                Column.number("trimmed_ns", "ns*", Measure.NUMBER),
                                Column.number("mq", "mQ", Measure.NUMBER),
                                Column.number("mh", "mH", Measure.NUMBER),
                                Column.number("mp", "mP", Measure.NUMBER),
                                Column.number("meta", "mη", Measure.NUMBER),
                                Column.number("ms", "ms", Measure.NUMBER),
                                Column.number("efficiency_loss", "Δη", Measure.FRACTION),
                                Column.text("from", "From")))
                .formula("mX = ln(X*/X)/ln r; ms = ln(ns*/ns)/ln δ; Δη = η − η*");
        for (Observation seen : observations) {
            Trial trial = seen.trial;
            boolean atBest = seen.loss().isPresent();
            Exponents exponents = seen.exponents();
            table.row(
                    trial.family().machine().name(),
                    trial.actual().speed().stream().boxed().findFirst(),
                    trial.actual().diameter().orElseThrow(),
                    seen.trim(),
                    seen.ns(),
                    seen.trimmedNs(),
                    exponents.flow(),
                    exponents.head(),
                    seen.exponent(BestEfficiencyPoint::power),
                    seen.exponent(BestEfficiencyPoint::efficiency),
                    seen.ms(),
                    seen.loss(),
                    !atBest
                            ? "Whole head curves"
                            : seen.isAtEnd() ? "Best points, one at the end of its curve" : "Best points");
        }
        return table.build();
    }

    /** mQ and mH: from the best points, or else from the whole head curves. */
    Exponents exponents() {
        return loss().isPresent()
                ? new Exponents(
                        exponent(BestEfficiencyPoint::flow).orElseThrow(),
                        exponent(BestEfficiencyPoint::head).orElseThrow())
                : Exponents.between(trial.family().full(), trial.actual());
    }

    /** For a pump with head alone: ns at three quarters of its curve, where best points usually lie. */
    Optional<Double> estimatedNs() {
        Curve head = trial.family().full().head();
        double flow = 0.25 * head.minFlow() + 0.75 * head.maxFlow();
        return trial.actual().speed().stream()
                .boxed()
                .findFirst()
                .filter(speed -> full.isEmpty() && head.at(flow) > 0)
                .map(speed -> Physics.ns(trial.family().machine().nq(speed, flow, head.at(flow))));
    }

    double trim() {
        return 1 - trial.ratio();
    }

    /** ln(X* / X)/ln r. */
    Optional<Double> exponent(ToDoubleFunction<BestEfficiencyPoint> of) {
        return full.flatMap(before -> trimmed.map(
                after -> Math.log(of.applyAsDouble(after) / of.applyAsDouble(before)) / Math.log(trial.ratio())));
    }

    /** Δη = η − η*. */
    Optional<Double> loss() {
        return full.flatMap(before -> trimmed.map(after -> before.efficiency() - after.efficiency()));
    }

    Optional<Double> ns() {
        return ns(full);
    }

    Optional<Double> trimmedNs() {
        return ns(trimmed);
    }

    Optional<Double> ms() {
        return ns().flatMap(before -> trimmedNs().flatMap(after -> Limits.ms(before, after, trial.ratio())));
    }

    /** The best efficiency that a rule predicts, less the real one. */
    Optional<Double> deviation(EfficiencyRule rule, double parameter) {
        return full.flatMap(before -> trimmed.map(after -> {
            double predicted = rule == EfficiencyRule.POWER_EXPONENT
                    ? after.efficiency() * after.power() / (before.power() * Math.pow(trial.ratio(), parameter))
                    : before.efficiency() * rule.share(parameter, before.efficiency(), trial.ratio());
            return predicted - after.efficiency();
        }));
    }

    private boolean isAtEnd() {
        return Stream.of(full, trimmed).flatMap(Optional::stream).anyMatch(BestEfficiencyPoint::atEnd);
    }

    private Optional<Double> ns(Optional<BestEfficiencyPoint> best) {
        OptionalDouble speed = trial.actual().speed();
        return best.filter(point -> speed.isPresent())
                .map(point -> Physics.ns(trial.family().machine().nq(speed.getAsDouble(), point.flow(), point.head())));
    }
}
