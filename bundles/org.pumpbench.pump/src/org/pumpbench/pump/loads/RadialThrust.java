package org.pumpbench.pump.loads;

import java.util.Optional;
import org.pumpbench.hydraulics.Curve;

/**
 * The radial thrust of a volute or of diffusers, F = kR ρgH d2 B2, with Gülich's kR.
 *
 * @param perHead ρ g d2 B2, with B2 the outlet's width over the shrouds
 * @param head of one stage
 * @param diffusers how many stages have a diffuser in place of a volute; their thrusts have no fixed direction, and add as squares
 * @param innerWrap the angle of a double volute's inner spiral; empty for a single volute
 */
public record RadialThrust(
        double perHead, Curve head, double bestFlow, double nq, Optional<Double> innerWrap, int diffusers) {
    /** The upper ends of what Gülich gives for a diffuser, at shut-off and at the best point. They include the fluctuation. */
    private static final double DIFFUSER_SHUT_OFF = 0.09;

    private static final double DIFFUSER_BEST = 0.06;
    public static final double MOST_NQ = 90;

    public double at(double flow) {
        return coefficient(flow / bestFlow) * perHead * head.at(flow);
    }
    /** Stepanoff's, for a single volute. It turns round at the best flow. */
    public double stepanoff(double flow) {
        return 0.36 * (1 - Math.pow(flow / bestFlow, 2)) * perHead * head.at(flow);
    }
    /** For shaft and bearings: that at shut-off with 0.1 for its fluctuation, and at least 0.15. */
    public double greatest() {
        return (diffusers > 0 ? coefficient(0) : Math.max(0.15, coefficient(0) + 0.1)) * perHead * head.at(0);
    }
    /** The same at a flow. */
    public double working(double flow) {
        return (coefficient(flow / bestFlow) + (diffusers > 0 ? 0 : 0.1)) * perHead * head.at(flow);
    }

    public double coefficient(double share) {
        if (diffusers > 0) {
            return Math.sqrt(diffusers)
                    * (DIFFUSER_BEST + (DIFFUSER_SHUT_OFF - DIFFUSER_BEST) * Math.max(0, 1 - share * share));
        }
        double x = Math.min(MOST_NQ, nq);
        double shutOff = 0.03944 + x * (2.041e-3 + x * (3.61e-4 + x * (-7.274e-6 + 3.73e-8 * x)));
        double best = 0.03179 + x * (-1.894e-3 + 4.562e-5 * x);
        return innerWrap
                .map(wrap -> shutOff * Math.min(1, 1.75 - 0.0083 * Math.toDegrees(wrap)))
                .orElse(share <= 1 ? best + (shutOff - best) * (1 - share * share) : best * share * share);
    }
}
