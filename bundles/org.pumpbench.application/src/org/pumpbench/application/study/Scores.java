package org.pumpbench.application.study;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.solve.Trimmer;

/** How well the curves of one series were predicted, and duties on them. */
final class Scores {
    /** Where the duties lie within a curve's flows. A whole curve is scored with the test at the middle one. */
    static final List<Double> DUTIES = List.of(0.4, 0.6, 0.8);

    private final Map<Quantity, Score> curves = new EnumMap<>(Quantity.class);
    private final Map<Trial, DoubleSummaryStatistics> dutySquares = new LinkedHashMap<>();
    private final DoubleSummaryStatistics dutyInBand = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics safe = new DoubleSummaryStatistics();

    /** The mean of a figure over those series that have it. */
    static Optional<Double> mean(List<Scores> series, Function<Scores, Optional<Double>> figure) {
        return mean(series.stream()
                .flatMap(scores -> figure.apply(scores).stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics());
    }

    static double dutyFlow(Trial trial, double share) {
        Curve head = trial.actual().head();
        return head.minFlow() + share * (head.maxFlow() - head.minFlow());
    }

    void addCurves(Trial trial, Trimmer trimmer) throws AnalysisException {
        Performance predicted = trimmer.predict(trial.ratio());
        for (Quantity quantity : List.of(Quantity.HEAD, Quantity.POWER, Quantity.EFFICIENCY)) {
            predicted
                    .curve(quantity)
                    .ifPresent(
                            curve -> of(quantity).add(trial, quantity, curve, trimmer.band(quantity, trial.ratio())));
        }
    }

    /** The first cut for a duty on a real curve is safe if it leaves that curve's diameter or more. */
    void addDuty(Trial trial, double flow, Trimmer trimmer) {
        double real = trial.actual().head().at(flow);
        double excess = trimmer.law().head(trial.ratio()).at(flow) - real;
        double band = trimmer.law().band(trial.ratio()).orElseThrow().at(flow);
        if (real > 0) {
            dutySquares
                    .computeIfAbsent(trial, absent -> new DoubleSummaryStatistics())
                    .accept(Math.pow(excess / real, 2));
            dutyInBand.accept(Math.abs(excess) <= band ? 1 : 0);
            safe.accept(excess <= trimmer.caution() * band ? 1 : 0);
        }
    }

    Score of(Quantity quantity) {
        return curves.computeIfAbsent(quantity, absent -> new Score());
    }

    Score head() {
        return of(Quantity.HEAD);
    }

    /** The mean over the curves of the RMS miss at their duties, as a share of the duty head. */
    Optional<Double> dutyError() {
        return mean(dutySquares.values().stream()
                .mapToDouble(squares -> Math.sqrt(squares.getAverage()))
                .summaryStatistics());
    }

    Optional<Double> dutyInBand() {
        return mean(dutyInBand);
    }

    Optional<Double> safe() {
        return mean(safe);
    }

    private static Optional<Double> mean(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? Optional.empty() : Optional.of(values.getAverage());
    }
}
