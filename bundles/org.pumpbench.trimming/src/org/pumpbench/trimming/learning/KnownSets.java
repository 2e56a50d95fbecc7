package org.pumpbench.trimming.learning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.hydraulics.liquid.ViscousMethod;
import org.pumpbench.trimming.TrimBasis;

/** Chooses among the saved curves of a machine. This is the only place that does so. */
public final class KnownSets {
    /** A diameter or a speed within this share of another is the same. One typed in inches still matches. */
    public static final double SAME = 0.002;
    /** A test within this share of a speed counts as a test at that speed. ISO 9906 allows twice as much. */
    private static final double NEAR_SPEED = 0.1;

    /** A test whose viscosity is within this factor of a liquid's counts as a test in that liquid. */
    private static final double NEAR_VISCOSITY = 1.25;

    private KnownSets() {}

    /** Whether curves that were taken in one fluid serve for another as they are, or nearly so. */
    public static boolean isNear(FluidState one, FluidState other) {
        return !Conversion.isViscous(one) && !Conversion.isViscous(other)
                || Math.abs(Math.log(one.viscosity() / other.viscosity())) <= Math.log(NEAR_VISCOSITY);
    }

    /** The viscosity correction that a machine names. */
    public static ViscousMethod viscousMethod(MachineData machine) {
        return ViscousMethod.named(machine.part().text("viscousMethod"));
    }

    /** Whether a diameter or a speed is known, and is the one that is asked for. */
    public static boolean isSame(OptionalDouble known, double asked) {
        return known.isPresent() && Math.abs(known.getAsDouble() / asked - 1) <= SAME;
    }

    /**
     * The sets that belong together at about one speed: one for each diameter, the largest first. Among sets of one
     * diameter, the selected one comes first, then the latest measured one, then the catalogue's, then an estimate.
     *
     * @param speed the family nearest to it is taken; without one, the fastest
     * @param reach a family must have a diameter of at least this, m, unless none has
     */
    public static List<Performance> family(MachineData machine, Optional<Double> speed, double reach) {
        return family(machine, speed, reach, FluidState.standard(machine.isFan()));
    }

    /** The same for a fluid. Curves that were taken in it come first, then those on water. */
    public static List<Performance> family(
            MachineData machine, Optional<Double> speed, double reach, FluidState fluid) {
        List<Performance> all = usable(machine);
        if (all.size() <= 1) {
            return all;
        }
        ToIntFunction<Performance> apart =
                set -> isNear(set.fluid(), fluid) ? 0 : Conversion.isViscous(set.fluid()) ? 2 : 1;
        // Beside a viscous test, curves on water would teach the error of their correction as part of a trim.
        boolean tested = Conversion.isViscous(fluid)
                && machine.selectedCurves()
                        .filter(set -> apart.applyAsInt(set) > 0)
                        .isEmpty()
                && all.stream()
                        .anyMatch(set ->
                                apart.applyAsInt(set) == 0 && set.diameter().orElse(reach) >= reach * (1 - SAME));
        List<Performance> pool =
                tested ? all.stream().filter(set -> apart.applyAsInt(set) == 0).toList() : all;
        Comparator<Performance> nearest =
                Comparator.comparingDouble(set -> set.speed().isEmpty()
                        ? Double.MAX_VALUE
                        : speed.isPresent()
                                ? Math.abs(Math.log(set.speed().getAsDouble() / speed.get()))
                                : -set.speed().getAsDouble());
        Performance anchor = Collections.min(
                pool,
                Comparator.comparing((Performance set) -> set.diameter().orElse(reach) < reach * (1 - SAME))
                        .thenComparingInt(set -> machine.selectedCurves().isPresent() ? 0 : apart.applyAsInt(set))
                        .thenComparing(nearest));
        List<Performance> ranked = new ArrayList<>(pool);
        ranked.removeIf(set -> !belongTogether(anchor, set));
        ranked.sort(Comparator.comparing((Performance set) ->
                        machine.selectedCurves().filter(own -> own == set).isEmpty())
                .thenComparingInt(apart)
                .thenComparingInt(set ->
                        set.origin() == Origin.MEASURED ? 0 : set.origin().isEvidence() ? 1 : 2)
                .thenComparingInt(set -> isSame(set.speed(), anchor.speed().orElse(0)) ? 0 : 1)
                .thenComparingInt(set -> set.origin() == Origin.MEASURED ? -pool.indexOf(set) : 0));
        boolean sized = ranked.stream().anyMatch(set -> set.diameter().isPresent());
        List<Performance> family = new ArrayList<>();
        for (Performance set : sized ? ranked : ranked.subList(0, 1)) {
            if (!sized
                    || set.diameter().isPresent()
                            && family.stream()
                                    .noneMatch(other -> isSame(
                                            other.diameter(), set.diameter().getAsDouble()))) {
                family.add(set);
            }
        }
        family.sort(Comparator.comparingDouble(set -> -set.diameter().orElse(0)));
        return family;
    }

    /** One speed for each family of a machine. An empty one stands for curves without a speed. */
    public static List<OptionalDouble> speeds(MachineData machine) {
        List<Performance> firsts = new ArrayList<>();
        for (Performance set : usable(machine)) {
            if (firsts.stream().noneMatch(other -> belongTogether(other, set))) {
                firsts.add(set);
            }
        }
        return firsts.stream().map(Performance::speed).toList();
    }

    /** A family as a basis to trim from: all its sets at the speed and in the fluid of the first. */
    public static TrimBasis basis(MachineData machine, List<Performance> family) {
        Performance full = family.get(0);
        return new TrimBasis(
                machine,
                full,
                family.stream()
                        .skip(1)
                        .filter(set -> set.origin().isEvidence())
                        .map(set -> new Conversion(
                                        set,
                                        machine.stages(),
                                        full.speed().orElse(1) / set.speed().orElse(1),
                                        1,
                                        full.fluid(),
                                        viscousMethod(machine))
                                .curves())
                        .toList());
    }

    /** Real curves, with any estimate of a larger impeller; or else estimates; or else predictions. */
    private static List<Performance> usable(MachineData machine) {
        List<Performance> all = machine.curves();
        double largest = -1;
        for (Performance set : all) {
            largest =
                    set.origin().isEvidence() ? Math.max(largest, set.diameter().orElse(0)) : largest;
        }
        double beyond = largest < 0 ? -1 : largest == 0 ? Double.MAX_VALUE : largest * (1 + SAME);
        List<Performance> given = all.stream()
                .filter(set -> set.origin().isEvidence()
                        || set.origin() == Origin.ESTIMATED && set.diameter().orElse(0) > beyond)
                .toList();
        return given.isEmpty() ? all : given;
    }

    private static boolean belongTogether(Performance one, Performance other) {
        if (one.speed().isEmpty() || other.speed().isEmpty()) {
            return one.speed().equals(other.speed());
        }
        boolean tested = one.origin() == Origin.MEASURED || other.origin() == Origin.MEASURED;
        return Math.abs(other.speed().getAsDouble() / one.speed().getAsDouble() - 1) <= (tested ? NEAR_SPEED : SAME);
    }
}
