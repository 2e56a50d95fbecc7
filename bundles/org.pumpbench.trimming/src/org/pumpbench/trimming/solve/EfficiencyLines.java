package org.pumpbench.trimming.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.grid.LevelLines;

/** Lines of equal efficiency across a family of diameters, by marching squares on a grid of ratio and flow. */
public final class EfficiencyLines {
    private static final int RATIOS = 13;
    private static final int FLOWS = 41;
    private static final int COLOUR = 2;

    /** Below the highest level, in points of efficiency: close near the peak and wide apart far from it. */
    private static final int[] LEVELS = {0, 2, 5, 10, 20};

    private final double[][] flows = new double[RATIOS][FLOWS];
    private final double[][] heads = new double[RATIOS][FLOWS];
    private final double[][] efficiencies = new double[RATIOS][FLOWS];

    /** The curves of one pump at each ratio of the trimmed to the full diameter. */
    public interface Cuts {
        /** For a ratio up to 1. */
        Performance predict(double ratio) throws AnalysisException;
    }

    /** From the full diameter down to a ratio of it. */
    public EfficiencyLines(Cuts family, double leastRatio) throws AnalysisException {
        List<Performance> sets = new ArrayList<>();
        for (int i = 0; i < RATIOS; i++) {
            sets.add(family.predict(1 - (1 - leastRatio) * i / (RATIOS - 1)));
        }
        List<Curve> curves = sets.stream()
                .flatMap(set -> set.curve(Quantity.EFFICIENCY).stream())
                .toList();
        if (curves.size() < RATIOS) {
            return;
        }
        Curve first = smooth(i -> curves.get(i).minFlow());
        Curve last = smooth(i -> curves.get(i).maxFlow());
        for (int j = 0; j < FLOWS; j++) {
            double share = j / (FLOWS - 1.0);
            IntToDoubleFunction flow = i -> (1 - share) * first.at(i) + share * last.at(i);
            Curve efficiency = smooth(i -> curves.get(i).at(flow.applyAsDouble(i)));
            for (int i = 0; i < RATIOS; i++) {
                flows[i][j] = flow.applyAsDouble(i);
                efficiencies[i][j] = efficiency.at(i);
                heads[i][j] = sets.get(i).head().at(flows[i][j]);
            }
        }
    }

    /** A parabola across the diameters. Errors in reading a catalogue's power curves would make the contours zigzag. */
    private static Curve smooth(IntToDoubleFunction value) {
        return new Fit(
                        IntStream.range(0, RATIOS)
                                .mapToObj(i -> new CurvePoint(i, value.applyAsDouble(i)))
                                .toList(),
                        FitMethod.polynomial(2))
                .curve();
    }

    /** Each line is tagged at its end of greatest head. */
    public List<Series> lines(double liftPerHead) {
        double best =
                Stream.of(efficiencies).flatMapToDouble(Arrays::stream).max().orElse(0);
        int top = (int) Math.floor(100 * best - 0.7);
        List<Series> lines = new ArrayList<>();
        for (int below : LEVELS) {
            int percent = below < 5 ? top - below : (top - below) / 5 * 5;
            for (List<CurvePoint> line : LevelLines.of(flows, heads, efficiencies, percent / 100.0)) {
                if (percent <= 0 || line.size() <= 2) {
                    continue;
                }
                List<CurvePoint> points = line.stream()
                        .map(point -> new CurvePoint(point.flow(), liftPerHead * point.value()))
                        .toList();
                lines.add(Series.of(Series.Style.THIN, points)
                        .coloured(COLOUR)
                        .named("Efficiency (%)")
                        .tagged(String.valueOf(percent)));
            }
        }
        return lines;
    }
}
