package org.pumpbench.trimming.laws;

import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.Numbers;

/** Multiplies all flows by one factor and all heads by another. */
public class SimilarCurves implements Prediction {
    private final TrimBasis basis;
    private final DoubleUnaryOperator flowFactor;
    private final DoubleUnaryOperator headFactor;

    /** The factors are functions of the ratio r. */
    public SimilarCurves(TrimBasis basis, DoubleUnaryOperator flowFactor, DoubleUnaryOperator headFactor) {
        this.basis = basis;
        this.flowFactor = flowFactor;
        this.headFactor = headFactor;
    }

    @Override
    public Curve head(double ratio) {
        return basis.full().head().scaled(flowFactor(ratio), headFactor(ratio));
    }

    @Override
    public double flowFactor(double ratio) {
        return flowFactor.applyAsDouble(ratio);
    }

    double headFactor(double ratio) {
        return headFactor.applyAsDouble(ratio);
    }

    Step step(double ratio, String formula, String source) {
        return new Step(
                "Flow and head",
                formula,
                "r = %s: Q* = %s Q, H* = %s H"
                        .formatted(
                                Numbers.rounded(ratio, 4),
                                Numbers.rounded(flowFactor(ratio), 4),
                                Numbers.rounded(headFactor(ratio), 4)),
                source);
    }
}
