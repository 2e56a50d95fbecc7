package org.pumpbench.pump.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.units.UnitSystem;

/**
 * What a machine moves, and what it draws from.
 *
 * @param fluid that of its system, or else its own, or else that of its curves
 * @param findings where it comes from, if the model has more than one
 */
public record Site(FluidSpec fluid, List<Finding> findings) {
    /** As the model has it. A fan's air has the pressure of its system's site, unless it has one of its own. */
    public static Site of(MachineData machine, UnitSystem units) {
        Optional<FluidSpec> own = FluidSpec.within(machine.part(), machine.isFan());
        Optional<FluidSpec> ofSystem = machine.system()
                .flatMap(system -> FluidSpec.within(system.part(), false)
                        .or(() -> system.fluid().map(FluidSpec::of)));
        FluidSpec fluid = ofSystem.or(() -> own)
                .or(() -> machine.selectedCurves()
                        .or(machine::fullCurves)
                        .flatMap(machine::part)
                        .flatMap(set -> FluidSpec.within(set, machine.isFan())))
                .orElseGet(() -> FluidSpec.of(FluidState.standard(machine.isFan())));
        List<Finding> findings = new ArrayList<>();
        if (ofSystem.isPresent()
                && !fluid.state().equals(own.map(FluidSpec::state).orElse(FluidState.standard(machine.isFan())))) {
            findings.add(Finding.info(
                    "The system " + machine.system().orElseThrow().name() + " holds " + fluid.describe(units)
                            + own.map(known -> ", which takes the place of the fluid of " + machine.name() + ", "
                                            + known.describe(units))
                                    .orElse("")
                            + "."));
        }
        Optional<Double> air =
                machine.system().filter(system -> machine.isFan()).flatMap(SuctionSide::airPressure);
        if (air.isPresent() && fluid.given(FluidSpec.Field.PRESSURE).isPresent()) {
            findings.add(Finding.warning(
                    "The air has a pressure of its own, so the system's altitude and air pressure are not used."));
        } else if (air.isPresent()) {
            fluid = fluid.with(FluidSpec.Field.PRESSURE, air.get());
        }
        return new Site(fluid, findings);
    }

    /** The gauge pressure at a pump's inlet, Pa: its own, or else that of its system's suction side at rest. */
    public static Optional<Double> suctionPressure(MachineData pump, FluidState fluid) {
        return pump.suctionPressure()
                .or(() -> pump.system().filter(system -> !pump.isFan()).flatMap(system -> {
                    double air = SuctionSide.airPressure(system).orElse(FluidState.ATMOSPHERE);
                    return SuctionSide.of(system, fluid)
                            .map(side -> side.pressure() - air + side.level() * fluid.density() * Physics.G)
                            .or(() ->
                                    system.get(SystemData.Item.SURFACE_PRESSURE).map(absolute -> absolute - air))
                            .or(() -> system.get(SystemData.Item.TANK_PRESSURE));
                }));
    }
}
