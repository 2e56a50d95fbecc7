package org.pumpbench.pump.state;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.SideRoom;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What cannot be, or lies beyond what the curves of any machine can tell. */
public final class Plausibility {
    /** The head at shut-off over u2²/g, of a usual stage. */
    private static final double USUAL_SHARE = 0.58;
    /** From this pressure on, in Pa, the air is 2 % denser behind a fan than before it. */
    private static final double COMPRESSED = 3000;

    private Plausibility() {}

    /** Warnings on the curves of a machine as it is. */
    public static List<Finding> of(MachineData machine, Performance curves, UnitSystem units) {
        CurvePoint peak = curves.head().sample(11).stream()
                .max(Comparator.comparingDouble(CurvePoint::value))
                .orElseThrow();
        double highest = peak.value();
        if (machine.isFan()) {
            double pressure = highest * curves.density() * Physics.G;
            return pressure <= COMPRESSED
                    ? List.of()
                    : List.of(
                            Finding.warning(
                                    machine.name() + " gives up to " + units.format(Measure.PRESSURE, pressure)
                                            + ". Above " + units.format(Measure.PRESSURE, COMPRESSED)
                                            + " the air is compressed, which the fan laws leave out, so pressure and power are uncertain. Use curves that were measured at this speed."));
        }
        return Stream.concat(misfit(machine, units).stream(), tooHigh(machine, curves, peak, units).stream())
                .toList();
    }

    private static Optional<Finding> misfit(MachineData machine, UnitSystem units) {
        if (machine.hasDiffuser() ? Volute.isBegun(machine) : Diffuser.isBegun(machine)) {
            return Optional.of(Finding.warning("The casing of " + machine.name() + " is a " + Housings.name(machine)
                    + ", so the dimensions of its " + (machine.hasDiffuser() ? "volute" : "diffuser")
                    + " are not used. Remove them, or change \"Casing\" in the pump's Properties."));
        }
        try {
            return Housings.begun(machine, units)
                    .flatMap(housing -> housing.misfit(units))
                    .map(flaw -> Finding.error(flaw.message()));
        } catch (ImpellerShape.Impossible toldWhereItIsUsed) {
            return Optional.empty();
        }
    }

    private static List<Finding> tooHigh(MachineData machine, Performance curves, CurvePoint peak, UnitSystem units) {
        double highest = peak.value();
        if (curves.speed().isEmpty() || curves.diameter().isEmpty()) {
            return List.of();
        }
        double limit =
                new SideRoom(curves.speed().getAsDouble(), curves.diameter().getAsDouble()).greatestHead();
        if (highest <= limit * machine.stages()) {
            return List.of();
        }
        // The point that the user knows best is named, if it is too high as well.
        double flow = curves.bestEfficiency()
                .map(BestEfficiencyPoint::flow)
                .or(() -> machine.duty().map(Duty::flow))
                .filter(known -> curves.head().covers(known) && curves.head().at(known) > limit * machine.stages())
                .orElse(peak.flow());
        return List.of(Finding.warning(
                ("%s cannot give %s at %s with %s: at %s and %s, one stage cannot give more than u2²/g = %s."
                                + " That head suits %s. Give the number of stages, or check the diameter and the speed.")
                        .formatted(
                                machine.name(),
                                units.format(Measure.HEAD, curves.head().at(flow)),
                                units.format(Measure.FLOW, flow),
                                Chain.stages(machine.stages()),
                                units.format(Measure.LENGTH, curves.diameter().getAsDouble()),
                                units.format(Measure.SPEED, curves.speed().getAsDouble()),
                                units.format(Measure.HEAD, limit),
                                Chain.stages((int) Math.min(1000, Math.round(highest / (USUAL_SHARE * limit)))))));
    }
}
