package org.pumpbench.trimming;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Quantity;

/** A trimming law applied to one pump. Each method takes the ratio r of the trimmed to the full diameter, from 0.5 to 1. */
public interface Prediction {
    /** The head curve in m at a ratio of the trimmed to the full diameter. For a ratio of 1 it is the full impeller's curve. */
    Curve head(double ratio);

    /** The factor by which a trim to this diameter ratio multiplies the flows of corresponding points, such as the best efficiency point. */
    double flowFactor(double ratio);

    /** The curve of shaft power in W at a diameter ratio. It is empty if the law does not predict power; Gülich's rule then gives the efficiency. */
    default Optional<Curve> power(double ratio) {
        return Optional.empty();
    }

    /** The distance in m from the predicted head within which 90 % of real points lie, at a diameter ratio; empty if it has not been measured. */
    default Optional<Curve> band(double ratio) {
        return Optional.empty();
    }

    /**
     * The distance from the predicted curve of a quantity within which 90 % of real points lie, in its SI unit; empty if it has
     * not been measured. The bands of power and efficiency lie around the law's own {@link #power}.
     */
    default Optional<Curve> band(Quantity quantity, double ratio) {
        return quantity == Quantity.HEAD ? band(ratio) : Optional.empty();
    }

    /** Reasons to doubt the prediction at this ratio of the trimmed to the full diameter. */
    default List<Finding> findings(double ratio) {
        return List.of();
    }

    /** The steps that explain the prediction at a diameter ratio: the formula with its numbers, its source and its range. */
    default List<Step> steps(double ratio) {
        return List.of();
    }

    /** A prediction that multiplies all flows by one function of the diameter ratio, and all heads by another. */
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
