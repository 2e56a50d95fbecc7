package org.pumpbench.design.optimise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.design.requirements.Judgement;
import org.pumpbench.snapshot.Part;

/**
 * A pump that the optimiser has tried, with what it does at its duty.
 *
 * @param stated the verdicts on the user's requirements
 * @param guards what it misses of the optimiser's own limits, by name, each as a share
 */
public record Design(
        MachineData pump, double efficiency, double npsh, List<Judgement> stated, Map<String, Double> guards) {
    /** The parts that an optimiser changes. */
    private static final List<String> GEOMETRY = List.of("impeller", "casing", "diffuser", "stack");

    /** The sum of all that it misses; 0 for a design that may be offered. */
    public double shortfall() {
        return guards.values().stream().mapToDouble(Double::doubleValue).sum()
                + stated.stream().mapToDouble(Judgement::shortfall).sum();
    }

    /** The edit that gives a pump this geometry and its curves. The pump's name, its cases and its other curves stay. */
    public ModelEdit onto(MachineData present) {
        return ModelEdit.update(
                "Take design",
                present.copy()
                        .change(part -> {
                            Part changed = part.without("trimmedTo").without("assumed");
                            for (String kind : GEOMETRY) {
                                changed = changed.withChildren(kind, pump.part().children(kind));
                            }
                            List<Part> own = pump.part().children("curves");
                            List<Part> added = own.stream()
                                    .filter(set -> set.id().isEmpty())
                                    .toList();
                            Stream<Part> kept = part.children("curves").stream()
                                    .filter(set ->
                                            !isEstimate(set) || added.stream().noneMatch(Design::isEstimate))
                                    .map(set -> own.stream()
                                            .filter(other -> other.id().equals(set.id()))
                                            .findFirst()
                                            .orElse(set));
                            return changed.withChildren(
                                    "curves",
                                    Stream.concat(kept, added.stream()).toList());
                        })
                        .build());
    }

    /** Whether a set is an estimate, which a design replaces if it brings one of its own. */
    static boolean isEstimate(Part set) {
        return set.text("origin").equals(Optional.of("estimated"))
                && set.text("state").isEmpty();
    }
}
