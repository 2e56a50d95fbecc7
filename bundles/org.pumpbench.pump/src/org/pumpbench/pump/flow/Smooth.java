package org.pumpbench.pump.flow;

import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** A cubic spline through some values, which goes straight on beyond them. */
final class Smooth {
    private final PolynomialSplineFunction spline;
    private final double first;
    private final double last;
    private final double step;

    Smooth(double[] places, double[] values) {
        spline = new SplineInterpolator().interpolate(places, values);
        first = places[0];
        last = places[places.length - 1];
        step = 1e-5 * (last - first);
    }

    double at(double place) {
        double within = within(place);
        return spline.value(within) + (place == within ? 0 : (place - within) * slope(within));
    }

    /** The same, but constant beyond the ends. */
    double held(double place) {
        return spline.value(within(place));
    }

    double slope(double place) {
        double before = within(within(place) - step);
        double after = within(within(place) + step);
        return (spline.value(after) - spline.value(before)) / (after - before);
    }

    private double within(double place) {
        return Math.max(first, Math.min(last, place));
    }
}
