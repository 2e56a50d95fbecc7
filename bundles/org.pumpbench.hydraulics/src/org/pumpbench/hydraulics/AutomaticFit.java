package org.pumpbench.hydraulics;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses a curve for points: the simplest polynomial that follows them closely; or else, where they scatter, the
 * smoothing spline; or else a spline through them.
 *
 * @param knots the points by rising flow, one for each flow
 * @param size the largest value
 */
record AutomaticFit(List<CurvePoint> points, List<CurvePoint> knots, double size) {
    /** A polynomial is close if it misses no point by more than this share of the largest value. */
    private static final double CLOSE = 0.003;

    /** The same for a cubic over a peak, which places the peak better than any curve through rounded values. */
    private static final double CLOSE_OVER_A_PEAK = 0.005;

    /** Scatter up to this share of the largest value is that of reading a chart. */
    private static final double DIGITISED = 0.012;

    /** Such points are followed within this share. */
    private static final double FOLLOWED = 0.005;

    /** A curve has a hump, as efficiency does, if it starts below this share of a largest value that it then leaves. */
    private static final double HUMP = 0.8;

    /** Points that a polynomial meets this well were made from it, so it is preferred to a merely close one. */
    private static final double EXACT = 1e-9;

    /** A departure from the local parabola below this share of the largest value has no direction. */
    private static final double FAINT = 1e-4;

    /** A knee or a dip reverses the departure twice at most. */
    private static final int REVERSALS = 3;

    /** With more points than this, trying each polynomial takes far longer than ruling them all out. */
    private static final int DENSE = 1000;

    Piecewise choose() {
        if (knots.size() > DENSE && isScattered()) {
            Piecewise likeliest = Smoothing.of(points, knots).findFirst().orElseThrow();
            if (likeliest.worst(knots) > DIGITISED * size) {
                return likeliest;
            }
        }
        Piecewise line = Piecewise.polynomial(points, 1);
        if (knots.size() == 2 || line.worst(knots) <= EXACT * size) {
            return line;
        }
        Piecewise parabola = Piecewise.polynomial(points, 2);
        if (parabola.worst(knots) <= CLOSE * size) {
            return parabola;
        }
        boolean scattered = isScattered();
        Piecewise spline = Piecewise.splineOverPeak(knots);
        List<CurvePoint> between = IntStream.range(1, knots.size())
                .mapToDouble(i -> (knots.get(i - 1).flow() + knots.get(i).flow()) / 2)
                .mapToObj(flow -> new CurvePoint(flow, spline.at(flow)))
                .toList();
        // An order needs points to spare, and many of them where it could otherwise follow the scatter.
        boolean peaked = !Piecewise.peak(knots).isEmpty();
        int highest =
                scattered ? knots.size() / 2 - 1 : Math.max(knots.size() - 3, peaked && knots.size() == 5 ? 3 : 0);
        for (int order = 3; order <= Math.min(FitMethod.MAX_ORDER, highest); order++) {
            Piecewise polynomial = Piecewise.polynomial(points, order);
            double close = size * (peaked && order == 3 ? CLOSE_OVER_A_PEAK : CLOSE);
            if (polynomial.worst(knots) <= close && polynomial.worst(between) <= 2 * close) {
                return polynomial;
            }
        }
        return scattered ? smoothed() : spline;
    }

    /** The faint scatter of a digitised chart is followed closely, unless the curve is one whose peak is wanted. */
    private Piecewise smoothed() {
        Piecewise likeliest = Smoothing.of(points, knots).findFirst().orElseThrow();
        double ends = Math.max(knots.get(0).value(), knots.get(knots.size() - 1).value());
        boolean hump = knots.get(0).value() < HUMP * size && ends < size;
        return hump || likeliest.worst(knots) > DIGITISED * size
                ? likeliest
                : Smoothing.of(points, knots)
                        .filter(spline -> spline.worst(points) <= FOLLOWED * size)
                        .findFirst()
                        .orElse(likeliest);
    }

    /** Whether each point's departure from the parabola through the three before it keeps changing sides. */
    private boolean isScattered() {
        int reversals = 0;
        double side = 0;
        for (int start = 0; start + 3 < knots.size() && reversals < REVERSALS; start++) {
            double departure = thirdDifference(knots.subList(start, start + 4));
            if (Math.abs(departure) > FAINT * size) {
                reversals += side * departure < 0 ? 1 : 0;
                side = departure;
            }
        }
        return reversals >= REVERSALS;
    }

    /** Scaled so that it has the size of the values' own scatter, however the flows are spaced. */
    private static double thirdDifference(List<CurvePoint> four) {
        double span = four.get(3).flow() - four.get(0).flow();
        double sum = 0;
        double squares = 0;
        for (CurvePoint point : four) {
            double weight = 1;
            for (CurvePoint other : four) {
                weight *= other == point ? 1 : span / (point.flow() - other.flow());
            }
            sum += weight * point.value();
            squares += weight * weight;
        }
        return sum / Math.sqrt(squares);
    }
}
