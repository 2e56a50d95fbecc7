package org.pumpbench.pump.sizing;

import java.util.Map;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** A two-blade impeller as a machine, and the estimate of its curves. */
public final class TwoBladeDesign {

    /** The regression of the shut-off head falls to the design head at n_sf 25; the curve is kept falling. */
    private static final double LEAST_RISE = 1.02;

    private static final double MOST_EFFICIENCY = 0.9;

    private TwoBladeDesign() {}

    /** @throws ImpellerShape.Impossible if the sizes make no impeller */
    public static ImpellerShape shape(
            Regressions sizes, double widthRatio, Map<Dimension, Double> fixed, UnitSystem units)
            throws ImpellerShape.Impossible {
        String name = "Two-blade %s, %s"
                .formatted(units.format(Measure.FLOW, sizes.flow()), units.format(Measure.HEAD, sizes.head()));
        double width = fixed.getOrDefault(Dimension.OUTLET_WIDTH, sizes.width());
        MachineData.Builder pump = MachineData.builder(name)
                .speed(sizes.speed())
                .duty(new Duty("Design", sizes.flow(), sizes.head()))
                .dimension(Dimension.OUTER_DIAMETER, sizes.outer())
                .dimension(Dimension.EYE_DIAMETER, sizes.eye())
                .dimension(Dimension.INLET_DIAMETER, sizes.inlet())
                .dimension(Dimension.OUTLET_WIDTH, width)
                .dimension(Dimension.INLET_WIDTH, widthRatio * width)
                .dimension(Dimension.BLADE_COUNT, 2)
                .dimension(Dimension.INLET_ANGLE, Math.toRadians(14))
                .dimension(Dimension.OUTLET_ANGLE, Math.toRadians(32))
                .dimension(Dimension.WRAP_ANGLE, Math.toRadians(155))
                .dimension(Dimension.BLADE_THICKNESS, sizes.thickness());
        fixed.forEach((dimension, value) -> {
            if (!"casing".equals(dimension.path().get(0)) && !dimension.path().contains("material")) {
                pump.dimension(dimension, value);
            }
        });
        return ImpellerShape.of(pump.build(), units);
    }

    /** The regressions of the efficiency pass 100 % for very large flows. */
    public static double efficiency(Regressions sizes) {
        return Math.min(MOST_EFFICIENCY, sizes.efficiency());
    }

    public static double shutOffHead(Regressions sizes) {
        return Math.max(LEAST_RISE * sizes.head(), sizes.shutOffHead());
    }

    public static Estimate estimate(Regressions sizes) {
        return new Estimate(sizes.flow(), sizes.head(), shutOffHead(sizes), efficiency(sizes), 0.5);
    }
}
