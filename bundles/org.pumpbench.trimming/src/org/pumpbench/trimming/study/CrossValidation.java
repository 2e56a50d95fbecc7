package org.pumpbench.trimming.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.laws.Band;
import org.pumpbench.trimming.laws.Coefficients;
import org.pumpbench.trimming.laws.Evidence;
import org.pumpbench.trimming.laws.FittedLaw;

/** A form of the fitted law, scored on each pump by coefficients and a band that were fitted without that pump. */
final class CrossValidation {
    /** With more pumps than this, they are left out in so many groups. */
    private static final int MOST_FOLDS = 25;

    private final Form form;
    private final List<List<Trial>> pumps;
    private final Score head = new Score();
    private final Score power = new Score();
    private final double band;

    /** @param pumps two or more */
    CrossValidation(Form form, List<List<Trial>> pumps, Request request) {
        this.form = form;
        this.pumps = pumps;
        int count = Math.min(MOST_FOLDS, pumps.size());
        List<List<Trial>> folds = IntStream.range(0, count)
                .mapToObj(fold -> trials(pump -> pump % count == fold))
                .toList();
        List<Coefficients> laws = IntStream.range(0, count)
                .mapToObj(fold -> form.fit(trials(pump -> pump % count != fold), request))
                .toList();
        List<double[]> misses = IntStream.range(0, count)
                .mapToObj(fold -> misses(laws.get(fold), folds.get(fold)))
                .toList();
        for (int fold = 0; fold < count; fold++) {
            double[] own = misses.get(fold);
            double width = width(misses.stream().filter(other -> other != own));
            for (Trial trial : folds.get(fold)) {
                Curve predicted = Form.head(laws.get(fold), trial);
                head.add(trial, Quantity.HEAD, predicted, Optional.of(Band.about(predicted, width, 1 - trial.ratio())));
                Form.power(laws.get(fold), trial)
                        .ifPresent(curve -> power.add(trial, Quantity.POWER, curve, Optional.empty()));
            }
        }
        band = width(misses.stream());
    }

    Form form() {
        return form;
    }

    Score head() {
        return head;
    }

    Score power() {
        return power;
    }

    /** The form fitted on all the pumps, with the error and the band that were measured here. */
    FittedLaw law(Request request) {
        List<Trial> all = trials(pump -> true);
        DoubleSummaryStatistics flowNumbers =
                all.stream().mapToDouble(trial -> trial.shape().flowNumber()).summaryStatistics();
        return new FittedLaw(
                form.fit(all, request),
                new Evidence(
                        pumps.size(),
                        all.size(),
                        head.error().orElse(1.0),
                        band,
                        flowNumbers.getMin(),
                        flowNumbers.getMax(),
                        1 - all.stream().mapToDouble(Trial::ratio).min().orElseThrow()));
    }

    private List<Trial> trials(IntPredicate pump) {
        return IntStream.range(0, pumps.size())
                .filter(pump)
                .mapToObj(pumps::get)
                .flatMap(List::stream)
                .toList();
    }

    /** Each miss as a multiple of a band of width 1. */
    private static double[] misses(Coefficients law, List<Trial> trials) {
        return trials.stream()
                .flatMapToDouble(trial -> {
                    Curve predicted = Form.head(law, trial);
                    Curve unit = Band.about(predicted, 1, 1 - trial.ratio());
                    return trial.points(Quantity.HEAD).stream()
                            .filter(point -> predicted.covers(point.flow()))
                            .mapToDouble(point ->
                                    Math.abs(predicted.at(point.flow()) - point.value()) / unit.at(point.flow()));
                })
                .filter(Double::isFinite)
                .toArray();
    }

    private static double width(Stream<double[]> misses) {
        double[] sorted = misses.flatMapToDouble(Arrays::stream).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) Math.ceil(Band.HOLDS * sorted.length) - 1];
    }
}
