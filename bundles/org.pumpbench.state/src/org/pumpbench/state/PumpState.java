package org.pumpbench.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.hydraulics.liquid.ViscosityCorrection;
import org.pumpbench.trimming.Trimming;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/**
 * The curves of a machine as it is. Its diameter is the one that is asked for, or else the selected one, or else the
 * one that it is trimmed to, or else that of its impeller. Its relief holes and its wear take their toll.
 */
public final class PumpState {
    private static final double MOST_NQ = 60;
    private static final double MOST_VISCOSITY = 4000e-6;

    private final MachineData machine;
    private final UnitSystem units;
    private final Family family;
    private final Performance own;
    private final Optional<String> savedState;
    private final Optional<String> holesInCurves;
    private final Losses losses;
    private final double sizeRatio;
    private final Optional<Double> speed;
    private final List<Finding> findings = new ArrayList<>();

    /**
     * What is asked for in place of the model's own.
     *
     * @param diameter that it is trimmed to, at the size that is asked for
     * @param speed only for curves that have one
     * @param size the full diameter of a geometrically similar machine; only for curves that have a diameter
     */
    public record Wanted(Optional<Double> diameter, Optional<Double> speed, Optional<Double> size) {
        /** The machine as the model has it. */
        public static final Wanted NOTHING = new Wanted(Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** @throws AnalysisException if it has no curves, or they cannot be trimmed that far */
    public PumpState(MachineData machine, Wanted wanted, UnitSystem units) throws AnalysisException {
        this.machine = machine;
        this.units = units;
        Performance full = machine.fullCurves()
                .or(machine::selectedCurves)
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        machine.name() + " has no curves yet. Type, paste or import them."));
        Optional<Performance> selected =
                machine.selectedCurves().filter(set -> wanted.diameter().isEmpty());
        savedState = selected.flatMap(machine::part).flatMap(set -> set.text("state"));
        double scale =
                wanted.size().map(size -> size / full.diameter().orElseThrow()).orElse(1.0);
        sizeRatio = scale;
        Optional<Double> diameter = wanted.diameter()
                .map(cut -> cut / scale)
                .or(() -> selected.flatMap(set -> boxed(set.diameter())))
                .or(machine.geometry()::trimmedTo)
                .or(machine.geometry()::outerDiameter);
        speed = wanted.speed()
                .or(() -> boxed(machine.selectedCurves().orElse(full).speed()));
        family = Family.nearest(machine, full, speed, diameter, units);
        if (selected.isPresent()
                && (savedState.isPresent()
                        || selected.get().speed().equals(family.largest().speed()))) {
            own = selected.get();
        } else {
            own = diameter.isPresent() ? family.at(diameter.get(), findings::add) : family.largest();
        }
        holesInCurves = Stream.of(own, family.largest())
                .flatMap(set -> machine.part(set).flatMap(part -> part.text("reliefHoles")).stream())
                .findFirst()
                .or(() -> Optional.of("without").filter(word -> family.largest().origin() == Origin.ESTIMATED));
        losses = savedState.isPresent() ? new Losses(machine, units) : new Losses(machine, own, holesInCurves, units);
        noteSpeeds(wanted);
    }

    /** The machine. */
    public MachineData machine() {
        return machine;
    }

    /** The set that it starts from: at its diameter, but at the speed and in the fluid of the model's curves. */
    public Performance start() {
        return own;
    }

    /** The curves that it runs on. */
    public Performance in(FluidState fluid) {
        return carried(losses.applyTo(own), fluid).curves();
    }

    /** The same before holes and wear are taken off. */
    public Performance bareIn(FluidState fluid) {
        return carried(own, fluid).curves();
    }

    /** Other curves of the machine, such as those for closed vanes, at its size and speed. */
    public Performance carry(Performance set, FluidState fluid) {
        return carried(set, fluid).curves();
    }

    /** Whether the curves that it starts from have the losses of its relief holes in them. */
    public boolean hasHolesInCurves() {
        return savedState.isPresent() || holesInCurves.equals(Optional.of("with"));
    }

    /** A way to cut it further, if its curves allow one. Diameters are at the size that is asked for. */
    public Optional<Cutting> cutting() throws AnalysisException {
        return machine.isFan()
                        || savedState.isPresent()
                        || family.largest().diameter().isEmpty()
                        || family.largest().origin() == Origin.PREDICTED
                ? Optional.empty()
                : Optional.of(new Cutting(family.trimming()));
    }

    /** Which diameter and state it is, such as "180 mm, with holes". */
    public String label() {
        return Stream.concat(bareLabel().stream(), lossWords().stream()).collect(Collectors.joining(", "));
    }

    /** Such as "with holes" and "worn". */
    public List<String> lossWords() {
        return savedState.map(List::of).orElse(losses.words());
    }

