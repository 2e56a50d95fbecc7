package org.pumpbench.trimming.learning;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.Solvers;

/** Fits a {@link Prior} by means and covariances, in which each series counts the same. */
public final class Training {
    /** The published rules have mQ from 1 to 2 and mH from 2 to 2.5. That counts as one more series, as there are few. */
    private static final Spread PUBLISHED = new Spread(0.35 * 0.35, 0, 0.15 * 0.15);

    /** Assumed for a series with one pump, or with no diameter between two others. */
    private static final Scatter ASSUMED = new Scatter(PUBLISHED, PUBLISHED.times(0.05), 0.002);

    private static final double FAINT = 0.01;

    private Training() {}

    /**
     * @param series one or more
     * @param weak series that are trusted for power and efficiency only
     * @param fallback the power rule where no pump has power
     * @param withinSeries whether the prior is meant for further pumps of the one series, and for no other
     */
    public static Prior fit(
            List<List<Family>> series, List<List<Family>> weak, PowerRule fallback, boolean withinSeries) {
        List<Exponents> means = series.stream()
                .map(families ->
                        Exponents.mean(families.stream().map(Family::slope).toList()))
                .toList();
        Exponents mean = Exponents.mean(means);
        int count = series.size();
        // What a few series show is itself uncertain, by the spread over their count.
        double unseen = withinSeries ? 1 : 1 + 1.0 / count;
        Scatter scatter = Scatter.mean(
                series.stream()
                        .map(families -> ASSUMED.updated(families, FAINT))
                        .toList(),
                unseen);
        List<Family> all = series.stream().flatMap(List::stream).toList();

        Spread between = withinSeries
                ? scatter.pumps().times(1.0 / all.size())
                : means.stream()
                        .map(own -> Spread.between(own, mean))
                        .reduce(PUBLISHED, Spread::plus)
                        .times(unseen / count);
        DoubleSummaryStatistics flowNumbers =
                all.stream().mapToDouble(Family::flowNumber).summaryStatistics();
        return new Prior(
                mean,
                between,
                scatter,
                power(Stream.concat(series.stream(), weak.stream()).toList(), mean)
                        .orElse(fallback),
                new Prior.Extent(
                        count,
                        (int) all.stream()
                                .map(family -> family.basis().machine())
                                .distinct()
                                .count(),
                        all.stream().mapToInt(family -> family.trimmed().size()).sum(),
                        0,
                        flowNumbers.getMin(),
                        flowNumbers.getMax(),
                        1
                                - Math.exp(-all.stream()
                                        .mapToDouble(Family::depth)
                                        .max()
                                        .orElseThrow())));
    }

    private static Optional<PowerRule> power(List<List<Family>> series, Exponents mean) {
        List<List<Pair>> pairs = series.stream()
                .map(families -> families.stream()
                        .flatMap(family -> family.trimmed().stream()
                                .map(set -> new Pair(family.basis().full(), set, mean)))
                        .filter(pair -> pair.full.curve(Quantity.POWER).isPresent()
                                && pair.cut.curve(Quantity.POWER).isPresent())
                        .toList())
                .filter(list -> !list.isEmpty())
                .toList();
        if (pairs.isEmpty()) {
            return Optional.empty();
        }
        double shutOff = Solvers.maximum(exponent -> -squares(pairs, Quantity.POWER, exponent), 1, 6);
        PowerRule published = PowerRule.PUBLISHED;
        return Optional.of(new PowerRule(
                shutOff,
                Math.sqrt((squares(pairs, Quantity.POWER, shutOff) + Math.pow(published.powerSpread(), 2))
                        / (pairs.size() + 1)),
                Math.sqrt((squares(pairs, Quantity.EFFICIENCY, shutOff) + Math.pow(published.efficiencySpread(), 2))
                        / (pairs.size() + 1))));
    }

    /** The sum over the series of their mean squares. */
    private static double squares(List<List<Pair>> series, Quantity quantity, double shutOff) {
        return series.stream()
                .mapToDouble(pairs -> pairs.stream()
                        .mapToDouble(pair -> pair.square(quantity, shutOff))
                        .average()
                        .orElseThrow())
                .sum();
    }

    private record Pair(Performance full, Performance cut, Exponents mean) {
        double square(Quantity quantity, double shutOff) {
            double depth = Family.depth(full, cut);
            double ratio = Math.exp(-depth);
            Optional<Curve> predicted = full.withoutCurves()
                    .curve(Quantity.HEAD, mean.carry(full.head(), ratio))
                    .curve(
                            Quantity.POWER,
                            PowerRule.power(
                                    full.curve(Quantity.POWER).orElseThrow(),
                                    Math.pow(ratio, shutOff),
                                    Math.pow(ratio, mean.flow()),
                                    Math.pow(ratio, mean.head())))
                    .build()
                    .curve(quantity);
            return predicted
                    .map(curve -> {
                        double scale = Family.highest(curve) * PowerRule.reach(depth);
                        return Family.points(cut, quantity).stream()
                                .filter(point -> curve.covers(point.flow()))
                                .mapToDouble(point -> Math.pow((curve.at(point.flow()) - point.value()) / scale, 2))
                                .average()
                                .orElse(0);
                    })
                    .orElse(0.0);
        }
    }
}
