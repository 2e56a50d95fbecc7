package org.pumpbench.application.energy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.PipeMaterial;
import org.pumpbench.hydraulics.PipeRun;
import org.pumpbench.units.Measure;

/** Lays the inputs over the static head, the known point and the pipes of a system. */
record Piping(Request request, Resolver resolver, MachineData machine, WorkingFluid working, Result.Builder result) {
    SystemData over(SystemData own) throws AnalysisException {
        FluidState fluid = working.state();
        double then = knownDensity(own);
        SystemData system = with(
                own.with(SystemData.Item.KNOWN_DENSITY, then),
                fluid.density(),
                EnergyInputs.STATIC_HEAD,
                EnergyInputs.STATIC_PRESSURE,
                SystemData.Item.STATIC_HEAD,
                SystemData.Item.STATIC_PRESSURE);
        system = with(
                system,
                then,
                EnergyInputs.SYSTEM_HEAD,
                EnergyInputs.SYSTEM_PRESSURE,
                SystemData.Item.KNOWN_HEAD,
                SystemData.Item.KNOWN_PRESSURE);
        Input<Double> lift = machine.isFan() ? EnergyInputs.SYSTEM_PRESSURE : EnergyInputs.SYSTEM_HEAD;
        boolean point = Stream.of(EnergyInputs.SYSTEM_FLOW, EnergyInputs.SYSTEM_HEAD, EnergyInputs.SYSTEM_PRESSURE)
                .anyMatch(request::isGiven);
        boolean pipe = request.isGiven(EnergyInputs.PIPE_LENGTH) || request.isGiven(EnergyInputs.PIPE_BORE);
        boolean noStatic =
                !machine.isFan() && system.get(SystemData.Item.STATIC_HEAD).isEmpty();
        if (pipe && point) {
            throw AnalysisException.badInput(EnergyInputs.PIPE_LENGTH, "Give a known point or a pipe, not both.");
        } else if (point) {
            system = system.withPipes(List.of())
                    .with(
                            SystemData.Item.KNOWN_FLOW,
                            resolver.need(EnergyInputs.SYSTEM_FLOW, own.get(SystemData.Item.KNOWN_FLOW)));
            noteReplaced(!own.pipes().isEmpty(), "known point", "pipes");
        } else if (pipe || own.pipes().size() == 1) {
            system = system.withPipes(List.of(
                    pipe(own.pipes().size() == 1 ? Optional.of(own.pipes().get(0)) : Optional.empty())));
            noteReplaced(
                    own.pipes().size() > 1
                            || own.pipes().isEmpty() && own.head(fluid).isPresent(),
                    "pipe",
                    own.pipes().isEmpty() ? "known point" : "pipes");
        } else if (system.head(fluid).isEmpty() && machine.duty().isPresent()) {
            Duty duty = machine.duty().get();
            system = system.with(SystemData.Item.KNOWN_FLOW, duty.flow())
                    .with(SystemData.Item.KNOWN_HEAD, duty.head())
                    .with(SystemData.Item.KNOWN_PRESSURE, duty.head() * then * Physics.G);
            result.add(Finding.info("The system is assumed to pass through the duty point " + duty.name() + "."));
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
        if (noStatic && system.staticHead(fluid) == 0) {
            result.add(Finding.info(
                    "The system is taken to have no static head, so speed control may save less than is shown."));
        }
        if (system.pipes().isEmpty()) {
            noteKnownPoint(own, then);
            if (!request.isGiven(EnergyInputs.SYSTEM_PRESSURE)
                    && (request.isGiven(EnergyInputs.SYSTEM_HEAD)
                            || own.get(SystemData.Item.KNOWN_PRESSURE).isEmpty())) {
                request.ignore(EnergyInputs.SYSTEM_DENSITY, "the known point is a head, which holds for any density");
            }
        } else {
            request.ignore(EnergyInputs.SYSTEM_DENSITY, "the system has pipes, and no known point");
        }
        return system;
    }

    /** A point that is typed holds for the fluid that is typed with it, and that of the model for the model's fluid. */
    private double knownDensity(SystemData own) throws AnalysisException {
        boolean typed = request.isGiven(EnergyInputs.SYSTEM_HEAD) || request.isGiven(EnergyInputs.SYSTEM_PRESSURE);
        return request.find(EnergyInputs.SYSTEM_DENSITY)
                .orElse(
                        typed
                                ? working.state().density()
                                : own.get(SystemData.Item.KNOWN_DENSITY)
                                        .orElse(working.ofModel().density()));
    }

    private void noteKnownPoint(SystemData own, double then) {
        FluidState fluid = working.state();
        boolean typed = request.isGiven(EnergyInputs.SYSTEM_HEAD) || request.isGiven(EnergyInputs.SYSTEM_PRESSURE);
        boolean other = Math.abs(then / fluid.density() - 1) > 0.005;
        if (machine.isFan() && other) {
            result.add(Finding.info("The known point holds for air of " + request.format(Measure.DENSITY, then)
                    + ". The pressure that the duct takes follows the density."));
        } else if (machine.isFan()
                && typed
                && Math.abs(working.ofModel().density() / fluid.density() - 1) > 0.005
                && !request.isGiven(EnergyInputs.SYSTEM_DENSITY)) {
            result.add(
                    Finding.info(
                            "The known point is taken to hold for this air. If it was found in other air, give that density (--system-density)."));
        } else if (!machine.isFan()
                && !typed
                && own.get(SystemData.Item.KNOWN_FLOW).isPresent()
                && fluid.viscosity() > 3 * working.ofModel().viscosity()) {
            result.add(
                    Finding.warning(
                            "The known point of the system holds for a thinner liquid, and its friction is not raised for this one. Give the pipes."));
        }
    }

    /** The inputs over the model's pipe, where it has just one. */
    private PipeRun pipe(Optional<PipeRun> one) throws AnalysisException {
        double roughness = PipeMaterial.valueOf(
                        request.get(EnergyInputs.MATERIAL).replace('-', '_').toUpperCase(Locale.ROOT))
                .roughness();
        return new PipeRun(
                resolver.need(EnergyInputs.PIPE_LENGTH, one.map(PipeRun::length)),
                resolver.need(EnergyInputs.PIPE_BORE, one.map(PipeRun::diameter)),
                one.filter(run -> !request.isGiven(EnergyInputs.MATERIAL))
                        .map(PipeRun::roughness)
                        .orElse(roughness),
                resolver.find(EnergyInputs.FITTINGS, one.map(PipeRun::lossCoefficient))
                        .orElse(0.0),
                one.filter(PipeRun::onSuctionSide).isPresent());
    }

    private void noteReplaced(boolean replaced, String given, String own) {
        if (replaced) {
            result.add(Finding.info("The " + given + " that is given takes the place of the system's " + own + "."));
        }
    }

    private SystemData with(
            SystemData system,
            double density,
            Input<Double> head,
            Input<Double> pressure,
            SystemData.Item headItem,
            SystemData.Item pressureItem)
            throws AnalysisException {
        if (request.isGiven(head) && request.isGiven(pressure)) {
            throw AnalysisException.badInput(pressure, "Give this as a head or as a pressure, not both.");
        }
        double weight = density * Physics.G;
        boolean given = request.isGiven(head) || request.isGiven(pressure);
        if (!given
                && system.get(headItem).isPresent()
                && system.get(pressureItem).isPresent()) {
            result.add(Finding.warning("The system has both a "
                    + headItem.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " and such a pressure; the "
                    + (machine.isFan() ? "head" : "pressure") + " is not used."));
        }
        Optional<Double> asHead = resolver.find(head, system.get(headItem).filter(value -> !given));
        Optional<Double> asPressure =
                resolver.find(pressure, system.get(pressureItem).filter(value -> !given));
        return asHead.or(() -> asPressure.map(value -> value / weight))
                .filter(value -> given)
                .map(value -> system.with(headItem, value).with(pressureItem, asPressure.orElse(value * weight)))
                .orElse(system);
    }
}
