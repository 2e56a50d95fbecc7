package org.pumpbench.energy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.trimming.Trimming;
import org.pumpbench.units.Measure;

/** One run of the energy analysis, as far as all its reports share it. */
final class Scenario {
    private final Request request;
    private final MachineData machine;
    private final Surroundings surroundings;
    private final Drivetrain drivetrain;
    private final List<Source> sources = new ArrayList<>();
    private final Plant plant;

    /** The curves of one kind of machine, and how many of it there are. */
    record Source(Adaptation adaptation, Performance curves, int count) {}

    Scenario(Request request, Result.Builder result) throws AnalysisException {
        this.request = request;
        Optional<MachineData> described = Coefficients.machine(request);
        machine = described.isPresent() ? described.get() : withCurves(request.machine());
        surroundings = Surroundings.of(request, machine, result::add);
        drivetrain = Drivetrain.of(request);
        if (request.isGiven(EnergyInputs.SERIES) && request.get(EnergyInputs.PARALLEL) > 1) {
            throw AnalysisException.badInput(EnergyInputs.SERIES, "Give a number in parallel or in series, not both.");
        }
        Optional<Double> diameter =
                request.find(EnergyInputs.IMPELLER).or(() -> machine.dimension(Dimension.OUTER_DIAMETER));
        sources.add(new Source(
                Adaptation.ofFirst(machine, request),
                curves(machine, diameter, result),
                request.find(EnergyInputs.SERIES).orElse(request.get(EnergyInputs.PARALLEL))));
        for (Input<String> input : EnergyInputs.WITH) {
            Optional<MachineData> other = request.machine(input);
            if (other.isPresent() && other.get().isFan() != machine.isFan()) {
                throw AnalysisException.badInput(input, "A pump and a fan cannot run together.");
            }
            if (other.isPresent()) {
                sources.add(new Source(
                        new Adaptation(withCurves(other.get()), 1, 1, request.find(EnergyInputs.EFFICIENCY)),
                        curves(other.get(), other.get().dimension(Dimension.OUTER_DIAMETER), result),
                        1));
            }
        }
        for (Source source : sources) {
            source.adaptation().explain(source.curves(), surroundings.fluid(), request, result);
            if (!source.curves().origin().isEvidence()) {
                result.add(Finding.info(
                        "The curves of " + source.adaptation().machine().name() + " are "
                                + source.curves().origin().name().toLowerCase(Locale.ROOT) + ", not measured."));
            }
        }
        plant = plantIn(surroundings);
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
                .flatMap(source ->
                        Collections.nCopies(source.count(), source.adaptation().member(source.curves(), around.fluid()))
                                .stream())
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

    private Performance curves(MachineData of, Optional<Double> diameter, Result.Builder result)
            throws AnalysisException {
        return diameter.isPresent()
                ? Trimming.curvesAt(of, diameter.get(), request.units(), result::add)
                : of.mainCurves().orElseThrow();
    }

    private static MachineData withCurves(MachineData machine) throws AnalysisException {
        if (machine.curves().isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    machine.name() + " has no curves yet. Type, paste or import them.");
        }
        return machine;
    }
}
