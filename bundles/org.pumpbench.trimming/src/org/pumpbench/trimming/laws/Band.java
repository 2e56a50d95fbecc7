package org.pumpbench.trimming.laws;

import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;

/** The shape of a band of uncertainty: ± k d^0.75 Hmax (1 + (Q/Qmax)³), for a diameter a share d from a known one. */
public final class Band {
    /** The share of real points that a band is made to hold. */
    public static final double HOLDS = 0.9;

    private Band() {}

    /** The half width about a predicted head curve. */
    public static Curve about(Curve head, double width, double distance) {
        double highest =
                head.sample(11).stream().mapToDouble(CurvePoint::value).max().orElseThrow();
        double atShutOff = width * Math.pow(Math.max(0, distance), 0.75) * highest;
        return new Curve(head.minFlow(), head.maxFlow(), flow -> atShutOff * (1 + Math.pow(flow / head.maxFlow(), 3)));
    }
}
