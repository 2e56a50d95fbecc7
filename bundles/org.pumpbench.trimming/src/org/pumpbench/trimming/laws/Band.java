package org.pumpbench.trimming.laws;

import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;

/** The band of a {@link Format1Law}: ± k d^0.75 Hmax (1 + (Q/Qmax)³), for a diameter a share d from a known one. */
final class Band {

    private Band() {}

    /** The half width about a predicted head curve. */
    public static Curve about(Curve head, double width, double distance) {
        double highest =
                head.sample(11).stream().mapToDouble(CurvePoint::value).max().orElseThrow();
        double atShutOff = width * Math.pow(Math.max(0, distance), 0.75) * highest;
        return new Curve(head.minFlow(), head.maxFlow(), flow -> atShutOff * (1 + Math.pow(flow / head.maxFlow(), 3)));
    }
}
