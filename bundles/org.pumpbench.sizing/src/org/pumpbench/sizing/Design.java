package org.pumpbench.sizing;

import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.units.Measure;

/** A sized impeller as a machine, with its estimated curves. */
final class Design {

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
                        .curves(estimate(sizes).curves(sizes.outer(), sizes.speed()))
                        .duty(new Duty("Design", sizes.flow(), sizes.head()))
                        .dimension(Dimension.OUTER_DIAMETER, sizes.outer())
                        .dimension(Dimension.EYE_DIAMETER, sizes.eye())
                        .dimension(Dimension.INLET_DIAMETER, sizes.inlet())
                        .dimension(Dimension.OUTLET_WIDTH, sizes.width())
                        .dimension(Dimension.INLET_WIDTH, request.get(SizingInputs.WIDTH_RATIO) * sizes.width())
                        .dimension(Dimension.BLADE_COUNT, 2)
                        .dimension(
                                Dimension.INLET_ANGLE,
                                request.find(SizingInputs.BETA1).orElse(Math.toRadians(14)))
                        .dimension(
                                Dimension.OUTLET_ANGLE,
                                request.find(SizingInputs.BETA2).orElse(Math.toRadians(32)))
                        .dimension(
                                Dimension.WRAP_ANGLE,
                                request.find(SizingInputs.WRAP).orElse(Math.toRadians(155)))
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

    static Estimate estimate(Regressions sizes) {
        return new Estimate(sizes.flow(), sizes.head(), shutOffHead(sizes), efficiency(sizes), 0.5);
    }
}
