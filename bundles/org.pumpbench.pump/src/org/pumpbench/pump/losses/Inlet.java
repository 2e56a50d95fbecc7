package org.pumpbench.pump.losses;

import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.pump.formulas.Npsh;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.Rating;

/**
 * What the NPSH of an impeller depends on.
 *
 * @param area that of the eye, or less where the channel is pinched behind it
 * @param tip the greatest diameter of the leading edge
 * @param shockless the flow that meets the blade there without shock, at a speed of 1/s
 */
record Inlet(double area, double tip, double shockless, boolean fewBlades) {

    static Inlet of(ImpellerShape shape) {
        Sizes sizes = shape.sizes();
        double eye = sizes.of(Dimension.EYE_DIAMETER);
        double area = Math.PI / 4 * (eye * eye - Math.pow(sizes.hubInEye(), 2));
        double angle = Math.min(1.4, sizes.of(Dimension.INLET_ANGLE));
        double edge = sizes.isCurved() ? eye : sizes.of(Dimension.INLET_DIAMETER);
        double before = sizes.isCurved() ? area : Math.PI * edge * sizes.of(Dimension.INLET_WIDTH);
        // A nose is thinner than its blade, so it is taken to block half at the most.
        double open = Math.max(0.5, Outlet.open(sizes.blades(), sizes.of(Dimension.BLADE_THICKNESS), edge, angle));
        double pinch = pinch(shape);
        double tip = shape instanceof CurvedShape curved ? 2 * curved.edge(1).r() : edge;
        return new Inlet(
                pinch * area,
                Math.max(eye, tip),
                pinch * before * Math.PI * edge * Math.tan(angle) * open,
                sizes.blades() <= 2);
    }

    /** The least area of the channel, as a share of that of the eye or the outlet, whichever is smaller. */
    static double pinch(ImpellerShape shape) {
        if (shape instanceof CurvedShape curved) {
            return CurvedShape.shares().map(curved.contour()::area).min().orElseThrow()
                    / Math.min(curved.contour().area(0), curved.contour().area(1));
        }
        return 1;
    }

    /** The NPSH3 that real pumps need with it, from half the best flow of one eye. It rises steeply beyond the shockless flow. */
    Curve npshRequired(Rating best, double end) {
        // The flat, thick blades of a sewage pump meet the flow with a shock at every flow.
        double knee = Math.max(shockless * best.speed(), fewBlades ? best.impellerFlow() : 0);
        double factor = best.npshFactor();
        double withLeakage = best.impellerFlow() / best.flow();
        return new Curve(
                Math.min(best.flow(), end) / 2,
                end,
                flow -> factor
                        * Npsh.textbook(Math.min(withLeakage * flow, knee) / area, Math.PI * tip * best.speed())
                        * Math.pow(Math.max(1, withLeakage * flow / knee), 2.5));
    }
}
