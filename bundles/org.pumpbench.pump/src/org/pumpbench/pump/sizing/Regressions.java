package org.pumpbench.pump.sizing;

import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Solvers;

/**
 * The main dimensions for a duty, from regressions over 33 operating points of Polish series pumps. All is SI, with the
 * speed in 1/s. The outer rule is linear, exponential or eye; the eye rule is flow or velocity; the efficiency rule is both, speed or flow.
 */
public record Regressions(
        double flow, double head, double speed, String outerRule, String eyeRule, String efficiencyRule) {
    public static final double LEAST_NSF = 40;
    public static final double MOST_NSF = 130;

    /** Twice the standard error of the head coefficient. */
    public static final double HEAD_COEFFICIENT_BAND = 0.106;

    /** Far outside their range the regressions give negative sizes. */
    private static final double LAST_NSF = 250;

    public Regressions atSpeed(double other) {
        return new Regressions(flow, head, other, outerRule, eyeRule, efficiencyRule);
    }

    public Regressions atNsf(double other) {
        return atSpeed(speed * other / nsf());
    }

    /** n_sf = 1000 n √Q/(gH)^0.75. */
    public double nsf() {
        return 1000 * speed * Math.sqrt(flow) / Math.pow(Physics.G * head, 0.75);
    }

    public boolean isInRange() {
        return nsf() >= LEAST_NSF && nsf() <= MOST_NSF;
    }

    public boolean givesSizes() {
        return nsf() < LAST_NSF;
    }

    /** ξH = 2gH/u2². */
    public double headCoefficient() {
        return switch (outerRule) {
            case "exponential" -> -9.98 + 11.16 * Math.exp(-0.000247 * nsf());
            case "eye" -> withEye();
            default -> 1.229 - 0.00363 * nsf();
        };
    }

    /** d2. */
    public double outer() {
        return outer(headCoefficient());
    }

    public double outer(double headCoefficient) {
        return Math.sqrt(2 * Physics.G * head / headCoefficient) / (Math.PI * speed);
    }

    /** d0. */
    public double eye() {
        return eye(outer());
    }

    /** d1. */
    public double inlet() {
        return (1.28 - 0.0044 * nsf()) * eye();
    }

    /** b2. */
    public double width() {
        return (0.06 + 0.00135 * nsf()) * outer();
    }

    public double efficiency() {
        return switch (efficiencyRule) {
            case "speed" -> 1.18 - 0.75 * Math.exp(-0.00489 * nsf());
            case "flow" -> 0.868 * Math.pow(flow, 0.092);
            default -> 0.478 * Math.pow(nsf(), 0.119) * Math.pow(flow, 0.068);
        };
    }

    public double shutOffHead() {
        return (0.828 + 0.00677 * nsf()) * head;
    }

    /** Assumed: from 13 % of d2 at 100 mm down to 3 % for large impellers, which keeps it near 15 mm for most. */
    public double thickness() {
        return outer() * (0.03 + 0.10 * Math.min(1, Math.exp((0.1 - outer()) / 0.12)));
    }

    private double eye(double outer) {
        return "velocity".equals(eyeRule)
                ? Math.sqrt(4 * flow / (Math.PI * (0.146 + 0.000896 * nsf()) * Math.sqrt(2 * Physics.G * head)))
                : outer * (0.181 + 2.547 * flow / (speed * Math.pow(outer, 3)));
    }

    /** d0/d2 depends on d2, so the two are solved together. The least root is the one that goes with the other rules. */
    private double withEye() {
        DoubleUnaryOperator miss = coefficient ->
                1.163 - 0.00514 * nsf() + 0.541 * eye(outer(coefficient)) / outer(coefficient) - coefficient;
        return Solvers.roots(miss, 0.01, 2).stream().findFirst().orElse(Double.NaN);
    }
}