    /** The diameter, and the speed where that is not the rated one. */
    public Optional<String> bareLabel() {
        Optional<String> size =
                boxed(own.diameter()).map(diameter -> units.format(Measure.LENGTH, diameter * sizeRatio));
        Optional<String> running = speed.filter(value -> !Family.isSame(machine.speed(), value))
                .map(value -> units.format(Measure.SPEED, value));
        return Stream.concat(size.stream(), running.stream()).reduce((first, second) -> first + " at " + second);
    }

    /** What there is to say of its holes and its wear. */
    public List<Finding> lossFindings() {
        return List.copyOf(losses.findings());
    }

    /** Says where its curves come from and what the fluid does, and refuses a liquid that is beyond the method. */
    public void explain(FluidState fluid, Result.Builder result) throws AnalysisException {
        findings.forEach(result::add);
        Conversion conversion = carried(own, fluid);
        if (!conversion.isComplete()) {
            result.add(Finding.warning("The curves of " + machine.name()
                    + " are not corrected for the viscosity, which needs a speed and a best efficiency point. Head and efficiency are too "
                    + (fluid.viscosity() > own.fluid().viscosity() ? "high." : "low.")));
        }
        if (conversion.correction().isEmpty()) {
            return;
        }
        ViscosityCorrection known = conversion.correction().get();
        String parameter = "B = " + Numbers.rounded(known.parameter(), 4);
        String viscosity = units.format(Measure.VISCOSITY, fluid.viscosity());
        if (known.parameter() >= ViscosityCorrection.LAST_PARAMETER) {
            throw AnalysisException.noSolution("At " + viscosity + ", " + parameter
                    + ", and the viscosity correction ends at 40. Use a displacement pump.");
        }
        double nq = machine.nq(own).orElseThrow();
        if (nq > MOST_NQ || fluid.viscosity() > MOST_VISCOSITY) {
            result.add(Finding.warning("The viscosity correction is for nq up to 60 and up to 4000 cSt; this is nq "
                    + Numbers.rounded(nq, 3) + " at " + viscosity + ". Test the pump."));
        }
        result.add(new Step(
                "Viscosity correction of " + machine.name(),
                "B = 16.5 ν^0.5 H^0.0625/(Q^0.375 n^0.25); CQ = exp(−0.165 (log B)^3.15); CH = 1 − (1 − CQ)(Q/Qbep)^0.75; Cη = B^(−0.0547 B^0.69)",
                parameter + ", CQ = " + Numbers.rounded(known.flowFactor(), 4) + ", Cη = "
                        + Numbers.rounded(known.efficiencyFactor(), 4),
                "ANSI/HI 9.6.7, from second-hand sources. For B from 1 to 40; the factors of the full speed are kept at lower ones."
                        + " Curves of a viscous liquid are first brought back to water."));
    }

    private Conversion carried(Performance set, FluidState fluid) {
        double speedRatio = speed.filter(value -> set.speed().isPresent())
                .map(value -> value / set.speed().getAsDouble())
                .orElse(1.0);
        return new Conversion(set, machine.stages(), speedRatio, sizeRatio, fluid);
    }

    private void noteSpeeds(Wanted wanted) {
        if (own.speed().isEmpty() || speed.isEmpty()) {
            return;
        }
        String taken = units.format(Measure.SPEED, own.speed().getAsDouble());
        if (!Family.isSame(own.speed(), speed.get())) {
            findings.add(Finding.info("The curves at " + taken + " are scaled to "
                    + units.format(Measure.SPEED, speed.get()) + " by the affinity laws."));
        } else if (wanted.speed().isEmpty()
                && machine.selectedCurves().isEmpty()
                && machine.speed().isPresent()
                && !Family.isSame(machine.speed(), speed.get())) {
            findings.add(Finding.warning(machine.name() + " is rated for "
                    + units.format(Measure.SPEED, machine.speed().getAsDouble()) + ", but is taken to run at the "
                    + taken + " of its curves. Give the speed that it runs at."));
        }
    }

    private static Optional<Double> boxed(OptionalDouble value) {
        return value.stream().boxed().findFirst();
    }

    /** Further trims of the machine as it is. */
    public final class Cutting {
        private final Trimming trimming;

        private Cutting(Trimming trimming) {
            this.trimming = trimming;
        }

        /** Of the impeller before any cut. */
        public double fullDiameter() {
            return sizeRatio * trimming.fullDiameter();
        }

        /** As it is now. */
        public double diameter() {
            return sizeRatio * own.diameter().orElse(trimming.fullDiameter());
        }

        /** The curves at a diameter that is at most the present one, and at least half the full one. */
        public Performance at(double diameter, FluidState fluid) throws AnalysisException {
            return diameter >= diameter()
                    ? in(fluid)
                    : carried(losses.applyTo(trimming.at(diameter / sizeRatio)), fluid)
                            .curves();
        }

        /** Reasons to doubt them. */
        public List<Finding> findings(double diameter) {
            return trimming.findings(diameter / sizeRatio);
        }
    }
}
