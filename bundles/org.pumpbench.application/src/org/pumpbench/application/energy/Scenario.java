package org.pumpbench.application.energy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.snapshot.Part;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** One run of the energy analysis, as far as all its reports share it. */
final class Scenario {

    private final Request request;
    private final MachineData machine;
    private final Surroundings surroundings;
    private final Drivetrain drivetrain;
    private final List<MachineSource> sources = new ArrayList<>();
    private final Plant plant;

    Scenario(Request request, Result.Builder result) throws AnalysisException {
        this.request = request;
        Optional<MachineData> described = ParabolaMachine.machine(request);
        machine = inSystem(described.isPresent() ? described.get() : withTypedDuty(request.machine()), result);
        if (described.isPresent() && !request.machines().isEmpty()) {
            result.add(Finding.warning(
                    "The coefficients take the place of " + request.machine().name() + ", which is not used."));
        }
        surroundings = Surroundings.of(request, machine, result);
        sources.add(MachineSource.first(machine, surroundings.spec(), request));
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
                sources.add(MachineSource.other(other.get(), surroundings.spec(), request));
            }
        }
        for (int index = sources.size() - 1; index >= 0; index--) {
            result.about(sources.get(index).state().derivation());
        }
        if (sources.size() > 1) {
            result.showing(sources.get(0).state().derivation().line()
                    + sources.stream()
                            .skip(1)
                            .map(source -> "; with " + source.state().machine().name() + ": "
                                    + source.state().derivation().line())
                            .collect(Collectors.joining()));
        }
        plant = plantIn(surroundings);
        if (plant.members().size() == 1) {
            warnOfSettings(result);
            Stream.of(EnergyInputs.DRIVES, EnergyInputs.ORDER)
                    .forEach(input -> request.ignore(input, "there is only one machine"));
        }
        if (sources.stream()
                .allMatch(
                        source -> source.state().source().curve(Quantity.POWER).isPresent())) {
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

    /** A duty that is typed in Trimming need not be typed again, though the pump has no duty point yet. */
    private static MachineData withTypedDuty(MachineData pump) {
        return pump.part().children("case").stream()
                .filter(saved -> pump.duties().isEmpty()
                        && !pump.isFan()
                        && saved.text("analysis").equals(Optional.of("org.pumpbench.trim")))
                .flatMap(saved -> typed(saved, "duty-flow", Measure.FLOW)
                        .flatMap(flow -> typed(saved, "duty-head", Measure.HEAD)
                                .map(head -> new Duty(
                                        "of the case " + saved.text("name").orElse(""), flow, head)))
                        .stream())
                .findFirst()
                .map(duty -> pump.copy().mainDuty(duty).build())
                .orElse(pump);
    }

    /** What is no number is reported by its own case. */
    private static Optional<Double> typed(Part saved, String key, Measure measure) {
        try {
            return saved.children("input").stream()
                    .filter(input -> input.text("key").equals(Optional.of(key)))
                    .findFirst()
                    .flatMap(input -> input.text("value"))
                    .map(text -> UnitSystem.METRIC.parse(measure, text))
                    .filter(value -> value > 0);
        } catch (NumberFormatException invalid) {
            return Optional.empty();
        }
    }

    /** The system that the input names, or else the machine's own, or else the model's first. */
    private MachineData inSystem(MachineData own, Result.Builder result) throws AnalysisException {
        Optional<SystemData> named = request.system(EnergyInputs.SYSTEM);
        Optional<SystemData> system =
                request.isGiven(EnergyInputs.SYSTEM) ? named : own.system().or(() -> named);
        if (!request.isGiven(EnergyInputs.SYSTEM) && request.systems().size() > 1) {
            result.add(Finding.info(
                    "Of the model's " + request.systems().size() + " systems, the first that suits is used: "
                            + system.orElseThrow().name() + "."));
        }
        return system.map(own::withSystem).orElse(own);
    }

    private void warnOfSettings(Result.Builder result) throws AnalysisException {
        PumpState state = sources.get(0).state();
        double own = state.diameter().orElse(0.0)
                * state.source().diameter().orElse(1)
                / state.carry(state.source()).diameter().orElse(1);
        Stream.concat(machine.vaneCurves().values().stream(), machine.airCurves().values().stream())
                .mapToDouble(set -> set.diameter()
                        .orElse(machine.fullCurves().orElse(set).diameter().orElse(own)))
                .filter(diameter -> own > 0 && Math.abs(diameter / own - 1) > KnownSets.SAME)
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

    List<MachineSource> sources() {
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
