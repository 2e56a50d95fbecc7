package org.pumpbench.application.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.PipeRun;
import org.pumpbench.pump.state.SuctionSide;
import org.pumpbench.units.Measure;

/**
 * The suction side of the model, with what the inputs replace.
 *
 * @param findings what there is to say of how it was found
 */
record Suction(SuctionSide side, boolean knowsVapourPressure, List<Finding> findings) {
    /** A number below this many Pa was meant in another unit. */
    private static final double THINNEST_AIR = 2000;

    /**
     * There is none for air, or without a level.
     *
     * @param own the model's system, whose suction pipes count even where a known point takes the place of its pipes
     */
    static Optional<Suction> of(
            Request request, Resolver resolver, SystemData own, SystemData system, WorkingFluid working)
            throws AnalysisException {
        FluidState fluid = working.state();
        boolean air = fluid.kind() == FluidState.Kind.AIR;
        Optional<Double> level = air
                ? Optional.empty()
                : resolver.find(EnergyInputs.SUCTION_HEAD, own.get(SystemData.Item.SUCTION_HEAD));
        if (level.isEmpty()) {
            String reason = air ? "a fan needs no NPSH" : "NPSH needs the suction level (--suction-head)";
            Stream.of(
                            EnergyInputs.SUCTION_HEAD,
                            EnergyInputs.SUCTION_LOSS,
                            EnergyInputs.TANK_PRESSURE,
                            EnergyInputs.VAPOUR)
                    .forEach(input -> request.ignore(input, reason));
            Stream.of(EnergyInputs.ALTITUDE, EnergyInputs.AIR_PRESSURE)
                    .filter(input -> !air)
                    .forEach(input -> request.ignore(input, reason));
            return Optional.empty();
        }
        List<Finding> findings = new ArrayList<>();
        double pressure = pressure(request, resolver, own, fluid, findings);
        List<PipeRun> pipes = (own.pipes().size() == 1 && system.pipes().size() == 1 ? system : own)
                .pipes().stream().filter(PipeRun::onSuctionSide).toList();
        Optional<Double> loss = resolver.find(EnergyInputs.SUCTION_LOSS, own.get(SystemData.Item.SUCTION_LOSS));
        if (loss.isEmpty() && pipes.isEmpty()) {
            findings.add(
                    Finding.info(
                            "No loss is counted on the suction side, so the NPSH available is at most that shown (--suction-loss)."));
        }
        return Optional.of(new Suction(
                new SuctionSide(
                        pressure,
                        level.get(),
                        loss.orElse(0.0),
                        system.get(SystemData.Item.KNOWN_FLOW)
                                .filter(flow -> system.pipes().isEmpty()),
                        pipes,
                        fluid),
                working.knowsVapourPressure(),
                findings));
    }

    /** That of the inputs, or else the model's. */
    static Optional<Double> airPressure(Request request, Resolver resolver, Optional<Double> fromModel)
            throws AnalysisException {
        if (request.find(EnergyInputs.AIR_PRESSURE)
                .filter(given -> given < THINNEST_AIR)
                .isPresent()) {
            throw AnalysisException.badInput(
                    EnergyInputs.AIR_PRESSURE,
                    request.format(Measure.PRESSURE, request.get(EnergyInputs.AIR_PRESSURE))
                            + " is no pressure of the air. Write its unit, as in 95 kPa.");
        }
        if (!request.isGiven(EnergyInputs.ALTITUDE)) {
            return resolver.find(EnergyInputs.AIR_PRESSURE, fromModel);
        }
        if (request.isGiven(EnergyInputs.AIR_PRESSURE)) {
            throw AnalysisException.badInput(EnergyInputs.ALTITUDE, "Give the altitude or the air pressure, not both.");
        }
        return Optional.of(resolver.note(
                EnergyInputs.AIR_PRESSURE, FluidState.atmosphere(request.get(EnergyInputs.ALTITUDE)), "altitude"));
    }

    private static double pressure(
            Request request, Resolver resolver, SystemData own, FluidState fluid, List<Finding> findings)
            throws AnalysisException {
        Optional<Double> absolute = own.get(SystemData.Item.SURFACE_PRESSURE);
        boolean given = Stream.of(EnergyInputs.ALTITUDE, EnergyInputs.AIR_PRESSURE, EnergyInputs.TANK_PRESSURE)
                .anyMatch(request::isGiven);
        double pressure;
        if (absolute.isPresent() && !given) {
            pressure = absolute.get();
        } else {
            Optional<Double> air = airPressure(request, resolver, SuctionSide.airPressure(own));
            Optional<Double> tank = resolver.find(EnergyInputs.TANK_PRESSURE, own.get(SystemData.Item.TANK_PRESSURE));
            pressure = air.orElseGet(() -> resolver.note(EnergyInputs.AIR_PRESSURE, FluidState.ATMOSPHERE, "assumed"))
                    + tank.orElse(0.0);
            if (pressure <= 0) {
                throw AnalysisException.badInput(
                        EnergyInputs.TANK_PRESSURE,
                        "No vacuum is deeper than the air pressure of "
                                + request.format(Measure.LIQUID_PRESSURE, pressure - tank.orElse(0.0)) + ".");
            }
            if (absolute.isPresent() && absolute.get() != pressure) {
                findings.add(Finding.warning(
                        "The system's surface pressure of " + request.format(Measure.LIQUID_PRESSURE, absolute.get())
                                + " is not used: air and tank pressure give "
                                + request.format(Measure.LIQUID_PRESSURE, pressure) + "."));
            }
        }
        if (pressure < fluid.vapourPressure()) {
            findings.add(Finding.warning("The liquid would boil at " + request.format(Measure.LIQUID_PRESSURE, pressure)
                    + ", so the tank is taken to be at its vapour pressure of "
                    + request.format(Measure.LIQUID_PRESSURE, fluid.vapourPressure())
                    + ". Give the tank's pressure if it is higher."));
        }
        return Math.max(pressure, fluid.vapourPressure());
    }
}
