package org.pumpbench.trimming;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Quantity;

/** A law applied to one pump. Each method takes the ratio r of the trimmed to the full diameter, from 0.5 to 1. */
public interface Prediction {
    /** The head curve, in m. For r = 1 it is the full impeller's. */
    Curve head(double ratio);

    /** The factor by which the flows of corresponding points, the best efficiency point among them, are multiplied. */
    double flowFactor(double ratio);

    /** The shaft power in W, if the law predicts it. Otherwise Gülich's rule gives the efficiency. */
    default Optional<Curve> power(double ratio) {
        return Optional.empty();
    }

    /** How far from the predicted head 90 % of real points lie, in m, if that has been measured. */
    default Optional<Curve> band(double ratio) {
        return Optional.empty();
    }

    /** The same for any quantity, in its SI unit. That of power and efficiency is about the law's own {@link #power}. */
    default Optional<Curve> band(Quantity quantity, double ratio) {
        return quantity == Quantity.HEAD ? band(ratio) : Optional.empty();
    }

    /** Reasons to doubt this prediction. */
    default List<Finding> findings(double ratio) {
        return List.of();
    }

    /** The formula with its numbers, its source and its range. */
    default List<Step> steps(double ratio) {
        return List.of();
    }

    /** A prediction that multiplies all flows by one function of r, and all heads by another. */
    static Prediction similar(TrimBasis basis, DoubleUnaryOperator flowFactor, DoubleUnaryOperator headFactor) {
        return new Prediction() {
            @Override
            public Curve head(double ratio) {
                return basis.full().head().scaled(flowFactor(ratio), headFactor.applyAsDouble(ratio));
            }

            @Override
            public double flowFactor(double ratio) {
                return flowFactor.applyAsDouble(ratio);
            }
        };
    }
}
