package org.pumpbench.pump.losses;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/**
 * Changes known curves as the loss model changes from one geometry to another, at one speed. Each point keeps its share of
 * the matched flow.
 *
 * <p>An estimate deserves no more trust than the model. So at its best flow it changes just as the model does there. And if
 * its shape is not the model's, that shape gives way to the model's as the matched flow moves.
 */
final class Carrying {
    /** A change of the matched flow by this share leaves nothing of an estimate's own shape. */
    private static final double FADE = 0.1;

    /** An estimate whose last head is within this share of the model's has the model's shape. */
    private static final double ALIKE = 0.03;

    private static final int POINTS = 61;

    private final Performance known;
    private final Performance from;
    private final Performance to;
    private final double stretch;
    private final Optional<Double> best;
    private final double ownShape;

    /**
     * @param from the model's curves for the geometry that the known ones hold for
     * @param stretch the new matched flow over the old one
     */
    Carrying(Performance known, Performance from, Performance to, double stretch) {
        this.known = known;
        this.from = from;
        this.to = to;
        this.stretch = stretch;
        best = known.origin().isEvidence()
                ? Optional.empty()
                : known.bestEfficiency()
                        .map(point -> Math.min(point.flow(), from.head().maxFlow()));
        double last = Math.min(known.head().maxFlow(), from.head().maxFlow());
        boolean unlike = best.filter(flow -> Math.abs(headRatio(last) / headRatio(flow) - 1) > ALIKE)
                .isPresent();
        ownShape = unlike ? Math.max(0, 1 - Math.abs(Math.log(stretch)) / FADE) : 1;
    }

    Performance curves() {
        Performance.Builder carried = known.withoutCurves();
        known.diameter()
                .ifPresent(own -> carried.diameter(
                        own * to.diameter().orElseThrow() / from.diameter().orElseThrow()));
        for (Quantity quantity : List.of(Quantity.HEAD, Quantity.POWER, Quantity.NPSHR)) {
            Curve old = from.curve(quantity).orElseThrow();
            Curve now = to.curve(quantity).orElseThrow();
            known.curve(quantity)
                    .ifPresent(real -> carried.curve(
                            quantity,
                            best.isEmpty() || quantity == Quantity.NPSHR
                                    ? moved(real, old, now)
                                    : estimate(real, old, now, best.get())));
        }
        return carried.build();
    }

    /** Beyond the model's range, the ratio at its end holds. */
    private Curve moved(Curve real, Curve old, Curve now) {
        double end = Math.min(old.maxFlow(), now.maxFlow() / stretch);
        return new Curve(real.minFlow(), real.maxFlow(), flow -> {
                    double within = Math.max(old.minFlow(), Math.min(end, flow));
                    return real.at(flow) * now.at(stretch * within) / old.at(within);
                })
                .scaled(stretch, 1);
    }

    private Curve estimate(Curve real, Curve old, Curve now, double bestFlow) {
        Curve moved = moved(real, old, now);
        double level = real.at(bestFlow) / old.at(bestFlow);
        double atRest = real.at(0) / old.at(0);
        // The model's shape is laid through the estimate's own values at shut-off and at the best point.
        DoubleUnaryOperator levelled = flow ->
                now.at(flow) * (level + (atRest - level) * Math.pow(Math.max(0, 1 - flow / (stretch * bestFlow)), 2));
        Curve mixed = ownShape == 1
                ? moved
                : new Curve(
                        moved.minFlow(),
                        ownShape * moved.maxFlow() + (1 - ownShape) * now.maxFlow(),
                        flow -> ownShape * moved.at(flow) + (1 - ownShape) * levelled.applyAsDouble(flow));
        double at = Math.min(bestFlow, Math.min(mixed.maxFlow(), now.maxFlow()));
        double miss = (ownShape * real.at(at) / old.at(at) + (1 - ownShape) * level) * now.at(at) / mixed.at(at);
        // The throat does not change the values at shut-off, so the correction starts from nothing there.
        Curve whole = new Curve(mixed.minFlow(), mixed.maxFlow(), flow -> mixed.at(flow) * Math.pow(miss, flow / at));
        // As a spline, since analyses ask for a curve very often.
        return new Fit(whole.sample(POINTS), FitMethod.SPLINE).curve();
    }

    private double headRatio(double flow) {
        return known.head().at(flow) / from.head().at(flow);
    }
}
