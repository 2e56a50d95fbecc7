package org.pumpbench.trimming.laws;

import org.pumpbench.hydraulics.Curve;
import org.pumpbench.trimming.learning.PowerRule;
import org.pumpbench.trimming.learning.Shape;

/**
 * The numbers of a {@link Format1Law}. Two effects bend the square law. In a wide impeller the blades begin far out, so a cut
 * takes a larger share of them, as in the inlet-edge law. A narrow one loses more head than r², the more so the higher
 * its head number.
 *
 * @param flowExponent mQ before those effects
 * @param headExponent mH before those effects
 * @param inlet the effective D1/D2 per unit of width λ²
 * @param widening how much mQ falls per unit of width
 * @param narrow how much mH rises per unit of narrowness N²
 * @param shutOffPower the exponent of the power at zero flow
 */
record Coefficients(
        double flowExponent, double headExponent, double inlet, double widening, double narrow, double shutOffPower) {
    /** The middle and the top of the head numbers that the form was chosen on, and the power that weighs them. */
    private static final double MIDDLE_HEAD_NUMBER = 1.17;

    private static final double TOP_HEAD_NUMBER = 1.24;
    private static final double STEEPNESS = 24;

    /** λ³/φ, from the usual sizing of an eye, D1 ≈ 4.2 ∛(Q/n). */
    private static final double EYE = 3.9;

    private static final double WIDEST = 0.85;
    private static final double FURTHEST_INLET = 0.45;

    /** The φ at which N is one half. */
    private static final double NARROW = 0.002;

    /** The factor on all flows. */
    public double flowFactor(Shape shape, double ratio) {
        return Math.pow(ratio, flowExponent - widening * width(shape) + narrowness(shape) * (weight(shape) - 1));
    }

    /** The factor on all heads. */
    public double headFactor(Shape shape, double ratio) {
        return InletEdgeLaw.areaLeft(Math.min(FURTHEST_INLET, inlet * width(shape)), ratio)
                * Math.pow(ratio, headExponent - 2 + narrowness(shape) * weight(shape));
    }

    /** The power that is spent at zero flow follows its own exponent; the rest follows flow times head. */
    public Curve power(Curve full, double ratio, double flowFactor, double headFactor) {
        return PowerRule.power(full, Math.pow(ratio, shutOffPower), flowFactor, headFactor);
    }

    private static double width(Shape shape) {
        return Math.pow(Math.min(WIDEST, Math.cbrt(EYE * shape.flowNumber())), 2);
    }

    private double narrowness(Shape shape) {
        return narrow * Math.pow(NARROW / (shape.flowNumber() + NARROW), 2);
    }

    private static double weight(Shape shape) {
        return Math.pow(
                Math.min(TOP_HEAD_NUMBER, shape.headNumber().orElse(MIDDLE_HEAD_NUMBER)) / MIDDLE_HEAD_NUMBER,
                STEEPNESS);
    }
}
