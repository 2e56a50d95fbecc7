package org.pumpbench.twoblade;

import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.units.Measure;

/** A sized impeller as a machine, with its estimated curves. */
final class Design {
    /** The estimated curves end at this multiple of the design flow. */
    private static final double RUN_OUT = 1.35;

    /** The regression of the shut-off head falls to the design head at n_sf 25; the curve is kept falling. */
    private static final double LEAST_RISE = 1.02;

    private static final double MOST_EFFICIENCY = 0.9;

    private Design() {}

    /** @throws ImpellerShape.Impossible if the sizes make no impeller */
    static ImpellerShape shape(Regressions sizes, Request request) throws AnalysisException, ImpellerShape.Impossible {
        String name = "Two-blade %s, %s"
                .formatted(request.format(Measure.FLOW, sizes.flow()), request.format(Measure.HEAD, sizes.head()));
        return ImpellerShape.of(
                MachineData.builder(name)
                        .speed(sizes.speed())
                        .curves(curves(sizes))
                        .duty(new Duty("Design", sizes.flow(), sizes.head()))
                        .dimension(Dimension.OUTER_DIAMETER, sizes.outer())
                        .dimension(Dimension.EYE_DIAMETER, sizes.eye())
                        .dimension(Dimension.INLET_DIAMETER, sizes.inlet())
                        .dimension(Dimension.OUTLET_WIDTH, sizes.width())
                        .dimension(Dimension.INLET_WIDTH, request.get(SizingInputs.WIDTH_RATIO) * sizes.width())
                        .dimension(Dimension.BLADE_COUNT, 2)
                        .dimension(Dimension.INLET_ANGLE, request.get(SizingInputs.BETA1))
                        .dimension(Dimension.OUTLET_ANGLE, request.get(SizingInputs.BETA2))
                        .dimension(Dimension.WRAP_ANGLE, request.get(SizingInputs.WRAP))
                        .dimension(
                                Dimension.BLADE_THICKNESS,
                                request.find(SizingInputs.THICKNESS).orElse(sizes.thickness()))
                        .build(),
                request.units());
    }

    /** The regressions of the efficiency pass 100 % for very large flows. */
    static double efficiency(Regressions sizes) {
        return Math.min(MOST_EFFICIENCY, sizes.efficiency());
    }

    static double shutOffHead(Regressions sizes) {
        return Math.max(LEAST_RISE * sizes.head(), sizes.shutOffHead());
    }

    /** Only the shut-off head and the best point are from the method. The shapes between are assumed. */
    private static Performance curves(Regressions sizes) {
        double shutOff = shutOffHead(sizes);
        double efficiency = efficiency(sizes);
        Curve head = new Curve(0, RUN_OUT, share -> shutOff - (shutOff - sizes.head()) * (share + share * share) / 2);
        Curve power = new Curve(
                0,
                RUN_OUT,
                share ->
                        Physics.WATER_DENSITY * Physics.G * sizes.flow() * head.at(share) / (efficiency * (2 - share)));
        return Performance.builder()
                .origin(Origin.ESTIMATED)
                .diameter(sizes.outer())
                .speed(sizes.speed())
                .curve(Quantity.HEAD, head.scaled(sizes.flow(), 1))
                .curve(Quantity.POWER, power.scaled(sizes.flow(), 1))
                .build();
    }
}
