package org.pumpbench.trimming.learning;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Solvers;

/** Constant exponents between two known diameters: Q ∝ r^flow and H ∝ r^head. */
public record Exponents(double flow, double head) {
    private static final int SAMPLES = 30;
    private static final double USUAL_FLOW = 1.8;

    /** A faint pull to the usual mQ, which decides only where the curves are too flat to. */
    private static final double PULL = 0.03;

    /** For as long as both sets live. Every pump of a series asks for those of all its sisters. */
    private static final Map<Performance, Map<Performance, Exponents>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** Those that best lay the head curve of one set over that of another, by least squares. */
    public static Exponents between(Performance from, Performance to) {
        return KNOWN.computeIfAbsent(from, set -> Collections.synchronizedMap(new WeakHashMap<>(4)))
                .computeIfAbsent(to, set -> fit(from, to));
    }

    private static Exponents fit(Performance from, Performance to) {
        double logRatio = Math.log(to.diameter().orElseThrow() / from.diameter().orElseThrow());
        List<CurvePoint> target = to.head().sample(SAMPLES);
        double highest = target.stream().mapToDouble(CurvePoint::value).max().orElseThrow();
        double flow = Solvers.maximum(
                exponent -> {
                    double[] moved = values(from.head().scaled(Math.exp(exponent * logRatio), 1), target);
                    double factor = factor(moved, target);
                    double squares = 0;
                    for (int index = 0; index < moved.length; index++) {
                        double miss = (factor * moved[index] - target.get(index).value()) / highest;
                        squares += miss * miss / SAMPLES;
                    }
                    return -squares - Math.pow(PULL * logRatio * (exponent - USUAL_FLOW), 2) / SAMPLES;
                },
                0,
                4,
                SAMPLES);
        return new Exponents(
                flow, Math.log(factor(from.head().scaled(Math.exp(flow * logRatio), 1), target)) / logRatio);
    }

    /** A head curve after a cut to a ratio. */
    Curve carry(Curve full, double ratio) {
        return full.scaled(Math.pow(ratio, flow), Math.pow(ratio, head));
    }

    static Exponents mean(List<Exponents> all) {
        return new Exponents(
                all.stream().mapToDouble(Exponents::flow).average().orElseThrow(),
                all.stream().mapToDouble(Exponents::head).average().orElseThrow());
    }

    /** The factor on a curve's values that brings it closest to some points. It is above zero. */
    static double factor(Curve curve, List<CurvePoint> target) {
        return factor(values(curve, target), target);
    }

    private static double factor(double[] values, List<CurvePoint> target) {
        double products = 0;
        double squares = 0;
        for (int index = 0; index < values.length; index++) {
            products += values[index] * target.get(index).value();
            squares += values[index] * values[index];
        }
        return products > 0 ? products / squares : 1;
    }

    private static double[] values(Curve curve, List<CurvePoint> places) {
        double[] values = new double[places.size()];
        Arrays.setAll(values, index -> curve.at(places.get(index).flow()));
        return values;
    }
}
