package org.pumpbench.hydraulics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/** A function of flow over the range in which it is known. Beyond that it goes on in a straight line. */
public final class Curve {
    private static final double TOLERANCE = 1e-9;
    /** The share of the range at each end whose mean slope is continued. One noisy end point cannot tilt that much. */
    private static final double END = 0.05;

    private final double minFlow;
    private final double maxFlow;
    private final DoubleUnaryOperator function;
    private volatile @Nullable CurvePoint highest;

    /**
     * Creates a curve from a function of flow.
     *
     * @param minFlow the lowest known flow, m³/s
     * @param maxFlow the highest known flow, m³/s, above {@code minFlow}
     * @param function gives the value in SI for a flow in m³/s; it must have no side effects, and is called within the range only
     */
    public Curve(double minFlow, double maxFlow, DoubleUnaryOperator function) {
        if (!(maxFlow > minFlow)) {
            throw new IllegalArgumentException("A curve needs a range of flow, not " + minFlow + " to " + maxFlow);
        }
        this.minFlow = minFlow;
        this.maxFlow = maxFlow;
        this.function = function;
    }

    /** The lowest known flow, m³/s. */
    public double minFlow() {
        return minFlow;
    }

    /** The highest known flow, m³/s. */
    public double maxFlow() {
        return maxFlow;
    }

    /** Whether a flow in m³/s lies within the curve's range, so that the value there is known rather than extrapolated. */
    public boolean covers(double flow) {
        double slack = TOLERANCE * (maxFlow - minFlow);
        return flow >= minFlow - slack && flow <= maxFlow + slack;
    }

    /** The curve's value in SI at a flow in m³/s. Outside the known range, the value is extrapolated in a straight line. */
    public double at(double flow) {
        if (flow >= minFlow && flow <= maxFlow) {
            return function.applyAsDouble(flow);
        }
        double end = flow < minFlow ? minFlow : maxFlow;
        double inward = (flow < minFlow ? END : -END) * (maxFlow - minFlow);
        double value = function.applyAsDouble(end);
        return value + (function.applyAsDouble(end + inward) - value) / inward * (flow - end);
    }

    /** A copy of this curve with all flows multiplied by one factor, and all values by another. */
    public Curve scaled(double flowFactor, double valueFactor) {
        return new Curve(minFlow * flowFactor, maxFlow * flowFactor, flow -> valueFactor * at(flow / flowFactor));
    }

    /** A list of {@code count} points of this curve, evenly spaced from its lowest to its highest known flow. */
    public List<CurvePoint> sample(int count) {
        List<CurvePoint> points = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            double flow = i == count - 1 ? maxFlow : minFlow + (maxFlow - minFlow) * i / (count - 1);
            points.add(new CurvePoint(flow, at(flow)));
        }
        return Collections.unmodifiableList(points);
    }

    /** The highest point of this curve within its known range of flow. */
    public CurvePoint peak() {
        CurvePoint known = highest;
        if (known == null) {
            double flow = Solvers.maximum(this::at, minFlow, maxFlow);
            known = new CurvePoint(flow, at(flow));
            highest = known;
        }
        return known;
    }
}
