package org.pumpbench.pump.loads;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.formulas.SealRing;

/**
 * The torque and the radial thrust that a pump puts on its shaft.
 *
 * @param diameter of the impeller, after any trim
 * @param greatestPower up to 1.2 of the best flow, and at least 1.2 times that of the best point
 */
public record ShaftLoads(
        Sizes sizes,
        double diameter,
        double speed,
        BestEfficiencyPoint best,
        double greatestPower,
        RadialThrust radial) {
    /** For the curves that it runs on. Its impeller must have an outer diameter and an outlet width. */
    public static ShaftLoads of(MachineData pump, Performance curves) throws AnalysisException {
        Sizes sizes = new Sizes(pump);
        double speed = curves.speed()
                .orElseThrow(() ->
                        new AnalysisException(AnalysisException.Kind.INCOMPLETE, pump.name() + " needs a speed."));
        double diameter = curves.diameter().orElse(sizes.of(Dimension.OUTER_DIAMETER));
        BestEfficiencyPoint best = curves.bestEfficiency()
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE, "The loads need a curve of efficiency or power."));
        Optional<Double> wrap = Optional.of(Math.toRadians(sizes.blades() % 2 == 0 ? 170 : 180))
                .filter(angle -> sizes.of(Dimension.VOLUTE_COUNT) == 2);
        double width = (pump.isDoubleSuction() ? 2 * sizes.of(Dimension.OUTLET_WIDTH) + sizes.wall() : sizes.outlet())
                + 2 * sizes.wall();
        RadialThrust radial = new RadialThrust(
                curves.density() * Physics.G * diameter * width,
                curves.head().scaled(1, 1.0 / pump.stages()),
                best.flow(),
                pump.nq(speed, best.flow(), best.head()),
                wrap,
                pump.hasDiffuser() ? pump.stages() : 0);
        double most = curves.curve(Quantity.POWER).orElseThrow().sample(20).stream()
                .filter(point -> point.flow() <= 1.2 * best.flow())
                .mapToDouble(CurvePoint::value)
                .max()
                .orElse(0);
        return new ShaftLoads(sizes, diameter, speed, best, Math.max(1.2 * best.power(), most), radial);
    }

    public double torque() {
        return greatestPower / (2 * Math.PI * speed);
    }

    /** The mass of an impeller whose shape is not known: two shrouds, the blades and a hub. */
    public double roughMass() {
        return 1.1 * sizes.of(Dimension.METAL_DENSITY) * Math.PI * diameter * diameter / 4 * 2.5 * sizes.wall();
    }

    /** The radial clearance of the front seal ring, or a usual one. */
    public double gap() {
        return sizes.machine()
                .dimension(Dimension.FRONT_SEAL_CLEARANCE)
                .orElse(SealRing.usualClearance(
                        sizes.has(Dimension.EYE_DIAMETER)
                                ? 2 * sizes.neckRadius()
                                : sizes.radius(Dimension.OUTER_DIAMETER)));
    }
}
