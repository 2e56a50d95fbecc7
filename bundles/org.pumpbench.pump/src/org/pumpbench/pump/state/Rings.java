package org.pumpbench.pump.state;

import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.loads.HoleLosses;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.snapshot.Geometry;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * The fourth and the fifth step: what relief holes and worn seal rings take from the curves, as far as the curves do not
 * include it already.
 *
 * @param pump whose holes and wear a source may include
 * @param holes the pump whose relief holes and back seal are wanted
 * @param worn whether its wear is wanted
 */
record Rings(MachineData pump, MachineData holes, boolean worn, UnitSystem units) {
    /** A ring that leaks more than this share of the flow is beyond the model. */
    private static final double MOST_LEAKAGE = 0.5;

    void apply(Trail trail) {
        if (pump.part().child("impeller").isEmpty() && holes == pump) {
            return;
        }
        Optional<Boolean> included = trail.includes().holes();
        if (hasHoles(pump) && included.isEmpty()) {
            trail.add(Finding.warning(pump.name()
                    + " has relief holes, and their losses are not counted: its curves do not say whether they"
                    + " were taken with them. Set \"Relief holes\" of the curves to with or without."));
        }
        if (hasHoles(pump) && included.orElse(false) || hasHoles(holes)) {
            applyHoles(trail, hasHoles(pump) && included.orElse(true));
        } else if (worn && holes.geometry().backSeal().wornClearance().isPresent()) {
            trail.add(Finding.warning(
                    "The wear of the back seal is not counted, since nothing leaks through it without relief holes."));
        }
        pump.geometry().frontSeal().wornClearance().ifPresent(clearance -> applyFrontWear(trail, clearance));
    }

    private void applyHoles(Trail trail, boolean included) {
        Performance curves = trail.curves();
        double outer = curves.diameter().orElse(0);
        Optional<Relief> own = Relief.of(pump, outer).filter(relief -> included);
        Optional<Relief> had = own.map(relief -> trail.includes().wear() ? asWorn(relief, pump) : relief);
        Optional<Relief> fresh = Relief.of(holes, outer);
        Optional<Relief> wanted = fresh.map(relief -> worn ? asWorn(relief, holes) : relief);
        if (included && had.equals(wanted) && hasHoles(holes)) {
            trail.say(trail.includes().holes().isPresent() && !isNamed(trail) ? "with relief holes" : "");
            trail.say(wanted.equals(fresh) ? "" : "worn");
            return;
        }
        if (curves.speed().isEmpty() || hasHoles(holes) && fresh.isEmpty() || included && own.isEmpty()) {
            trail.add(Finding.warning("The losses of the relief holes of " + pump.name()
                    + " are not counted. They need the drill size, the diameter of a seal and the speed."));
            return;
        }
        double flow = Leakage.nominalFlow(curves);
        double ns = Physics.ns(pump.nq(
                curves.speed().getAsDouble(),
                flow,
                curves.head().at(flow) * pump.stages() / trail.includes().stages()));
        if (own.equals(fresh)) {
            trail.say("with relief holes");
        } else {
            exchange(
                    trail,
                    "holes",
                    fresh.isPresent() ? "with relief holes" : "without its relief holes",
                    ns,
                    had,
                    fresh);
            had = fresh;
        }
        if (!had.equals(wanted)) {
            exchange(trail, "wear", wanted.equals(fresh) ? "as new" : "worn", ns, had, wanted);
        }
    }

    private void exchange(
            Trail trail, String step, String phrase, double ns, Optional<Relief> had, Optional<Relief> has) {
        Optional<HoleLosses> now = has.map(relief -> new HoleLosses(ns, relief));
        Optional<HoleLosses> before = had.map(relief -> new HoleLosses(ns, relief));
        HoleLosses told = now.or(() -> before).orElseThrow();
        boolean assumed = !"worn".equals(phrase)
                && (holes.isAssumed(Dimension.BACK_SEAL_CLEARANCE)
                        || holes.geometry().backSeal().clearance().isEmpty());
        String words =
                "The relief holes of %s, at %s clearance of %s, cost %s of the head and %s points of efficiency. %s"
                        .formatted(
                                pump.name(),
                                "worn".equals(phrase) ? "a worn" : assumed ? "an assumed" : "a",
                                units.format(Measure.LENGTH, told.relief().clearance()),
                                units.format(Measure.FRACTION, told.headLoss()),
                                units.number(Measure.FRACTION, told.efficiencyLoss()),
                                now.isEmpty()
                                        ? "That is given back to the curves."
                                        : before.isEmpty()
                                                ? "That is taken off the curves."
                                                : "Only what the curves did not include is taken off them.");
        trail.step(step, phrase, words, HoleLosses.exchange(trail.curves(), before, now));
        trail.add(Finding.info(words + " It is an estimate from tests of other pumps."));
        told.doubt().ifPresent(trail::add);
    }

    private void applyFrontWear(Trail trail, double clearance) {
        Performance curves = trail.curves();
        if (worn == trail.includes().wear()) {
            trail.say(worn && !isNamed(trail) ? "worn" : "");
            return;
        }
        Geometry.Seal seal = pump.geometry().frontSeal();
        Optional<Double> diameter = seal.diameter().or(() -> SealRing.onTheCollar(pump));
        if (diameter.isEmpty() || curves.speed().isEmpty() || curves.diameter().isEmpty()) {
            trail.add(Finding.warning("The wear of the front seal is not counted. That needs "
                    + (diameter.isEmpty() ? "the diameter of the seal." : "curves with a diameter and a speed.")));
            return;
        }
        double whenNew = seal.clearance().orElse(Math.min(clearance, SealRing.usualClearance(diameter.get())));
        SealRing ring = new SealRing(
                diameter.get(),
                whenNew,
                Sizes.withOuter(pump, curves.diameter().getAsDouble()).of(Dimension.FRONT_SEAL_LENGTH));
        double share = Leakage.added(curves, trail.includes().stages(), ring, clearance);
        String words = "The front seal, worn "
                + (seal.clearance().isEmpty() ? "from an assumed " + units.format(Measure.LENGTH, whenNew) + " " : "")
                + "to " + units.format(Measure.LENGTH, clearance) + ", leaks a further "
                + units.format(Measure.FRACTION, share) + " of the best flow";
        trail.step(
                "wear",
                worn ? "worn" : "as new",
                words + ".",
                Leakage.applyTo(curves, (worn ? 1 : -1) * Math.min(MOST_LEAKAGE, share)));
        trail.add(
                share > MOST_LEAKAGE
                        ? Finding.warning(words + ", of which only 50 % is counted. Renew it.")
                        : Finding.info(words
                                + (worn ? ", which is taken off the curves" : ", which is given back to the curves")
                                + ". That is our own model, and an upper estimate."
                                + (worn && trail.source().origin() == Origin.MEASURED
                                        ? " If the pump was tested worn, set \"Wear\" of its curves to with."
                                        : "")));
    }

    /** A saved state has a name of its own, such as "with holes". */
    private boolean isNamed(Trail trail) {
        return pump.part(trail.source()).flatMap(set -> set.text("state")).isPresent();
    }

    private static boolean hasHoles(MachineData machine) {
        return machine.geometry().reliefHoles().count().orElse(0) > 0;
    }

    private static Relief asWorn(Relief relief, MachineData machine) {
        return machine.geometry()
                .backSeal()
                .wornClearance()
                .map(relief::withClearance)
                .orElse(relief);
    }
}
