package org.pumpbench.energy;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.state.PumpState;
import org.pumpbench.state.SuctionSide;
import org.pumpbench.units.Measure;

/** What is moved: the system's fluid, or else the machine's, or else that of its curves; with each given field over it. */
final class WorkingFluid {
    private final Request request;
    private final FluidSpec fromModel;
    private final FluidSpec spec;
    private final FluidState state;

    WorkingFluid(Request request, Resolver resolver, PumpState pump, SystemData system, Result.Builder result)
            throws AnalysisException {
        this.request = request;
        MachineData machine = pump.machine();
        Optional<FluidSpec> ofMachine = FluidSpec.within(machine.part(), machine.isFan());
        Optional<FluidSpec> ofSystem =
                FluidSpec.within(system.part(), false).or(() -> system.fluid().map(FluidSpec::of));
        fromModel = ofSystem.or(() -> ofMachine)
                .or(() -> machine.part(pump.start())
                        .or(() -> machine.fullCurves().flatMap(machine::part))
                        .flatMap(set -> FluidSpec.within(set, machine.isFan())))
                .orElseGet(() -> FluidSpec.of(FluidState.standard(machine.isFan())));
        if (fromModel.isAir() != machine.isFan()) {
            throw AnalysisException.badInput(
                    EnergyInputs.SYSTEM,
                    (ofSystem.isPresent() ? "The system " + system.name() : machine.name()) + " holds "
                            + (machine.isFan() ? "a liquid, which a fan" : "air, which a pump")
                            + " cannot move. Choose another, or change its fluid.");
        }
        ofMachine
                .filter(own -> !own.state().equals(fromModel.state()))
                .ifPresent(own -> result.add(Finding.info("The system holds " + fromModel.describe(request.units())
                        + ", which takes the place of the fluid of " + machine.name() + ", "
                        + own.describe(request.units()) + ".")));
        spec = machine.isFan() ? air(resolver, system, result) : liquid(resolver);
        state = spec.state();
        if (state.kind() == FluidState.Kind.LIQUID && !isKnown(FluidSpec.Field.VISCOSITY, EnergyInputs.VISCOSITY)) {
            result.add(Finding.info("The viscosity of this liquid is not given, so "
                    + request.format(Measure.VISCOSITY, state.viscosity()) + " is assumed (--viscosity)."));
        }
    }

    FluidState state() {
        return state;
    }

    /** Whether the vapour pressure is that of this very liquid, and no stand-in from water or from the model's. */
    boolean knowsVapourPressure() {
        return state.kind() == FluidState.Kind.WATER || isKnown(FluidSpec.Field.VAPOUR_PRESSURE, EnergyInputs.VAPOUR);
    }

    private boolean isKnown(FluidSpec.Field field, Input<Double> input) {
        FluidState model =
                fromModel.with(FluidSpec.Field.TEMPERATURE, state.temperature()).state();
        return request.isGiven(input) || spec.given(field).isPresent() && FluidSpec.isAlike(state, model);
    }

    private FluidSpec liquid(Resolver resolver) throws AnalysisException {
        Optional<Double> temperature = request.find(EnergyInputs.TEMPERATURE)
                .filter(given -> Math.abs(given - fromModel.value(FluidSpec.Field.TEMPERATURE)) > 1e-9);
        if (temperature
                .filter(given -> fromModel.state().kind() != FluidState.Kind.WATER
                        || given < FluidState.COLDEST_WATER
                        || given > FluidState.HOTTEST_WATER)
                .isPresent()) {
            throw AnalysisException.badInput(
                    EnergyInputs.TEMPERATURE,
                    "A temperature gives the properties of water from 0 to 300 °C only. For another liquid, give its density and viscosity.");
        }
        request.ignore(EnergyInputs.HUMIDITY, "it is of a fan's air");
        return resolver.fluid(
                fromModel,
                Map.of(
                        FluidSpec.Field.TEMPERATURE, EnergyInputs.TEMPERATURE,
                        FluidSpec.Field.DENSITY, EnergyInputs.DENSITY,
                        FluidSpec.Field.VISCOSITY, EnergyInputs.VISCOSITY,
                        FluidSpec.Field.VAPOUR_PRESSURE, EnergyInputs.VAPOUR));
    }

    private FluidSpec air(Resolver resolver, SystemData system, Result.Builder result) throws AnalysisException {
        Optional<Double> own = fromModel.given(FluidSpec.Field.PRESSURE);
        Optional<Double> site = SuctionSide.airPressure(system);
        if (own.isPresent() && site.isPresent()) {
            result.add(Finding.warning(
                    "The air has a pressure of its own, so the system's altitude and air pressure are not used."));
        }
        FluidSpec air = Suction.airPressure(request, resolver, own.or(() -> site))
                .map(pressure -> fromModel.with(FluidSpec.Field.PRESSURE, pressure))
                .orElse(fromModel);
        if (request.isGiven(EnergyInputs.DENSITY)) {
            Stream.of(EnergyInputs.TEMPERATURE, EnergyInputs.HUMIDITY, EnergyInputs.AIR_PRESSURE, EnergyInputs.ALTITUDE)
                    .forEach(input -> request.ignore(input, "the density is given"));
        }
        return resolver.fluid(
                air,
                Map.of(
                        FluidSpec.Field.TEMPERATURE, EnergyInputs.TEMPERATURE,
                        FluidSpec.Field.HUMIDITY, EnergyInputs.HUMIDITY,
                        FluidSpec.Field.DENSITY, EnergyInputs.DENSITY,
                        FluidSpec.Field.VISCOSITY, EnergyInputs.VISCOSITY));
    }
}
