package org.pumpbench.trimming.learning;

import java.util.function.DoubleFunction;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.trimming.TrimBasis;

/**
 * How far real heads lie from the predicted ones, and how their misses go together.
 *
 * @param exponents how uncertain those are that carry the smallest diameter on
 */
record Uncertainty(TrimBasis basis, Spread exponents, Scatter scatter) {
    /** The share of a curve's flows over which a bend stays alike. */
    private static final double BEND_REACH = 0.3;

    /** Slopes are taken over this share of the flows to each side. */
    private static final double STEP = 0.025;

    /**
     * One predicted point.
     *
     * @param share its flow over the curve's largest
     * @param slope −Q dH/dQ
     */
    record Site(Gap gap, double share, double head, double slope, double highest) {}

    /** The points of a predicted curve, by their flow. */
    DoubleFunction<Site> along(Curve head, double ratio) {
        Gap gap = Gap.of(basis.known(), ratio * basis.diameter());
        double highest = Family.highest(head);
        double step = STEP * (head.maxFlow() - head.minFlow());
        return flow -> new Site(
                gap,
                flow / head.maxFlow(),
                head.at(flow),
                flow * (head.at(flow - step) - head.at(flow + step)) / (2 * step),
                highest);
    }

    /** In m². */
    double covariance(Site one, Site other) {
        double open = one.gap.isOpen() && other.gap.isOpen() ? one.gap.depth() * other.gap.depth() : 0;
        double walk = one.gap.walk(other.gap);
        return exponents
                        .times(open)
                        .plus(scatter.wander().times(walk))
                        .along(one.slope, one.head, other.slope, other.head)
                + walk
                        * scatter.bend()
                        * one.highest
                        * other.highest
                        * Math.exp(-0.5 * Math.pow((one.share - other.share) / BEND_REACH, 2));
    }
}
