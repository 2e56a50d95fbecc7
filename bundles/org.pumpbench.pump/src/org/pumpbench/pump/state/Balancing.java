package org.pumpbench.pump.state;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * The step after the back vanes: the leakage and the friction of a drum, or of the bushes of opposed impellers, as far as the curves do not
 * include them already.
 *
 * @param pump whose seals a source may include
 * @param wanted the pump whose seals are wanted
 * @param worn whether their wear is wanted
 */
record Balancing(MachineData pump, MachineData wanted, boolean worn, UnitSystem units) {
    /** Seals that leak more than this share of the flow are beyond the model. */
    private static final double MOST_LEAKAGE = 0.5;

    void apply(Trail trail) {
        if (!BalanceSeals.isNamed(pump) && !BalanceSeals.isNamed(wanted)) {
            return;
        }
        Optional<Boolean> included = trail.includes().balancing();
        Optional<BalanceSeals> had =
                BalanceSeals.of(pump, trail.includes().wear()).filter(own -> included.orElse(true));
        Optional<BalanceSeals> now = BalanceSeals.of(wanted, worn);
        Performance curves = trail.curves();
        if (had.isPresent() && included.isEmpty()) {
            trail.add(
                    Finding.warning(
                            pump.name() + " has " + had.get().describe(units)
                                    + ", and their leakage is not counted: its curves do not say whether they include it. Select the curves, and under Properties say at \"Drum or bushes\" whether they were taken with or without them."));
        }
        if (BalanceSeals.isNamed(wanted) && now.isEmpty() || !had.equals(now) && !Underfiling.isPossible(curves)) {
            trail.add(
                    Finding.warning(
                            "The drum or the opposed impellers of " + pump.name()
                                    + " are not counted. They need several stages, the diameter of the sleeve, and curves with a diameter and a speed."));
        } else if (had.equals(now)) {
            now.filter(any -> included.isPresent()).ifPresent(seals -> trail.say("with " + seals.describe(units)));
        } else {
            exchange(trail, had, now);
        }
    }

    private void exchange(Trail trail, Optional<BalanceSeals> had, Optional<BalanceSeals> now) {
        Performance curves = trail.curves();
        double flow = Leakage.nominalFlow(curves);
        double part = (double) trail.includes().stages() / pump.stages();
        BalanceSeals.Running at = new BalanceSeals.Running(
                curves.head().at(flow) / part,
                curves.speed().orElseThrow(),
                curves.diameter().orElseThrow(),
                curves.fluid());
        ToDoubleFunction<ToDoubleFunction<BalanceSeals>> added =
                of -> now.map(of::applyAsDouble).orElse(0.0)
                        - had.map(of::applyAsDouble).orElse(0.0);
        double share = added.applyAsDouble(seals -> seals.pumped(at)) / flow;
        double friction = added.applyAsDouble(seals -> seals.friction(at));
        String what = now.or(() -> had).orElseThrow().describe(units);
        if (share > MOST_LEAKAGE) {
            trail.refuse("With " + what + ", over half of the flow leaks back. Check the clearance.");
            return;
        }
        String words = (now.isPresent() ? "With " : "Without ") + what + ", the stages pump "
                + units.format(Measure.FRACTION, Math.abs(share))
                + (share < 0 ? " less" : " more") + " at the best point, and the friction takes "
                + units.format(Measure.POWER, Math.abs(friction))
                + (friction < 0 ? " less." : " more.");
        Performance leaking = Leakage.applyTo(curves, share);
        trail.step(
                "balancing",
                now.map(seals -> "with " + what + (seals.ring().clearance() > seals.newClearance() ? ", worn" : ""))
                        .orElse("without " + what),
                words,
                leaking.curve(Quantity.POWER).isPresent() ? Vanes.withMore(leaking, part * friction) : leaking);
        trail.add(Finding.info(words + " The same formulas gave 5 % too little leakage for a measured long seal."));
    }
}
