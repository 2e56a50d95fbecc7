package org.pumpbench.pump.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.hydraulics.liquid.ViscosityCorrection;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/**
 * The steps that follow the trim, in their order: holes, wear, back vanes, stages, speed and liquid.
 *
 * @param holes the pump whose relief holes and back vanes are wanted; usually the machine itself
 * @param worn whether its wear is wanted
 * @param speed that it runs at; without one, that of the curves
 * @param size of a geometrically similar machine, as a factor on all dimensions
 */
public record Chain(
        MachineData machine,
        MachineData holes,
        boolean worn,
        Optional<Double> speed,
        double size,
        FluidSpec fluid,
        UnitSystem units) {
    private static final double MOST_NQ = 60;
    private static final double MOST_VISCOSITY = 4000e-6;

    /** The same in another fluid. */
    public Chain in(FluidSpec other) {
        return new Chain(machine, holes, worn, speed, size, other, units);
    }

    /** Makes the steps, and returns the same trail. */
    public Trail finish(Trail trail) {
        new Rings(machine, holes, worn, units).apply(trail);
        new Vanes(machine, holes, units).apply(trail);
        applyStages(trail);
        Performance before = trail.curves();
        double ratio = speed.filter(value -> before.speed().isPresent())
                .map(value -> value / before.speed().getAsDouble())
                .orElse(1.0);
        if (ratio != 1 || size != 1) {
            applySpeed(trail, ratio);
        }
        // In one go from the curves before the speed: those of a viscous liquid are scaled as they would be on water.
        applyFluid(trail, new Conversion(before, machine.stages(), ratio, size, fluid.state()));
        Performance curves = trail.curves();
        trail.addLater(() -> Plausibility.of(machine, curves, units));
        return trail;
    }

    /** Curves of one diameter, made to include what those of another do. They keep their origin. */
    static Performance alike(MachineData machine, Performance curves, Includes own, Includes common) {
        if (own.equals(common)) {
            return curves;
        }
        boolean drilled = common.holes().or(own::holes).orElse(true);
        Trail trail = new Trail(
                curves,
                curves,
                new Includes(own.holes().or(() -> Optional.of(drilled)), own.vanes(), own.wear(), own.stages()));
        boolean ribbed = common.vanes().or(own::vanes).orElse(true);
        new Vanes(
                        machine,
                        ribbed
                                ? machine
                                : machine.copy()
                                        .without(Dimension.BACK_VANES_COUNT)
                                        .build(),
                        UnitSystem.METRIC)
                .apply(trail);
        new Rings(
                        machine,
                        drilled
                                ? machine
                                : machine.copy()
                                        .without(Dimension.RELIEF_HOLES_COUNT)
                                        .build(),
                        common.wear(),
                        UnitSystem.METRIC)
                .apply(trail);
        return staged(trail.curves(), (double) common.stages() / own.stages())
                .copy()
                .origin(curves.origin())
                .build();
    }

    private void applyStages(Trail trail) {
        int had = trail.includes().stages();
        if (had != machine.stages()) {
            String words = "The curves are of " + stages(had) + ", so head and power are multiplied by "
                    + machine.stages() + (had == 1 ? "" : "/" + had) + ".";
            trail.step(
                    "stages",
                    "with " + stages(machine.stages()),
                    words,
                    staged(trail.curves(), (double) machine.stages() / had));
            trail.add(Finding.info(words + " Losses between the stages are not counted."));
        } else if (had > 1) {
            trail.say("with " + stages(had));
        }
    }

    private static Performance staged(Performance curves, double factor) {
        if (factor == 1) {
            return curves;
        }
        Performance.Builder staged = curves.withoutCurves();
        for (Quantity quantity : Quantity.values()) {
            curves.curve(quantity)
                    .filter(curve -> !curves.isDerived(quantity))
                    .ifPresent(curve -> staged.curve(
                            quantity,
                            quantity == Quantity.EFFICIENCY || quantity == Quantity.NPSHR
                                    ? curve
                                    : curve.scaled(1, factor)));
        }
        return staged.build();
    }

    private void applySpeed(Trail trail, double ratio) {
        Performance before = trail.curves();
        Performance scaled = new Conversion(before, machine.stages(), ratio, size, before.fluid()).curves();
        List<String> phrases = new ArrayList<>();
        String words = "The curves";
        if (ratio != 1) {
            String running = units.format(Measure.SPEED, scaled.speed().orElseThrow());
            phrases.add("run at " + running);
            words += " at " + units.format(Measure.SPEED, before.speed().orElseThrow()) + " are scaled to " + running;
        }
        if (size != 1) {
            String diameter = units.format(Measure.LENGTH, scaled.diameter().orElseThrow());
            phrases.add("scaled to " + diameter);
            words += (ratio == 1 ? " are scaled" : " and") + " to a similar machine of " + diameter;
        }
        trail.step("speed", String.join(", ", phrases), words + " by the affinity laws.", scaled);
        if (Math.abs(ratio * size - 1) > KnownSets.SAME || ratio != 1 && size != 1) {
            trail.add(Finding.info(words + " by the affinity laws."));
        }
    }

    private void applyFluid(Trail trail, Conversion conversion) {
        FluidState had = trail.curves().fluid();
        FluidState state = fluid.state();
        boolean usual = state.equals(FluidState.standard(machine.isFan()));
        if (!had.equals(state)) {
            trail.step(
                    "liquid",
                    "in " + fluid.describe(units),
                    "The curves are for " + FluidSpec.of(had).describe(units) + ", and are converted to "
                            + fluid.describe(units)
                            + conversion
                                    .correction()
                                    .map(by -> " by HI 9.6.7, which leaves "
                                            + units.format(Measure.FRACTION, by.flowFactor()) + " of the flow and "
                                            + units.format(Measure.FRACTION, by.efficiencyFactor())
                                            + " of the efficiency on water.")
                                    .orElse("."),
                    conversion.curves());
        } else if (!usual) {
            trail.say("in " + fluid.describe(units));
        }
        if (!conversion.isComplete()) {
            trail.add(Finding.warning("The curves of " + machine.name()
                    + " are not corrected for the viscosity, which needs a speed and a best efficiency point. Head and efficiency are too "
                    + (state.viscosity() > had.viscosity() ? "high." : "low.")));
        }
        conversion.correction().ifPresent(correction -> explain(trail, correction, state));
    }

    private void explain(Trail trail, ViscosityCorrection correction, FluidState state) {
        String parameter = "B = " + Numbers.rounded(correction.parameter(), 4);
        String viscosity = units.format(Measure.VISCOSITY, state.viscosity());
        if (correction.parameter() >= ViscosityCorrection.LAST_PARAMETER) {
            trail.refuse("At " + viscosity + ", " + parameter
                    + ", and the viscosity correction ends at 40. Use a displacement pump.");
            return;
        }
        Performance curves = trail.curves();
        trail.addLater(() -> machine
                .nq(curves)
                .filter(nq -> nq > MOST_NQ || state.viscosity() > MOST_VISCOSITY)
                .map(nq -> Finding.warning("The viscosity correction is for nq up to 60 and up to 4000 cSt; this is nq "
                        + Numbers.rounded(nq, 3) + " at " + viscosity + ". Test the pump."))
                .stream()
                .toList());
        trail.add(new Step(
                "Viscosity correction of " + machine.name(),
                "B = 16.5 ν^0.5 H^0.0625/(Q^0.375 n^0.25); CQ = exp(−0.165 (log B)^3.15); CH = 1 − (1 − CQ)(Q/Qbep)^0.75; Cη = B^(−0.0547 B^0.69)",
                parameter + ", CQ = " + Numbers.rounded(correction.flowFactor(), 4) + ", Cη = "
                        + Numbers.rounded(correction.efficiencyFactor(), 4),
                "ANSI/HI 9.6.7, from second-hand sources. For B from 1 to 40; the factors of the full speed are kept at lower ones."
                        + " Curves of a viscous liquid are first brought back to water."));
    }

    static String stages(int count) {
        return count == 1 ? "one stage" : count + " stages";
    }
}
