package org.pumpbench.pump.state;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.Part;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Gives the curves of a test the efficiency and the NPSH that it did not measure, from the best other set that has them. */
final class Borrowed {
    private final MachineData machine;
    private final UnitSystem units;
    private final Map<Quantity, Optional<SourceFamily>> lenders = new EnumMap<>(Quantity.class);

    Borrowed(MachineData machine, UnitSystem units) {
        this.machine = machine;
        this.units = units;
    }

    /** Returns the same trail. */
    Trail complete(Trail trail, Origin source) throws AnalysisException {
        for (Quantity quantity :
                source == Origin.MEASURED ? List.of(Quantity.EFFICIENCY, Quantity.NPSHR) : List.<Quantity>of()) {
            Optional<SourceFamily> lender =
                    trail.curves().curve(quantity).isEmpty() ? lender(quantity, trail.curves()) : Optional.empty();
            if (lender.isPresent()) {
                take(quantity, lender.get(), trail);
            }
        }
        return trail;
    }

    private void take(Quantity quantity, SourceFamily lender, Trail trail) throws AnalysisException {
        Performance own = trail.curves();
        Trail lent = lender.trail(
                own.diameter().stream()
                        .boxed()
                        .findFirst()
                        .filter(diameter -> lender.fullDiameter()
                                .filter(full -> diameter >= Trimmer.SMALLEST_RATIO * full)
                                .isPresent()),
                false);
        Performance other = lent.curves();
        double ratio = own.speed().isPresent() && other.speed().isPresent()
                ? own.speed().getAsDouble() / other.speed().getAsDouble()
                : 1;
        String name = quantity == Quantity.NPSHR ? "NPSHr" : "efficiency";
        String origin = lent.source().origin().name().toLowerCase(Locale.ROOT);
        String words = "The test has no " + name + ", so that of the " + origin + " curves"
                + lent.source().diameter().stream()
                        .mapToObj(diameter -> " at " + units.format(Measure.LENGTH, diameter))
                        .findFirst()
                        .orElse("")
                + " is used" + (quantity == Quantity.NPSHR ? "." : ", and the power follows from it.");
        other.similar(ratio, 1, other.density()).curve(quantity).ifPresent(curve -> {
            trail.step(
                    "source",
                    "with the " + origin + " " + name,
                    words,
                    own.copy()
                            .curve(quantity, curve)
                            .powerLeads(quantity == Quantity.NPSHR && !own.isDerived(Quantity.POWER))
                            .build());
            trail.add(Finding.info(words));
        });
    }

    /** Curves of another viscosity have another efficiency, and lend nothing. */
    private synchronized Optional<SourceFamily> lender(Quantity quantity, Performance own) throws AnalysisException {
        if (!lenders.containsKey(quantity)) {
            List<Part> able = machine.curves().stream()
                    .filter(set -> set.curve(quantity).isPresent()
                            && set.origin() != Origin.PREDICTED
                            && Math.abs(Math.log(set.fluid().viscosity()
                                            / own.fluid().viscosity()))
                                    < 1)
                    .flatMap(set -> machine.part(set).stream())
                    .toList();
            MachineData others = able.isEmpty()
                    ? machine
                    : machine.copy()
                            .change(part -> part.withChildren("curves", able))
                            .build();
            Optional<Double> speed = own.speed().stream().boxed().findFirst();
            lenders.put(
                    quantity,
                    able.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new SourceFamily(
                                    others,
                                    KnownSets.family(
                                            others, speed, own.diameter().orElse(0)),
                                    Optional.empty(),
                                    speed,
                                    units)));
        }
        return lenders.get(quantity);
    }
}
