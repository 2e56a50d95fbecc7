package org.pumpbench.pump.state;

import java.util.Optional;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.snapshot.Part;

/**
 * The effects that a set of curves already has in it, so that none is counted twice. The set itself knows its diameter,
 * its speed and its fluid.
 *
 * @param holes whether the pump had its relief holes; empty if that is not known
 * @param vanes the same of its back vanes
 * @param balancing the same of its drum, or of the bushes of its opposed impellers
 * @param wear whether its seal rings were worn
 * @param stages how many stages the curves are of
 * @param filed how much had been filed off the blade tips, m
 */
record Includes(
        Optional<Boolean> holes,
        Optional<Boolean> vanes,
        Optional<Boolean> balancing,
        boolean wear,
        int stages,
        double filed) {
    /** Those of a saved set. An estimate is of a new pump without holes. */
    static Includes of(MachineData machine, Performance set) {
        Part part = machine.part(set).orElse(Part.of("curves"));
        boolean named = part.text("state").isPresent();
        return new Includes(
                named
                        ? Optional.of(true)
                        : said(part, "reliefHoles")
                                .or(() -> Optional.of(false).filter(without -> set.origin() == Origin.ESTIMATED)),
                said(part, "backVanes")
                        .or(() -> Optional.of(false).filter(without -> set.origin() == Origin.ESTIMATED)),
                said(part, "balancing")
                        .or(() -> Optional.of(false).filter(without -> set.origin() == Origin.ESTIMATED)),
                named || said(part, "wear").orElse(false),
                part.number("stages").map(Double::intValue).orElse(machine.stages()),
                Underfiling.of(part));
    }

    /** Those of a set that was predicted from curves with these, unless it says otherwise. */
    Includes handedTo(Part predicted) {
        return new Includes(
                said(predicted, "reliefHoles").or(() -> holes),
                said(predicted, "backVanes").or(() -> vanes),
                said(predicted, "balancing").or(() -> balancing),
                said(predicted, "wear").orElse(wear),
                predicted.number("stages").map(Double::intValue).orElse(stages),
                predicted.number(Underfiling.ATTRIBUTE).orElse(filed));
    }

    private static Optional<Boolean> said(Part set, String attribute) {
        return set.text(attribute).filter(word -> !"unknown".equals(word)).map("with"::equals);
    }
}
