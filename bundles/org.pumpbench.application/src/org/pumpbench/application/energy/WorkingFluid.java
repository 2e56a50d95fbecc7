package org.pumpbench.application.energy;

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
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.pump.state.Site;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.units.Measure;

/** What is moved: the fluid of the model, with each given field laid over it. */
final class WorkingFluid {
    private final Request request;
    private final FluidSpec fromModel;
    private final FluidSpec spec;
    private final FluidState state;

    WorkingFluid(Request request, Resolver resolver, MachineData machine, Result.Builder result)
            throws AnalysisException {
        this.request = request;
        Site site = Site.of(machine, request.units());
        fromModel = site.fluid();
        if (fromModel.isAir() != machine.isFan()) {
            throw AnalysisException.badInput(
                    EnergyInputs.SYSTEM,
                    machine.system()
                                    .filter(system -> system.fluid().isPresent())
                                    .map(system -> "The system " + system.name())
                                    .orElse(machine.name())
                            + " holds "
                            + (machine.isFan() ? "a liquid, which a fan" : "air, which a pump")
                            + " cannot move. Choose another, or change its fluid.");
        }
        site.findings().forEach(result::add);
        spec = machine.isFan() ? air(resolver) : liquid(resolver);
        state = spec.state();
        if (state.kind() == FluidState.Kind.LIQUID && !isKnown(FluidSpec.Field.VISCOSITY, EnergyInputs.VISCOSITY)) {
            result.add(Finding.info("The viscosity of this liquid is not given, so "
                    + request.format(Measure.VISCOSITY, state.viscosity()) + " is assumed (--viscosity)."));
        }
    }

    FluidSpec spec() {
        return spec;
    }

    /** Before the inputs are laid over it. */
    FluidState ofModel() {
        return fromModel.state();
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

    private FluidSpec air(Resolver resolver) throws AnalysisException {
        FluidSpec air = Suction.airPressure(request, resolver, fromModel.given(FluidSpec.Field.PRESSURE))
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
