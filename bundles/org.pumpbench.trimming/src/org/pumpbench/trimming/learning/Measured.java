package org.pumpbench.trimming.learning;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;

/** A curve that was measured after a cut overrules the catalogue: the smaller diameters of that move with it. */
final class Measured {
    private Measured() {}

    /** The smallest measured curve, where the pump also has a catalogue's. */
    static Optional<Performance> in(TrimBasis basis) {
        return basis.known().stream()
                .filter(set -> set.origin() == Origin.MEASURED)
                .reduce((larger, smaller) -> smaller)
                .filter(set -> basis.known().stream().anyMatch(other -> other.origin() == Origin.CATALOGUE));
    }

    /** @param law how the catalogue's curves are carried to the measured diameter */
    static TrimBasis carried(TrimBasis basis, Function<TrimBasis, Prediction> law) {
        Optional<Performance> tested = in(basis);
        if (tested.isEmpty()) {
            return basis;
        }
        Performance measured = tested.get();
        double diameter = measured.diameter().orElseThrow();
        Optional<Performance> twin = basis.machine().curves().stream()
                .filter(set -> set.origin() == Origin.CATALOGUE
                        && set.speed().equals(measured.speed())
                        && set.diameter().equals(measured.diameter()))
                .findFirst()
                .map(set -> new Conversion(
                                set,
                                basis.machine().stages(),
                                1,
                                1,
                                measured.fluid(),
                                KnownSets.viscousMethod(basis.machine()))
                        .curves());
        List<Performance> printed = basis.known().stream()
                .filter(set -> set.origin() == Origin.CATALOGUE)
                .toList();
        TrimBasis catalogue = new TrimBasis(basis.machine(), printed.get(0), printed.subList(1, printed.size()));
        Optional<Curve> expected = twin.map(Performance::head)
                .or(() -> Optional.of(diameter / catalogue.diameter())
                        .filter(ratio -> ratio <= 1)
                        .map(law.apply(catalogue)::head));
        double factor = expected.map(head -> Exponents.factor(
                        head,
                        measured.head().sample(21).stream()
                                .filter(point -> head.covers(point.flow()))
                                .toList()))
                .orElse(1.0);
        return new TrimBasis(
                basis.machine(),
                basis.full(),
                basis.known().stream()
                        .filter(set -> set != basis.full())
                        .map(set -> set.diameter().orElseThrow() < diameter ? scaled(set, factor) : set)
                        .toList());
    }

    private static Performance scaled(Performance set, double factor) {
        Performance.Builder moved = set.copy();
        for (Quantity quantity : List.of(Quantity.HEAD, Quantity.PRESSURE, Quantity.POWER)) {
            set.curve(quantity)
                    .filter(curve -> !set.isDerived(quantity))
                    .ifPresent(curve -> moved.curve(quantity, curve.scaled(1, factor)));
        }
        return moved.powerLeads(!set.isDerived(Quantity.POWER)).build();
    }
}
