package org.pumpbench.energy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.state.PumpState;
import org.pumpbench.units.Measure;

/** One run of the energy analysis, as far as all its reports share it. */
final class Scenario {
    private static final double SAME_DIAMETER = 0.002;

    private final Request request;
    private final MachineData machine;
    private final Surroundings surroundings;
    private final Drivetrain drivetrain;
    private final List<Source> sources = new ArrayList<>();
    private final Plant plant;

    Scenario(Request request, Result.Builder result) throws AnalysisException {
        this.request = request;
        Optional<MachineData> described = Coefficients.machine(request);
        machine = described.isPresent() ? described.get() : request.machine();
        if (described.isPresent() && !request.machines().isEmpty()) {
            result.add(Finding.warning(
                    "The coefficients take the place of " + request.machine().name() + ", which is not used."));
        }
        sources.add(Source.first(machine, request));
        surroundings = Surroundings.of(request, sources.get(0).state(), result);
        drivetrain = Drivetrain.of(request);
        if (request.isGiven(EnergyInputs.SERIES) && request.get(EnergyInputs.PARALLEL) > 1) {
            throw AnalysisException.badInput(EnergyInputs.SERIES, "Give a number in parallel or in series, not both.");
        }

        for (Input<String> input : EnergyInputs.WITH) {
            Optional<MachineData> other = request.machine(input);
            if (other.isPresent() && other.get().isFan() != machine.isFan()) {
                throw AnalysisException.badInput(input, "A pump and a fan cannot run together.");
            }
            if (other.isPresent()) {
                sources.add(
                        Source.of(new PumpState(other.get(), PumpState.Wanted.NOTHING, request.units()), 1, request));
            }
        }
        for (Source source : sources) {
            PumpState state = source.state();
            state.explain(surroundings.fluid(), result);
            state.lossFindings().forEach(result::add);
            if (!state.start().origin().isEvidence()) {
                result.add(Finding.info("The curves of " + state.machine().name() + " are "
                        + state.start().origin().name().toLowerCase(Locale.ROOT) + ", not measured."));
            }
        }
        plant = plantIn(surroundings);
        if (plant.members().size() == 1) {
            warnOfSettings(result);
            Stream.of(EnergyInputs.DRIVES, EnergyInputs.ORDER)
                    .forEach(input -> request.ignore(input, "there is only one machine"));
        }
        if (sources.stream().allMatch(source -> source.assumedEfficiency().isEmpty())) {
            request.ignore(EnergyInputs.EFFICIENCY, "the curves have their own");
        }
        if (!hasPower()) {
            Stream.<Input<?>>of(
                            EnergyInputs.MOTOR_POWER,
                            EnergyInputs.MOTOR_EFFICIENCY,
                            EnergyInputs.DRIVE_EFFICIENCY,
                            EnergyInputs.SARBU,
                            EnergyInputs.STOPS,
                            EnergyInputs.HOURS)
                    .forEach(input -> request.ignore(input, "the curves have no power"));
        }
    }

    private void warnOfSettings(Result.Builder result) {
        double own = sources.get(0).state().start().diameter().orElse(0);
        Stream.concat(machine.vaneCurves().values().stream(), machine.airCurves().values().stream())
                .mapToDouble(set -> set.diameter()
                        .orElse(machine.fullCurves().orElse(set).diameter().orElse(own)))
                .filter(diameter -> own > 0 && Math.abs(diameter / own - 1) > SAME_DIAMETER)
                .findFirst()
                .ifPresent(diameter -> result.add(Finding.warning("The curves for inlet vanes or admitted air are of "
                        + request.format(Measure.LENGTH, diameter) + ", and the impeller of "
                        + request.format(Measure.LENGTH, own)
                        + ", so the energy of that method does not hold. Add curves of this diameter.")));
    }

    Request request() {
        return request;
    }

    MachineData machine() {
        return machine;
    }

    Surroundings surroundings() {
        return surroundings;
    }

    Plant plant() {
        return plant;
    }

    List<Source> sources() {
        return sources;
    }

    Plant plantIn(Surroundings around) {
        List<Member> members = sources.stream()
                .flatMap(source -> Collections.nCopies(source.count(), source.member(around.fluid())).stream())
                .toList();
        return new Plant(members, request.isGiven(EnergyInputs.SERIES), around.need(), drivetrain);
    }

    Plant.Drives drives() throws AnalysisException {
        return "one".equals(request.get(EnergyInputs.DRIVES)) ? Plant.Drives.ONE : Plant.Drives.ALL;
    }

    boolean hasPower() {
        return plant.members().stream().allMatch(Member::hasPower);
    }

    /** "shaft" or "electrical". */
    String basis() {
        return drivetrain.basis();
    }

    /** The factor from head to what the charts show, which for a fan is pressure. */
    double liftPerHead() {
        return machine.isFan() ? surroundings.fluid().density() * Physics.G : 1;
    }

    String lift(double head) {
        return request.format(machine.lift().measure(), head * liftPerHead());
    }

    String flow(double flow) {
        return request.format(Measure.FLOW, flow);
    }

    /** Specific energy; for a fan the same number in its usual unit, the specific fan power. */
    Plot.Axis energyAxis() {
        return machine.isFan()
                ? new Plot.Axis("SFP, " + basis() + ", in W/(m³/s)", Measure.NUMBER, true)
                : new Plot.Axis("Specific " + basis() + " energy", Measure.SPECIFIC_ENERGY, true);
    }
}
