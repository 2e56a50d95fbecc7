package org.pumpbench.trimming.solve;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.Measure;

/** Finds the trim whose head curve passes through a duty point. */
public final class DutySolver {
    /** How far beyond its ends, as a share of its range, a curve is extended to meet a duty. */
    private static final double REACH = 0.1;
    /** A duty this little above the curve is on it, to the four digits in which both are shown. */
    private static final double ON_CURVE = 5e-4;

    private DutySolver() {}

    /** The ratio r = D* / D at which the curve meets the duty. */
    public static double ratio(DoubleFunction<Curve> head, TrimBasis basis, Duty duty, Request request)
            throws AnalysisException {
        String point = "The duty of " + request.format(Measure.FLOW, duty.flow()) + " at "
                + request.format(Measure.HEAD, duty.head());
        String diameter = request.format(Measure.LENGTH, basis.diameter());
        Curve full = head.apply(1);
        if (duty.flow() > full.maxFlow()) {
            requireReach(full, duty, point, "the full diameter of " + diameter, request);
        }
        double excess = full.at(duty.flow()) - duty.head();
        if (excess < -ON_CURVE * duty.head()) {
            throw AnalysisException.noSolution(point + " lies above the curve: the full diameter of " + diameter
                    + " gives " + request.format(Measure.HEAD, full.at(duty.flow()))
                    + " at that flow. Choose a larger impeller or a higher speed.");
        }
        double ratio = leastCut(cut -> head.apply(cut).at(duty.flow()) - duty.head())
                .orElseThrow(() -> AnalysisException.noSolution(point + " needs less than half the full diameter of "
                        + diameter + ". Choose a smaller pump or a lower speed."));
        requireReach(head.apply(ratio), duty, point, "the trimmed impeller", request);
        return ratio;
    }

    /** The largest ratio at which no head is to spare; 1 if none is at full size, and empty if some is at the smallest. */
    public static OptionalDouble leastCut(DoubleUnaryOperator headToSpare) {
        if (headToSpare.applyAsDouble(1) <= 0) {
            return OptionalDouble.of(1);
        }
        double above = 1;
        while (above > Trimmer.SMALLEST_RATIO) {
            double below = Math.max(Trimmer.SMALLEST_RATIO, above - 0.02);
            if (headToSpare.applyAsDouble(below) <= 0) {
                return OptionalDouble.of(Solvers.root(headToSpare, below, above));
            }
            above = below;
        }
        return OptionalDouble.empty();
    }

    private static void requireReach(Curve curve, Duty duty, String point, String impeller, Request request)
            throws AnalysisException {
        double reach = REACH * (curve.maxFlow() - curve.minFlow());
        if (duty.flow() > curve.maxFlow() + reach || duty.flow() < curve.minFlow() - reach) {
            throw AnalysisException.noSolution(
                    "%s lies beyond the curve of %s, which is known from %s to %s. Choose another pump, or add points to the curve."
                            .formatted(
                                    point,
                                    impeller,
                                    request.units().number(Measure.FLOW, curve.minFlow()),
                                    request.format(Measure.FLOW, curve.maxFlow())));
        }
    }
}
