package org.pumpbench.pump.losses;

import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.pump.formulas.Npsh;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.formulas.SealRing;

/**
 * What the mean-line model needs of one eye and one stage.
 *
 * @param inletArea before the blades
 * @param meanAngle β1 at the mean inlet diameter
 * @param tipAngle β1 at the outermost place of the leading edge, which is on {@code tip}
 * @param seal the front ring
 */
public record Channel(
        Outlet outlet,
        double eye,
        double hub,
        double inletWidth,
        double inletArea,
        double meanAngle,
        double tip,
        double tipAngle,
        SealRing seal) {

    public static Channel of(ImpellerShape shape) {
        Sizes sizes = shape.sizes();
        double eye = sizes.of(Dimension.EYE_DIAMETER);
        double hub = sizes.of(Dimension.HUB_DIAMETER);
        double tipAngle = sizes.of(Dimension.INLET_ANGLE);
        double mean = sizes.isCurved() ? Math.sqrt((eye * eye + hub * hub) / 2) : sizes.of(Dimension.INLET_DIAMETER);
        double width = sizes.isCurved() ? (eye - hub) / 2 : sizes.of(Dimension.INLET_WIDTH);

        return new Channel(
                new Outlet(
                        sizes.of(Dimension.OUTER_DIAMETER),
                        sizes.of(Dimension.OUTLET_WIDTH),
                        sizes.of(Dimension.OUTLET_ANGLE),
                        sizes.blades(),
                        sizes.of(Dimension.BLADE_THICKNESS),
                        mean,
                        0.98 * (sizes.blades() <= 2 ? fewBlades(sizes) : 1)),
                eye,
                hub,
                width,
                sizes.isCurved() ? Math.PI / 4 * (eye * eye - hub * hub) : Math.PI * mean * width,
                shape instanceof CurvedShape curved ? meanAngle(curved, mean) : tipAngle,
                sizes.isCurved() ? eye : mean,
                tipAngle,
                SealRing.front(sizes));
    }

    /** Over Gülich's slip factor. It is fitted to the heads of three simulated two-blade pumps, and held to the range of their b2/d2. */
    private static double fewBlades(Sizes sizes) {
        return 1
                + 0.0044
                        / Math.pow(
                                Math.max(
                                        0.12,
                                        Math.min(
                                                0.22,
                                                sizes.of(Dimension.OUTLET_WIDTH) / sizes.of(Dimension.OUTER_DIAMETER))),
                                2);
    }

    /** From r tan β1, which changes little along a good leading edge. */
    private static double meanAngle(CurvedShape shape, double mean) {
        double lead = shape.blade().lines().stream()
                .mapToDouble(line -> line.place(0).r() * Math.tan(Math.min(1.4, line.angle(0))))
                .average()
                .orElseThrow();
        return Math.atan2(lead, mean / 2);
    }

    /** τ1 at a diameter. A blade's nose is thinner than the blade, so it is taken to block half at the most. */
    double blockage(double diameter, double angle) {
        return 1 / Math.max(0.5, Outlet.open(outlet.blades(), outlet.thickness(), diameter, angle));
    }

    /** The flow through the impeller that meets the blades without shock at a diameter. */
    double shockless(double speed, double diameter, double angle) {
        return inletArea * Math.PI * diameter * speed * Math.tan(Math.min(1.4, angle)) / blockage(diameter, angle);
    }

    /** The textbook's NPSH3 at a flow through the impeller. It rises steeply beyond the knee. */
    double bareNpsh(double speed, double impellerFlow, double knee) {
        return Npsh.textbook(Math.min(impellerFlow, knee), eye, hub, speed)
                * Math.pow(Math.max(1, impellerFlow / knee), 2.5);
    }

    /** The NPSH3 that real pumps need with this inlet, from half the best flow of one eye up to another flow. */
    Curve npshRequired(Rating best, double end) {
        double shockless = shockless(best.speed(), tip, tipAngle);
        // The flat, thick blades of a sewage pump meet the flow with a shock at every flow.
        double knee = outlet.blades() <= 2 ? Math.max(shockless, best.impellerFlow()) : shockless;
        double factor = best.npshFactor();
        double withLeakage = best.impellerFlow() / best.flow();
        return new Curve(
                Math.min(best.flow(), end) / 2, end, flow -> factor * bareNpsh(best.speed(), withLeakage * flow, knee));
    }
}
