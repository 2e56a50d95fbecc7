package org.pumpbench.hydraulics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/** Bracketed, bounded searches in one variable. */
public final class Solvers {
    private static final int SCAN_STEPS = 200;
    private static final int MAX_EVALUATIONS = 500;

    private Solvers() {}

    /** Finds a root of a function between two ends. The function's values at the ends must differ in sign, or one of them must be zero. */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        return new BrentSolver(1e-14, 1e-14 * (to - from), 0).solve(MAX_EVALUATIONS, function::applyAsDouble, from, to);
    }

    /** Finds every root in a range at which a function changes sign, in rising order. Two roots closer than 1/200 of the range may be missed. */
    public static List<Double> roots(DoubleUnaryOperator function, double from, double to) {
        List<Double> roots = new ArrayList<>();
        double left = from;
        double atLeft = function.applyAsDouble(left);
        if (atLeft == 0) {
            roots.add(left);
        }
        for (int i = 1; i <= SCAN_STEPS; i++) {
            double right = step(from, to, i);
            double atRight = function.applyAsDouble(right);
            if (atRight == 0 && atLeft != 0) {
                roots.add(right);
            } else if (Math.signum(atLeft) * Math.signum(atRight) < 0) {
                roots.add(root(function, left, right));
            }
            left = right;
            atLeft = atRight;
        }
        return roots;
    }

    /** Finds the argument at which a function is greatest within a range, ends included. */
    public static double maximum(DoubleUnaryOperator function, double from, double to) {
        return maximum(function, from, to, SCAN_STEPS);
    }

    /**
     * Finds the argument at which a function is greatest within a range, by a scan of {@code steps} steps that is then refined.
     * Use few steps for a function that is smooth and slow to calculate.
     */
    public static double maximum(DoubleUnaryOperator function, double from, double to, int steps) {
        int best = 0;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= steps; i++) {
            double value = function.applyAsDouble(step(from, to, i, steps));
            if (value > greatest) {
                greatest = value;
                best = i;
            }
        }
        SearchInterval around = new SearchInterval(
                step(from, to, Math.max(0, best - 1), steps), step(from, to, Math.min(steps, best + 1), steps));
        UnivariatePointValuePair refined = new BrentOptimizer(1e-10, 1e-12 * (to - from))
                .optimize(
                        new MaxEval(MAX_EVALUATIONS),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        around);
        return refined.getValue() > greatest ? refined.getPoint() : step(from, to, best, steps);
    }

    private static double step(double from, double to, int index) {
        return step(from, to, index, SCAN_STEPS);
    }

    private static double step(double from, double to, int index, int steps) {
        return index == steps ? to : from + (to - from) * index / steps;
    }
}
