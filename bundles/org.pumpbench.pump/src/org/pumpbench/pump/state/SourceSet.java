package org.pumpbench.pump.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.bench.Tests;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Part;
import org.pumpbench.snapshot.views.Rerated;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/**
 * One set of curves that a state can start from.
 *
 * @param saved as the model has it, or as the loss model gives it for a pump without curves
 * @param labelled the same, with the pump's diameter and speed where it has none of its own
 * @param present the same for the present geometry, with the origin by which a trimming law is to weigh it
 * @param change what the geometry did to it, if that has changed
 */
record SourceSet(
        Performance saved, Performance labelled, Performance present, Includes includes, Optional<String> change) {
    /** Records the choice of this source, and the change of geometry. */
    Trail trail(MachineData machine, Includes included, UnitSystem units) {
        Trail trail = new Trail(saved, labelled, included);
        Optional<Part> part = machine.part(saved);
        Supplier<String> phrase = () -> phrase(machine, part, units);
        trail.step(
                "source",
                phrase,
                () -> phrase.get() + ", for " + FluidSpec.of(labelled.fluid()).describe(units) + ".",
                labelled);
        part.flatMap(set -> set.text("state")).ifPresent(trail::say);
        Optional<Rerated> rerated = part.flatMap(Rerated::of);
        if (rerated.isPresent()) {
            trail.add(Finding.info("The curves of " + machine.name() + " are re-rated from "
                    + rerated.get().words() + ", not measured."
                    + rerated.get()
                            .band()
                            .map(share ->
                                    " As they are saved, without a further trim or another liquid, their head is good to about "
                                            + Numbers.rounded(100 * share, 2) + " %.")
                            .orElse("")));
        } else if (!saved.origin().isEvidence()) {
            trail.add(Finding.info(
                    part.isEmpty()
                            ? "The curves of " + machine.name() + " are predicted from its geometry alone."
                            : "The curves of " + machine.name() + " are "
                                    + saved.origin().name().toLowerCase(Locale.ROOT) + ", not measured."));
        }
        change.ifPresent(words -> {
            trail.step(
                    "geometry",
                    "with a changed geometry",
                    words,
                    present.copy().origin(Origin.ESTIMATED).build());
            trail.add(Finding.info(words));
        });
        return trail;
    }

    private String phrase(MachineData machine, Optional<Part> part, UnitSystem units) {
        String kind = switch (saved.origin()) {
            case MEASURED -> "Tested";
            case CATALOGUE -> "Catalogue curves";
            case PREDICTED -> "Predicted";
            case ESTIMATED ->
                part.map(set -> Rerated.of(set).isPresent() ? "Re-rated" : "Estimated")
                        .orElse("Estimated from the geometry");
        };
        List<String> at = new ArrayList<>();
        labelled.diameter().ifPresent(diameter -> at.add(units.format(Measure.LENGTH, diameter)));
        labelled.speed().stream()
                .filter(speed -> !KnownSets.isSame(machine.speed(), speed))
                .forEach(speed -> at.add(units.format(Measure.SPEED, speed)));
        return kind
                + (at.isEmpty() ? "" : " at " + String.join(" and ", at))
                + part.flatMap(set -> Tests.behind(machine, set))
                        .flatMap(test -> test.text("name"))
                        .or(() -> part.flatMap(Rerated::of).map(known -> "from " + known.source()))
                        .map(name -> " (" + name + ")")
                        .orElse("");
    }
}
