package org.pumpbench.pump.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * The steps that follow the trim, in their order: under-filing, holes, wear, back vanes, drum, stages, speed and liquid.
 *
 * @param holes the pump whose relief holes, back vanes and drum are wanted; usually the machine itself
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

    /** The same in another fluid. */
    public Chain in(FluidSpec other) {
        return new Chain(machine, holes, worn, speed, size, other, units);
    }

    /** Makes the steps, and returns the same trail. */
    public Trail finish(Trail trail) {
        Underfiling.apply(machine, trail, Underfiling.of(machine.part()), units);
        new Rings(machine, holes, worn, units).apply(trail);
        new Vanes(machine, holes, units).apply(trail);
        new Balancing(machine, holes, worn, units).apply(trail);
        applyStages(trail);
        Performance before = trail.curves();
        double ratio = speed.filter(value -> before.speed().isPresent())
                .map(value -> value / before.speed().getAsDouble())
                .orElse(1.0);
        if (ratio != 1 || size != 1) {
            applySpeed(trail, ratio);
        }
        // In one go from the curves before the speed: those of a viscous liquid are scaled as they would be on water.
        new Liquid(machine, fluid, units).apply(trail, before, ratio, size);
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
                new Includes(
                        own.holes().or(() -> Optional.of(drilled)),
                        own.vanes(),
                        own.balancing(),
                        own.wear(),
                        own.stages(),
                        own.filed()));
        Underfiling.apply(machine, trail, common.filed(), UnitSystem.METRIC);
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
        boolean balanced = common.balancing().or(own::balancing).orElse(true);
        new Balancing(
                        machine,
                        balanced
                                ? machine
                                : BalanceSeals.without(machine.copy()).build(),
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
        Performance scaled = new Conversion(
                        before,
                        machine.stages(),
                        ratio,
                        size,
                        before.fluid(),
                        ViscousChoice.of(machine, before.fluid()).method())
                .curves();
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

    static String stages(int count) {
        return count == 1 ? "one stage" : count + " stages";
    }
}
