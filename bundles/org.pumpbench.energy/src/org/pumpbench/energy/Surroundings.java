package org.pumpbench.energy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.PipeMaterial;
import org.pumpbench.hydraulics.PipeRun;
import org.pumpbench.units.Measure;

/** The system and the fluid: the model's, with what the inputs replace. */
record Surroundings(SystemData system, FluidState fluid) {
    static Surroundings of(Request request, MachineData machine, Consumer<Finding> findings) throws AnalysisException {
        SystemData system = request.system(EnergyInputs.SYSTEM).orElse(SystemData.named(""));
        FluidState fluid = fluid(request, machine, system);
        double weight = fluid.density() * Physics.G;
        system = with(
                system,
                request,
                EnergyInputs.STATIC_HEAD,
                EnergyInputs.STATIC_PRESSURE,
                SystemData.Item.STATIC_HEAD,
                SystemData.Item.STATIC_PRESSURE,
                weight);
        system = with(
                system,
                request,
                EnergyInputs.SYSTEM_HEAD,
                EnergyInputs.SYSTEM_PRESSURE,
                SystemData.Item.KNOWN_HEAD,
                SystemData.Item.KNOWN_PRESSURE,
                weight);
        if (request.isGiven(EnergyInputs.SUCTION_HEAD)) {
            system = system.with(SystemData.Item.SUCTION_HEAD, request.get(EnergyInputs.SUCTION_HEAD));
        }
        Input<Double> lift = machine.isFan() ? EnergyInputs.SYSTEM_PRESSURE : EnergyInputs.SYSTEM_HEAD;
        boolean point = Stream.of(EnergyInputs.SYSTEM_FLOW, EnergyInputs.SYSTEM_HEAD, EnergyInputs.SYSTEM_PRESSURE)
                .anyMatch(request::isGiven);
        if (request.isGiven(EnergyInputs.PIPE_LENGTH) || request.isGiven(EnergyInputs.PIPE_BORE)) {
            if (point) {
                throw AnalysisException.badInput(EnergyInputs.PIPE_LENGTH, "Give a known point or a pipe, not both.");
            }
            double roughness = PipeMaterial.valueOf(
                            request.get(EnergyInputs.MATERIAL).replace('-', '_').toUpperCase(Locale.ROOT))
                    .roughness();
            system = system.withPipes(List.of(new PipeRun(
                    request.get(EnergyInputs.PIPE_LENGTH),
                    request.get(EnergyInputs.PIPE_BORE),
                    roughness,
                    request.get(EnergyInputs.FITTINGS),
                    false)));
        } else if (point) {
            Optional<Double> known =
                    system.get(SystemData.Item.KNOWN_FLOW).filter(flow -> !request.isGiven(EnergyInputs.SYSTEM_FLOW));
            system = system.withPipes(List.of())
                    .with(
                            SystemData.Item.KNOWN_FLOW,
                            known.isPresent() ? known.get() : request.get(EnergyInputs.SYSTEM_FLOW));
        } else if (system.head(fluid).isEmpty() && !machine.duties().isEmpty()) {
            Duty duty = machine.duties().get(0);
            system = system.with(SystemData.Item.KNOWN_FLOW, duty.flow()).with(SystemData.Item.KNOWN_HEAD, duty.head());
            findings.accept(Finding.info("The system is assumed to pass through the duty point " + duty.name()
                    + (system.staticHead(fluid) == 0 ? ", with no static head, which flatters speed control." : ".")));
        }
        DoubleUnaryOperator need = system.head(fluid)
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        point ? lift : EnergyInputs.SYSTEM_FLOW,
                        "Give the system: a known flow and its " + (machine.isFan() ? "pressure" : "head")
                                + ", or its pipes."));
        if (need.applyAsDouble(1) < need.applyAsDouble(0)) {
            throw AnalysisException.badInput(
                    lift,
                    "The known point must not lie below the static "
                            + (machine.isFan()
                                    ? "pressure."
                                    : "head of " + request.format(Measure.HEAD, need.applyAsDouble(0)) + "."));
        }
        return new Surroundings(system, fluid);
    }

    DoubleUnaryOperator need() {
        return system.head(fluid).orElseThrow();
    }

    /** The same ducts or pipes with another fluid. What is lost at a known point stays the same head. */
    Surroundings filledWith(FluidState other) {
        Optional<Double> known = system.get(SystemData.Item.KNOWN_FLOW)
                .filter(flow -> system.pipes().isEmpty());
        if (known.isEmpty()) {
            return new Surroundings(system, other);
        }
        double head = system.staticHead(other) + need().applyAsDouble(known.get()) - system.staticHead(fluid);
        return new Surroundings(
                system.with(SystemData.Item.KNOWN_HEAD, head)
                        .with(SystemData.Item.KNOWN_PRESSURE, head * other.density() * Physics.G),
                other);
    }

    /** NPSH available against the flow of the whole station, if the level on the suction side is known. */
    Optional<DoubleUnaryOperator> npsh() {
        double pressure = system.get(SystemData.Item.SURFACE_PRESSURE)
                .orElse(Math.max(FluidState.ATMOSPHERE, fluid.vapourPressure()));
        return system.get(SystemData.Item.SUCTION_HEAD)
                .filter(level -> fluid.kind() != FluidState.Kind.AIR)
                .map(level -> flow -> (pressure - fluid.vapourPressure()) / (fluid.density() * Physics.G)
                        + level
                        - system.pipes().stream()
                                .filter(PipeRun::onSuctionSide)
                                .mapToDouble(pipe -> pipe.headLoss(flow, fluid.viscosity()))
                                .sum());
    }

    private static SystemData with(
            SystemData system,
            Request request,
            Input<Double> head,
            Input<Double> pressure,
            SystemData.Item headItem,
            SystemData.Item pressureItem,
            double weight)
            throws AnalysisException {
        if (request.isGiven(head) && request.isGiven(pressure)) {
            throw AnalysisException.badInput(pressure, "Give this as a head or as a pressure, not both.");
        }
        Optional<Double> given = request.isGiven(head)
                ? request.find(head)
                : request.find(pressure).map(value -> value / weight);
        return given.map(value -> system.with(headItem, value).with(pressureItem, value * weight))
                .orElse(system);
    }

    private static FluidState fluid(Request request, MachineData machine, SystemData system) throws AnalysisException {
        FluidState usual = machine.isFan()
                ? FluidState.air(FluidState.ROOM, FluidState.ATMOSPHERE, 0)
                : FluidState.water(FluidState.ROOM);
        FluidState state = system.fluid()
                .or(machine::fluid)
                .orElse(usual.withDensity(machine.mainCurves().orElseThrow().density()));
        if (state.kind() == FluidState.Kind.AIR != machine.isFan()) {
            throw AnalysisException.badInput(
                    EnergyInputs.SYSTEM,
                    "The system " + system.name() + " holds "
                            + (machine.isFan() ? "a liquid, which a fan" : "air, which a pump")
                            + " cannot move. Choose another, or change its fluid.");
        }
        double temperature = request.find(EnergyInputs.TEMPERATURE).orElse(state.temperature());
        if (machine.isFan()
                && Stream.of(EnergyInputs.TEMPERATURE, EnergyInputs.AIR_PRESSURE, EnergyInputs.HUMIDITY)
                        .anyMatch(request::isGiven)) {
            state = FluidState.air(
                    temperature,
                    request.find(EnergyInputs.AIR_PRESSURE).orElse(FluidState.ATMOSPHERE),
                    request.find(EnergyInputs.HUMIDITY).orElse(0.0));
        } else if (request.isGiven(EnergyInputs.TEMPERATURE)) {
            if (state.kind() != FluidState.Kind.WATER
                    || temperature < FluidState.COLDEST_WATER
                    || temperature > FluidState.HOTTEST_WATER) {
                throw AnalysisException.badInput(
                        EnergyInputs.TEMPERATURE,
                        "A temperature gives the properties of water from 0 to 300 °C only. For another liquid, give its density and viscosity.");
            }
            state = FluidState.water(temperature);
        }
        state = request.find(EnergyInputs.DENSITY).map(state::withDensity).orElse(state);
        state = request.find(EnergyInputs.VISCOSITY).map(state::withViscosity).orElse(state);
        return request.find(EnergyInputs.VAPOUR).map(state::withVapourPressure).orElse(state);
    }
}
