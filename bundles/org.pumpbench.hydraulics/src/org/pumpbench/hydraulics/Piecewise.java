package org.pumpbench.hydraulics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;

/** Polynomials end to end, each in powers of the distance from its own origin. Every kind of fit is one. */
final class Piecewise {
    private final FitMethod method;
    private final double[] origins;
    private final double[][] coefficients;

    Piecewise(FitMethod method, double[] origins, double[][] coefficients) {
        this.method = method;
        this.origins = origins;
        this.coefficients = coefficients;
    }

    /**
     * Least squares by QR decomposition, on flows scaled to 1 so that small SI values cost no accuracy. Points that
     * include the origin are met there exactly: power derived from efficiency needs η(0) = 0 to stay finite.
     */
    static Piecewise polynomial(List<CurvePoint> points, int order) {
        double scale = points.stream()
                .mapToDouble(point -> Math.abs(point.flow()))
                .max()
                .orElseThrow();
        int lowest = points.stream().anyMatch(point -> point.flow() == 0 && point.value() == 0) ? 1 : 0;
        double[][] powers = new double[points.size()][order + 1 - lowest];
        double[] values = new double[points.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = points.get(i).value();
            for (int power = lowest; power <= order; power++) {
                powers[i][power - lowest] = Math.pow(points.get(i).flow() / scale, power);
            }
        }
        RealVector solution = new QRDecomposition(new Array2DRowRealMatrix(powers, false))
                .getSolver()
                .solve(new ArrayRealVector(values, false));
        double[] result = new double[order + 1];
        for (int power = lowest; power <= order; power++) {
            result[power] = solution.getEntry(power - lowest) / Math.pow(scale, power);
        }
        return new Piecewise(FitMethod.polynomial(order), new double[] {0}, new double[][] {result});
    }

    /** @param knots with strictly rising flows */
    static Piecewise segments(List<CurvePoint> knots) {
        double[][] pieces = new double[knots.size() - 1][];
        Arrays.setAll(pieces, i -> new double[] {knots.get(i).value(), secant(knots, i)});
        return new Piecewise(FitMethod.SEGMENTS, starts(knots), pieces);
    }

    /**
     * The monotone cubic Hermite spline with Fritsch and Butland's slopes (PCHIP). Hipparchus has none; its Akima spline
     * can overshoot, and needs five points.
     */
    static Piecewise spline(List<CurvePoint> knots) {
        return hermite(
                knots,
                IntStream.range(0, knots.size())
                        .mapToDouble(i -> slope(knots, i))
                        .toArray());
    }

    /** The same, but free to rise above the highest point, so that a peak can lie between two points. */
    static Piecewise splineOverPeak(List<CurvePoint> knots) {
        double[] slopes = IntStream.range(0, knots.size())
                .mapToDouble(i -> slope(knots, i))
                .toArray();
        for (int top : peak(knots)) {
            double before = secant(knots, top - 1);
            double after = secant(knots, top);
            double parabola = (before * width(knots, top) + after * width(knots, top - 1))
                    / (width(knots, top - 1) + width(knots, top));
            // Between points of very unequal distance, the slope on the short side must not throw a hump over the long
            // one.
            double most = parabola > 0
                    ? before * width(knots, top - 1) / width(knots, top)
                    : -after * width(knots, top) / width(knots, top - 1);
            slopes[top] = Math.copySign(Math.min(Math.abs(parabola), Math.abs(most)), parabola);
        }
        return hermite(knots, slopes);
    }

    /** The highest point, or two equally high neighbours, where there are lower points on both sides; otherwise none. */
    static List<Integer> peak(List<CurvePoint> knots) {
        double highest = knots.stream().mapToDouble(CurvePoint::value).max().orElseThrow();
        List<Integer> tops = IntStream.range(0, knots.size())
                .filter(i -> knots.get(i).value() == highest)
                .boxed()
                .toList();
        int first = tops.get(0);
        int last = tops.get(tops.size() - 1);
        return first > 0 && last < knots.size() - 1 && last - first <= 1 ? tops : List.of();
    }

    private static Piecewise hermite(List<CurvePoint> knots, double[] slopes) {
        double[][] pieces = new double[knots.size() - 1][];
        for (int i = 0; i < pieces.length; i++) {
            double width = width(knots, i);
            double secant = secant(knots, i);
            double left = slopes[i];
            double right = slopes[i + 1];
            pieces[i] = new double[] {
                knots.get(i).value(),
                left,
                (3 * secant - 2 * left - right) / width,
                (left + right - 2 * secant) / (width * width)
            };
        }
        return new Piecewise(FitMethod.SPLINE, starts(knots), pieces);
    }

    private static double slope(List<CurvePoint> knots, int i) {
        int last = knots.size() - 1;
        if (last == 1) {
            return secant(knots, 0);
        }
        if (i == 0 || i == last) {
            return i == 0 ? endSlope(knots, 0, 1) : endSlope(knots, last - 1, last - 2);
        }
        double before = secant(knots, i - 1);
        double after = secant(knots, i);
        if (before * after <= 0) {
            return 0;
        }
        double weightBefore = 2 * width(knots, i) + width(knots, i - 1);
        double weightAfter = width(knots, i) + 2 * width(knots, i - 1);
        return (weightBefore + weightAfter) / (weightBefore / before + weightAfter / after);
    }

    private static double endSlope(List<CurvePoint> knots, int outer, int inner) {
        double secant = secant(knots, outer);
        double share = width(knots, outer) / (width(knots, outer) + width(knots, inner));
        double slope = secant + share * (secant - secant(knots, inner));
        return slope * secant <= 0 ? 0 : Math.copySign(Math.min(Math.abs(slope), 3 * Math.abs(secant)), secant);
    }

    private static double width(List<CurvePoint> knots, int i) {
        return knots.get(i + 1).flow() - knots.get(i).flow();
    }

    private static double secant(List<CurvePoint> knots, int i) {
        return (knots.get(i + 1).value() - knots.get(i).value()) / width(knots, i);
    }

    private static double[] starts(List<CurvePoint> knots) {
        return knots.stream()
                .limit(knots.size() - 1L)
                .mapToDouble(CurvePoint::flow)
                .toArray();
    }

    FitMethod method() {
        return method;
    }

    int size() {
        return origins.length;
    }

    double origin(int piece) {
        return origins[piece];
    }

    double[] coefficients(int piece) {
        return coefficients[piece].clone();
    }

    double at(double flow) {
        int found = Arrays.binarySearch(origins, flow);
        int piece = found >= 0 ? found : Math.max(0, -found - 2);
        double[] terms = coefficients[piece];
        double distance = flow - origins[piece];
        double value = 0;
        for (int power = terms.length - 1; power >= 0; power--) {
            value = value * distance + terms[power];
        }
        return value;
    }

    /** The largest miss of some points, without its sign. */
    double worst(List<CurvePoint> points) {
        return points.stream()
                .mapToDouble(point -> Math.abs(point.value() - at(point.flow())))
                .max()
                .orElse(0);
    }
}
