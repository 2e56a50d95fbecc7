package org.pumpbench.trimming.learning;

import java.util.List;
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

    /** Those that best lay the head curve of one set over that of another, by least squares. */
    public static Exponents between(Performance from, Performance to) {
        double logRatio = Math.log(to.diameter().orElseThrow() / from.diameter().orElseThrow());
        List<CurvePoint> target = to.head().sample(SAMPLES);
        double highest = target.stream().mapToDouble(CurvePoint::value).max().orElseThrow();
        double flow = Solvers.maximum(
                exponent -> {
                    Curve moved = from.head().scaled(Math.exp(exponent * logRatio), 1);
                    double factor = factor(moved, target);
                    double squares = 0;
                    for (CurvePoint point : target) {
                        squares += Math.pow((factor * moved.at(point.flow()) - point.value()) / highest, 2) / SAMPLES;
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
        double products = 0;
        double squares = 0;
        for (CurvePoint point : target) {
            double value = curve.at(point.flow());
            products += value * point.value();
            squares += value * value;
        }
        return products > 0 ? products / squares : 1;
    }
}
