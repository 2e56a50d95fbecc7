package org.pumpbench.trimming.learning;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.TrimBasis;

/**
 * The diameters of one pump at one speed, and what they show. The depth of a cut is t = −ln r.
 *
 * @param slope the exponents from the largest diameter to the smallest
 * @param wander how far the diameters between stray from those exponents: a sum over {@link #steps}, per unit of depth
 * @param bend the mean square of the misses that no exponents remove, over Hmax² and per unit of depth
 */
public record Family(TrimBasis basis, double flowNumber, Exponents slope, Spread wander, double bend) {
    /** No impeller is cut to less than this share of its diameter. */
    public static final double SMALLEST_RATIO = 0.5;

    /** Closer diameters than this depth tell more of the reading than of the cut. */
    private static final double LEAST_STEP = 0.01;

    private static final Map<MachineData, List<Family>> OF_SISTERS = Collections.synchronizedMap(new WeakHashMap<>());

    /** Each speed of a pump at which two or more diameters are evidence. */
    public static List<Family> of(MachineData machine) {
        return KnownSets.speeds(machine).stream()
                .filter(speed -> !machine.isFan())
                .map(speed -> KnownSets.family(machine, speed.stream().boxed().findFirst(), 0).stream()
                        .filter(set ->
                                set.origin().isEvidence() && set.diameter().isPresent())
                        .toList())
                .filter(sets -> sets.size() > 1)
                .map(sets -> KnownSets.basis(
                        machine,
                        sets.stream()
                                .filter(set -> set.diameter().orElseThrow()
                                        >= SMALLEST_RATIO
                                                * sets.get(0).diameter().orElseThrow())
                                .toList()))
                .filter(basis -> basis.known().size() > 1)
                .map(Family::of)
                .toList();
    }

    /** The same for a pump that all of its series ask about. It is worked out once for each snapshot. */
    static List<Family> ofSister(MachineData sister) {
        // Made from a copy, since a value that held its own key would keep it for ever.
        return OF_SISTERS.computeIfAbsent(sister, key -> of(key.withSisters(List.of())));
    }

    /** Of two or more diameters. */
    static Family of(TrimBasis basis) {
        List<Performance> sets = basis.known();
        Performance largest = sets.get(0);
        Exponents slope = Exponents.between(largest, sets.get(sets.size() - 1));
        Spread wander = Spread.NONE;
        double bend = 0;
        double lastDepth = 0;
        Exponents last = slope;
        for (Performance set : sets.subList(1, sets.size())) {
            double depth = depth(largest, set);
            Exponents own = Exponents.between(largest, set);
            wander = wander.plus(Spread.of(
                            depth * (own.flow() - slope.flow()) - lastDepth * (last.flow() - slope.flow()),
                            depth * (own.head() - slope.head()) - lastDepth * (last.head() - slope.head()))
                    .times(1 / Math.max(LEAST_STEP, depth - lastDepth)));
            Curve moved = own.carry(largest.head(), Math.exp(-depth));
            double highest = highest(set.head());
            bend += points(set, Quantity.HEAD).stream()
                            .filter(point -> moved.covers(point.flow()))
                            .mapToDouble(point -> Math.pow((moved.at(point.flow()) - point.value()) / highest, 2))
                            .average()
                            .orElse(0)
                    / Math.max(LEAST_STEP, depth);
            lastDepth = depth;
            last = own;
        }
        return new Family(
                basis, Shape.of(basis.machine(), largest).flowNumber(), slope, wander, bend / (sets.size() - 1));
    }

    /** The points of a quantity as they were read; for a curve that is derived, points along it. */
    public static List<CurvePoint> points(Performance set, Quantity quantity) {
        return set.fit(quantity)
                .filter(fit -> !set.isDerived(quantity))
                .map(Fit::points)
                .or(() -> set.curve(quantity).map(curve -> curve.sample(21)))
                .orElse(List.of());
    }

    /** The curves of all diameters but the largest. */
    public List<Performance> trimmed() {
        return basis.known().subList(1, basis.known().size());
    }

    /** That of the smallest diameter. */
    double depth() {
        return Math.max(LEAST_STEP, depth(basis.known().get(0), trimmed().get(steps())));
    }

    /** The number of diameters between the largest and the smallest. */
    int steps() {
        return basis.known().size() - 2;
    }

    static double depth(Performance from, Performance to) {
        return Math.log(from.diameter().orElseThrow() / to.diameter().orElseThrow());
    }

    static double highest(Curve curve) {
        return Math.max(
                1e-9,
                curve.sample(11).stream().mapToDouble(CurvePoint::value).max().orElseThrow());
    }
}
