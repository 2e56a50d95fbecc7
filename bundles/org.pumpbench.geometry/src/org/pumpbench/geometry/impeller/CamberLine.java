package org.pumpbench.geometry.impeller;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.Solvers;

/**
 * The middle line of a blade in the plan view, from dθ = dR/(R tan β).
 *
 * <p>With x = ln(R/R1)/ln(R2/R1), the quantity ln tan(β/2) runs straight from inlet to outlet, plus a parabola in x that
 * is zero at both ends. The height of that parabola is the one free parameter. It is solved for the wrap, which falls
 * steadily as it rises, and β stays between 0 and 180° whatever it is. A {@link Bend} is added to that angle.
 */
public final class CamberLine {
    private static final int STEPS = 64;
    private static final double MOST_BULGE = 8;
    private static final double FLATTEST = Math.toRadians(2);

    private final double inletRadius;
    private final double span;
    private final double atInlet;
    private final double atOutlet;
    private final double bulge;
    private final Bend bend;
    private final double[] wraps = new double[STEPS + 1];

    private CamberLine(
            double inletRadius, double outletRadius, double inletAngle, double outletAngle, double bulge, Bend bend) {
        this.bend = bend;
        this.inletRadius = inletRadius;
        this.span = Math.log(outletRadius / inletRadius);
        this.atInlet = Math.log(Math.tan(inletAngle / 2));
        this.atOutlet = Math.log(Math.tan(outletAngle / 2));
        this.bulge = bulge;
        for (int i = 0; i < STEPS; i++) {
            wraps[i + 1] = wraps[i] + gain((double) i / STEPS, (i + 1.0) / STEPS);
        }
    }

    /** The line whose angle runs evenly from β1 to β2. Radii are in m and angles in rad. */
    public static CamberLine plain(double inletRadius, double outletRadius, double inletAngle, double outletAngle) {
        return plain(inletRadius, outletRadius, inletAngle, outletAngle, Bend.NONE);
    }

    static CamberLine plain(double inletRadius, double outletRadius, double inletAngle, double outletAngle, Bend bend) {
        return new CamberLine(inletRadius, outletRadius, inletAngle, outletAngle, 0, bend);
    }

    /** The line that meets β1, β2 and a wrap, unless that wrap is beyond all reason. */
    public static Optional<CamberLine> withWrap(
            double inletRadius, double outletRadius, double inletAngle, double outletAngle, double wrap) {
        return withWrap(inletRadius, outletRadius, inletAngle, outletAngle, wrap, Bend.NONE);
    }

    static Optional<CamberLine> withWrap(
            double inletRadius, double outletRadius, double inletAngle, double outletAngle, double wrap, Bend bend) {
        DoubleFunction<CamberLine> line =
                bulge -> new CamberLine(inletRadius, outletRadius, inletAngle, outletAngle, bulge, bend);
        DoubleUnaryOperator miss = bulge -> line.apply(bulge).wrap() - wrap;
        return miss.applyAsDouble(-MOST_BULGE) > 0 && miss.applyAsDouble(MOST_BULGE) < 0
                ? Optional.of(line.apply(Solvers.root(miss, -MOST_BULGE, MOST_BULGE)))
                : Optional.empty();
    }

    /** R1. */
    public double inletRadius() {
        return inletRadius;
    }

    /** R2. */
    public double outletRadius() {
        return radius(1);
    }

    /** The radius at a share x of the way, from 0 at the inlet to 1 at the outlet. */
    public double radius(double share) {
        return inletRadius * Math.exp(share * span);
    }

    /** The angle that the whole blade spans about the axis. */
    public double wrap() {
        return wraps[STEPS];
    }

    /** The wrap θ from the inlet to a radius. Beyond its ends the line goes on at the angle that it has there. */
    public double wrapAt(double radius) {
        double share = share(radius);
        double inside = Math.max(0, Math.min(1, share));
        int step = (int) (inside * STEPS);
        return wraps[step] + gain((double) step / STEPS, inside) + (share - inside) * span * cotangent(inside);
    }

    /** The blade angle β at a radius, from the circumferential direction. */
    public double angleAt(double radius) {
        return Math.atan2(1, cotangent(Math.max(0, Math.min(1, share(radius)))));
    }

    private double share(double radius) {
        return Math.log(radius / inletRadius) / span;
    }

    private double cotangent(double share) {
        double plain = -Math.sinh(atInlet + (atOutlet - atInlet) * share + 4 * bulge * share * (1 - share));
        double added = bend.at(share);
        return added == 0
                ? plain
                : 1 / Math.tan(Math.max(FLATTEST, Math.min(Math.PI - FLATTEST, Math.atan2(1, plain) + added)));
    }

    /** Simpson's rule over one short step. */
    private double gain(double from, double to) {
        return span * (to - from) / 6 * (cotangent(from) + 4 * cotangent((from + to) / 2) + cotangent(to));
    }
}
