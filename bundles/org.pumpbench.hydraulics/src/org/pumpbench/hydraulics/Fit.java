package org.pumpbench.hydraulics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;

/** Points, and the curve laid through them. The fitting waits until a value is asked for. */
public final class Fit {

    /** Flows closer than this share of the largest are one flow. */
    private static final double SAME_FLOW = 1e-9;

    private final List<CurvePoint> points;
    private final List<CurvePoint> knots;
    private final FitMethod asked;
    private volatile @Nullable Piecewise fitted;

    /**
     * Creates the fit of a curve through points.
     *
     * @param points in any order, with at least two different flows; values at a repeated flow are averaged
     * @param method how to lay the curve; a polynomial's order is lowered to what the number of flows allows
     */
    public Fit(List<CurvePoint> points, FitMethod method) {
        this.points = List.copyOf(points);
        this.knots = knots(points);
        this.asked = method;
        if (knots.size() < 2) {
            throw new IllegalArgumentException("A fit needs points at two flows, not " + knots.size());
        }
    }

    /** Whether these points have the two different flows that a fit needs. */
    public static boolean isPossible(List<CurvePoint> points) {
        DoubleSummaryStatistics flows =
                points.stream().mapToDouble(CurvePoint::flow).summaryStatistics();
        return flows.getMax() > flows.getMin() + SAME_FLOW * Math.abs(flows.getMax());
    }

    /** The points as given. */
    public List<CurvePoint> points() {
        return points;
    }

    /** The fitted curve, over the range of the points. */
    public Curve curve() {
        return new Curve(knots.get(0).flow(), knots.get(knots.size() - 1).flow(), flow -> fitted().at(flow));
    }

    /** The fit method that was asked for, which may be the automatic method. */
    public FitMethod asked() {
        return asked;
    }

    /** The fit method that is really used. This is never the automatic method, but the method that it chose. */
    public FitMethod method() {
        return fitted().method();
    }

    /** A point's value minus the fitted curve's value at the same flow, in the SI unit of the values. */
    public double residual(CurvePoint point) {
        return point.value() - fitted().at(point.flow());
    }

    /** The root mean square of the points' distances from the fitted curve, in the SI unit of the values. */
    public double rmsResidual() {
        return Math.sqrt(points.stream()
                .mapToDouble(point -> Math.pow(residual(point), 2))
                .average()
                .orElse(0));
    }

    /** The largest distance of a point from the fitted curve, without its sign, in the SI unit of the values. */
    public double maxResidual() {
        return fitted().worst(points);
    }

    /**
     * The curve as formulas in Q that a spreadsheet accepts. A polynomial is one line; the other kinds have a line for
     * each interval, which starts with its range of flow and a colon.
     */
    public List<String> equation(Unit flowUnit, Unit valueUnit) {
        Piecewise pieces = fitted();
        boolean single = pieces.method().kind() == FitMethod.Kind.POLYNOMIAL;
        List<String> lines = new ArrayList<>();
        double negligible = 1e-12 * largestValue();
        for (int i = 0; i < pieces.size(); i++) {
            String from = Numbers.rounded(flowUnit.fromSi(pieces.origin(i)), 10);
            String to = Numbers.rounded(
                    flowUnit.fromSi(i + 1 < pieces.size() ? pieces.origin(i + 1) : curve().maxFlow()), 10);
            String variable = pieces.origin(i) == 0 ? "Q" : "(Q-" + from + ")";
            String formula = formula(pieces.coefficients(i), variable, flowUnit, valueUnit, negligible);
            lines.add(single ? formula : from + " to " + to + ": " + formula);
        }
        return lines;
    }

    private String formula(double[] coefficients, String variable, Unit flowUnit, Unit valueUnit, double negligible) {
        StringBuilder text = new StringBuilder();
        for (int power = 0; power < coefficients.length; power++) {
            if (Math.abs(coefficients[power]) * Math.pow(curve().maxFlow(), power) > negligible) {
                double factor = valueUnit.fromSi(coefficients[power]) * Math.pow(flowUnit.toSi(1), power);
                text.append(text.isEmpty() ? (factor < 0 ? "-" : "") : (factor < 0 ? " - " : " + "))
                        .append(Numbers.rounded(Math.abs(factor), 10))
                        .append(power == 0 ? "" : "*" + variable)
                        .append(power > 1 ? "^" + power : "");
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private Piecewise fitted() {
        Piecewise result = fitted;
        if (result == null) {
            result = switch (asked.kind()) {
                case AUTOMATIC -> new AutomaticFit(points, knots, largestValue()).choose();
                case POLYNOMIAL -> Piecewise.polynomial(points, Math.min(asked.order(), knots.size() - 1));
                case SPLINE -> Piecewise.spline(knots);
                case SMOOTH ->
                    knots.size() < 4
                            ? Piecewise.polynomial(points, knots.size() - 1)
                            : Smoothing.of(points, knots).findFirst().orElseThrow();
                case SEGMENTS -> Piecewise.segments(knots);
            };
            fitted = result;
        }
        return result;
    }

    private double largestValue() {
        return points.stream()
                .mapToDouble(point -> Math.abs(point.value()))
                .max()
                .orElse(0);
    }

    private static List<CurvePoint> knots(List<CurvePoint> points) {
        List<CurvePoint> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(CurvePoint::flow));
        List<CurvePoint> knots = new ArrayList<>();
        int next = 0;
        while (next < sorted.size()) {
            int first = next;
            double flow = sorted.get(first).flow();
            double reach =
                    flow + SAME_FLOW * Math.abs(sorted.get(sorted.size() - 1).flow());
            double sum = 0;
            do {
                sum += sorted.get(next++).value();
            } while (next < sorted.size() && sorted.get(next).flow() <= reach);
            knots.add(new CurvePoint(flow, sum / (next - first)));
        }
        return knots;
    }
}
