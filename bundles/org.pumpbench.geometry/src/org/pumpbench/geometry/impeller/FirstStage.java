package org.pumpbench.geometry.impeller;

import java.util.List;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.units.UnitSystem;

/** The first impeller of a stack. It is that of the other stages with a wider eye, so that the pump needs less NPSH. */
public final class FirstStage {
    private static final List<Dimension> ANGLES = List.of(
            Dimension.INLET_ANGLE,
            Dimension.OUTER_INLET_ANGLE,
            Dimension.MIDDLE_INLET_ANGLE,
            Dimension.INNER_INLET_ANGLE,
            Dimension.HUB_INLET_ANGLE);

    private FirstStage() {}

    /** Whether a pump has one of its own. */
    public static boolean isOwn(MachineData pump) {
        return pump.stages() > 1
                && pump.dimension(Dimension.FIRST_EYE_DIAMETER).isPresent()
                && pump.dimension(Dimension.EYE_DIAMETER).isPresent();
    }

    /** The pump as if all its impellers were the first. The seal ring follows the eye, and the blades keep their incidence. */
    public static MachineData of(MachineData pump) {
        if (!isOwn(pump)) {
            return pump;
        }
        Sizes usual = new Sizes(pump);
        double eye = usual.of(Dimension.FIRST_EYE_DIAMETER);
        double wider = eye - usual.of(Dimension.EYE_DIAMETER);
        MachineData.Builder first =
                pump.copy().without(Dimension.FIRST_EYE_DIAMETER).dimension(Dimension.EYE_DIAMETER, eye);
        Stream.of(Dimension.FRONT_SEAL_DIAMETER, Dimension.INLET_DIAMETER, Dimension.FRONT_SHROUD_DIAMETER)
                .filter(dimension ->
                        usual.has(dimension) && (dimension != Dimension.FRONT_SHROUD_DIAMETER || usual.isOpen()))
                .forEach(dimension -> first.dimension(dimension, usual.of(dimension) + wider));
        double flatter = inflow(new Sizes(first.build())) / inflow(usual);
        ANGLES.stream()
                .filter(usual::has)
                .forEach(angle -> first.dimension(angle, Math.atan(flatter * Math.tan(usual.of(angle)))));
        return first.without(Dimension.WRAP_ANGLE).build();
    }

    /** What the tangent of the flow's angle goes with. The blades of a straight impeller keep their angle. */
    public static double inflow(Sizes sizes) {
        double eye = sizes.of(Dimension.EYE_DIAMETER);
        return sizes.isCurved() ? 1 / (eye * Math.max(1e-9, eye * eye - Math.pow(sizes.hubInEye(), 2))) : 1;
    }

    /** Its shape. A flaw is put down to its eye. */
    public static ImpellerShape shape(MachineData pump, UnitSystem units) throws ImpellerShape.Impossible {
        try {
            return ImpellerShape.of(of(pump), units);
        } catch (ImpellerShape.Impossible impossible) {
            throw isOwn(pump)
                    ? ImpellerShape.impossible(
                            Dimension.FIRST_EYE_DIAMETER, "With the eye of the first stage: " + impossible.getMessage())
                    : impossible;
        }
    }
}
