package org.pumpbench.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.snapshot.Geometry;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What a pump's relief holes and worn rings take from its curves, as far as that is not in them already. */
final class Losses {
    /** A ring that leaks more than this share of the flow is beyond the model. */
    private static final double MOST_LEAKAGE = 0.5;

    private final MachineData pump;
    private final UnitSystem units;
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private Optional<HoleLosses> holes = Optional.empty();
    private Optional<HoleLosses> within = Optional.empty();
    private double leakage;

    /** None. */
    Losses(MachineData pump, UnitSystem units) {
        this.pump = pump;
        this.units = units;
    }

    /**
     * Those of the pump's geometry.
     *
     * @param taken whether its curves were taken "with" or "without" the holes, if that is known
     */
    Losses(MachineData pump, Performance curves, Optional<String> taken, UnitSystem units) {
        this(pump, units);
        if (pump.geometry().reliefHoles().count().orElse(0) > 0) {
            addHoles(curves, taken);
        } else if (pump.geometry().backSeal().wornClearance().isPresent()) {
            findings.add(Finding.warning(
                    "The wear of the back seal is not counted, since nothing leaks through it without relief holes."));
        }
        pump.geometry().frontSeal().wornClearance().ifPresent(worn -> addFrontWear(curves, worn));
    }

    Performance applyTo(Performance curves) {
        Performance holed = holes.map(known -> known.applyTo(curves, within)).orElse(curves);
        return leakage > 0 ? Leakage.applyTo(holed, leakage) : holed;
    }

    List<Finding> findings() {
        return findings;
    }

    /** Such as "with holes" and "worn". */
    List<String> words() {
        return words.stream().distinct().toList();
    }

    private void addHoles(Performance curves, Optional<String> taken) {
        Optional<Relief> relief = Relief.of(pump);
        Optional<Double> worn = pump.geometry().backSeal().wornClearance();
        boolean missing = taken.equals(Optional.of("without"));
        if (taken.isEmpty()) {
            findings.add(Finding.warning(pump.name()
                    + " has relief holes, and their losses are not counted: its curves do not say whether they"
                    + " were taken with them. Set \"Relief holes\" of the curves to with or without."));
        } else if (!missing) {
            words.add("with holes");
        }
        if (!missing && worn.isEmpty()) {
            return;
        }
        if (relief.isEmpty() || curves.speed().isEmpty()) {
            findings.add(Finding.warning("The losses of the relief holes of " + pump.name()
                    + " are not counted. They need the drill size, the diameter of a seal and the speed."));
            return;
        }
        double flow = Leakage.nominalFlow(curves);
        double ns = Physics.ns(
                pump.nq(curves.speed().getAsDouble(), flow, curves.head().at(flow)));
        HoleLosses now =
                new HoleLosses(ns, worn.map(relief.get()::withClearance).orElse(relief.get()));
        holes = Optional.of(now);
        within = missing ? Optional.empty() : Optional.of(new HoleLosses(ns, relief.get()));
        words.addAll(missing ? List.of("with holes") : List.of());
        worn.ifPresent(clearance -> words.add("worn"));
        findings.add(Finding.info(
                "The relief holes of %s, at a%s clearance of %s, cost %s of the head and %s points of efficiency%s. That is an estimate from tests of other pumps."
                        .formatted(
                                pump.name(),
                                worn.isPresent() ? " worn" : "",
                                units.format(Measure.LENGTH, now.relief().clearance()),
                                units.format(Measure.FRACTION, now.headLoss()),
                                units.number(Measure.FRACTION, now.efficiencyLoss()),
                                missing
                                        ? ", which are taken off its curves"
                                        : ", of which the part that is due to wear is taken off its curves")));
        now.doubt().ifPresent(findings::add);
    }

    private void addFrontWear(Performance curves, double worn) {
        Geometry.Seal seal = pump.geometry().frontSeal();
        if (seal.diameter().isEmpty()
                || seal.clearance().isEmpty()
                || curves.speed().isEmpty()
                || curves.diameter().isEmpty()) {
            findings.add(
                    Finding.warning(
                            "The wear of the front seal is not counted. That needs its diameter, its clearance when new, and curves with a diameter and a speed."));
            return;
        }
        double length = seal.length()
                .orElse(new Sizes(pump.copy()
                                .dimension(
                                        Dimension.OUTER_DIAMETER,
                                        curves.diameter().getAsDouble())
                                .build())
                        .of(Dimension.FRONT_SEAL_LENGTH));
        double share = Leakage.added(
                curves,
                pump.stages(),
                new Relief(seal.diameter().get(), 0, 0, seal.clearance().get(), length),
                worn);
        leakage = Math.min(MOST_LEAKAGE, share);
        words.add("worn");
        String message = "The front seal, worn to " + units.format(Measure.LENGTH, worn) + ", leaks a further "
                + units.format(Measure.FRACTION, share) + " of the best flow";
        findings.add(
                share > MOST_LEAKAGE
                        ? Finding.warning(message + ", of which only 50 % is counted. Renew it.")
                        : Finding.info(message
                                + ", which is taken off the curves. That is our own model, and an upper estimate."));
    }
}
