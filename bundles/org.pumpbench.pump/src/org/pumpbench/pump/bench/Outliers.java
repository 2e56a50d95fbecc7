package org.pumpbench.pump.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;

/** Finds the points that the curve through all the others misses by far more than it misses those. */
final class Outliers {
    /** Beyond so many, they are no single slips. */
    static final int MOST_FOUND = 10;

    /** With more points, no single one bends the curve, so there is no need to leave out each in turn. */
    private static final int MANY = 60;

    private static final int LEAST_POINTS = 6;
    private static final double SCATTERS = 3;
    private static final double LEAST_MISS = 0.03;

    private Outliers() {}

    /** Each by its row, with how far it lies above that curve. The worst is taken out before the next is looked for. */
    static Map<Integer, Double> among(Map<Integer, CurvePoint> points) {
        Map<Integer, CurvePoint> left = new TreeMap<>(points);
        Map<Integer, Double> found = new TreeMap<>();
        double scale =
                points.values().stream().mapToDouble(CurvePoint::value).max().orElse(0);
        if (points.size() > MANY) {
            return amongMany(left, scale);
        }
        while (left.size() >= LEAST_POINTS && found.size() < Math.min(MOST_FOUND, points.size() / 5)) {
            Map<Integer, Fit> without = new TreeMap<>();
            for (int row : left.keySet()) {
                List<CurvePoint> others = left.entrySet().stream()
                        .filter(other -> other.getKey() != row)
                        .map(Map.Entry::getValue)
                        .toList();
                if (Fit.isPossible(others)) {
                    without.put(row, new Fit(others, FitMethod.polynomial(others.size() < 7 ? 2 : 3)));
                }
            }
            Optional<Integer> worst = without.keySet().stream()
                    .min(Comparator.comparingDouble(row -> without.get(row).rmsResidual()));
            if (worst.isEmpty()) {
                break;
            }
            Fit fit = without.get(worst.get());
            CurvePoint point = left.remove(worst.get());
            double miss = fit.residual(point);
            if (!isOut(point, fit, left.size(), scale)) {
                break;
            }
            found.put(worst.get(), miss);
        }
        return found;
    }

    /** Two fits: one names the suspects, and one without them judges them. */
    private static Map<Integer, Double> amongMany(Map<Integer, CurvePoint> left, double scale) {
        Map<Integer, Double> found = new TreeMap<>();
        if (!Fit.isPossible(List.copyOf(left.values()))) {
            return found;
        }
        Fit all = new Fit(List.copyOf(left.values()), FitMethod.polynomial(3));
        Map<Integer, CurvePoint> suspects = left.entrySet().stream()
                .map(point -> Map.entry(point.getKey(), -Math.abs(all.residual(point.getValue()))))
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_FOUND)
                .collect(Collectors.toMap(Map.Entry::getKey, suspect -> left.get(suspect.getKey())));
        left.keySet().removeAll(suspects.keySet());
        List<CurvePoint> others = List.copyOf(left.values());
        Fit fit = Fit.isPossible(others) ? new Fit(others, FitMethod.polynomial(3)) : all;
        suspects.forEach((row, point) -> {
            if (isOut(point, fit, others.size(), scale)) {
                found.put(row, fit.residual(point));
            }
        });
        return found;
    }

    /** At an end the others say less. */
    private static boolean isOut(CurvePoint point, Fit others, int count, double scale) {
        return Math.abs(others.residual(point))
                >= (others.curve().covers(point.flow()) ? 1 : 3)
                        * Math.max(
                                LEAST_MISS * scale,
                                SCATTERS * others.rmsResidual() * Math.sqrt(count / Math.max(1.0, count - 4)));
    }
}
