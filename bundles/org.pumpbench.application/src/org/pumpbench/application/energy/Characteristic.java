package org.pumpbench.application.energy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Solvers;

/** A head curve, ready to be met with many curves of need. */
final class Characteristic {
    /** How far beyond its end, as a share of its flow, a curve is extended. */
    private static final double REACH = 1.15;

    private static final int SAMPLES = 64;
    private static final int MOST_SECANTS = 16;
    private static final double PRECISION = 1e-13;

    private final Curve curve;
    private final double reach;

    /** From this flow on the head never rises, so there it meets a need once at most. */
    private final double falling;

    private final double headWhereFalling;
    private final double headAtReach;

    Characteristic(Curve curve) {
        this.curve = curve;
        this.reach = REACH * curve.maxFlow();
        int from = SAMPLES;
        while (from > 0 && curve.at(reach * (from - 1) / SAMPLES) >= curve.at(reach * from / SAMPLES) * (1 - 1e-9)) {
            from--;
        }
        this.falling = from == 0 ? 0 : reach * Math.min(SAMPLES, from + 1) / SAMPLES;
        this.headWhereFalling = curve.at(falling);
        this.headAtReach = curve.at(reach);
    }

    Curve curve() {
        return curve;
    }

    double reach() {
        return reach;
    }

    /** Every flow within reach at which the head equals a need that never falls, ascending. */
    List<Double> crossings(DoubleUnaryOperator need) {
        double first = headWhereFalling - need.applyAsDouble(falling);
        double last = headAtReach - need.applyAsDouble(reach);
        List<Double> stable = first > 0 && last <= 0 ? List.of(crossing(need, first, last)) : List.of();
        return falling == 0
                ? stable
                : Stream.concat(Solvers.roots(spare(need), 0, falling).stream(), stable.stream())
                        .toList();
    }

    /** The greatest flow that has the head it needs: the reach if there is still some to spare, and 0 if no flow has. */
    double greatestFlow(DoubleUnaryOperator need) {
        double last = headAtReach - need.applyAsDouble(reach);
        if (last >= 0) {
            return reach;
        }
        double first = headWhereFalling - need.applyAsDouble(falling);
        if (first >= 0) {
            return crossing(need, first, last);
        }
        return falling > 0
                ? Solvers.roots(spare(need), 0, falling).stream()
                        .reduce((lower, higher) -> higher)
                        .orElse(0.0)
                : 0;
    }

    /**
     * Where the head falls. Both curves are nearly straight against Q², so secants in that need a few steps where a general
     * solver needs ten. They stay within the bracket, and that solver takes over if they are slow.
     *
     * @param first the head to spare where it starts to fall
     * @param last the same at the reach
     */
    private double crossing(DoubleUnaryOperator need, double first, double last) {
        double low = falling * falling;
        double high = reach * reach;
        double before = low;
        double spareBefore = first;
        double now = high;
        double spareNow = last;
        for (int step = 0; step < MOST_SECANTS; step++) {
            double secant = now - spareNow * (now - before) / (spareNow - spareBefore);
            before = now;
            spareBefore = spareNow;
            now = secant >= low && secant <= high ? secant : (low + high) / 2;
            double flow = Math.sqrt(now);
            spareNow = curve.at(flow) - need.applyAsDouble(flow);
            if (Math.abs(spareNow) <= PRECISION * Math.abs(headWhereFalling)) {
                return flow;
            }
            low = spareNow > 0 ? now : low;
            high = spareNow > 0 ? high : now;
        }
        return Solvers.root(spare(need), falling, reach);
    }

    private DoubleUnaryOperator spare(DoubleUnaryOperator need) {
        return flow -> curve.at(flow) - need.applyAsDouble(flow);
    }
}
