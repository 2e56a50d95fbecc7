package org.pumpbench.pump.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;

/** Finds the points that the curve through all the others misses by far more than it misses those. */
final class Outliers {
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
        while (left.size() >= LEAST_POINTS && found.size() < points.size() / 5) {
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
            // At an end the others say less.
            if (Math.abs(miss)
                    < (fit.curve().covers(point.flow()) ? 1 : 3)
                            * Math.max(
                                    LEAST_MISS * scale,
                                    SCATTERS
                                            * fit.rmsResidual()
                                            * Math.sqrt(left.size() / Math.max(1.0, left.size() - 4)))) {
                break;
            }
            found.put(worst.get(), miss);
        }
        return found;
    }
}
