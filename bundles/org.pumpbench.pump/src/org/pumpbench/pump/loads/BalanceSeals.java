package org.pumpbench.pump.loads;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.HydraulicEfficiency;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.formulas.SideRoom;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * The seals that balancing adds to a stack: a drum behind the last impeller, or the centre bush and the throttle bush of opposed impellers.
 *
 * @param opposed how many impellers face the other way; 0 for a drum
 * @param ring the drum, or each bush, as it is now
 * @param newClearance its gap when new
 */
public record BalanceSeals(int stages, int opposed, SealRing ring, double newClearance) {
    /** The head that the pipe from behind a new drum to the inlet takes, m: four velocity heads of 2 m/s. It is our own assumption. */
    private static final double LINE_LOSS = 0.8;

    /**
     * How a pump runs.
     *
     * @param head of all its stages
     * @param outer the diameter of its impellers
     */
    public record Running(double head, double speed, double outer, FluidState fluid) {}

    /** Those of a pump of several stages, if it has any. A drum goes before opposed impellers. */
    public static Optional<BalanceSeals> of(MachineData pump, boolean worn) {
        Sizes sizes = new Sizes(pump);
        boolean drum = sizes.has(Dimension.DRUM_DIAMETER);
        int opposed = drum ? 0 : (int) Math.min(pump.stages() - 1, sizes.of(Dimension.OPPOSED_COUNT));
        double diameter = drum
                ? sizes.of(Dimension.DRUM_DIAMETER)
                : Math.max(sizes.of(Dimension.SLEEVE_DIAMETER), sizes.of(Dimension.HUB_DIAMETER));
        if (pump.stages() == 1 || !drum && opposed == 0 || diameter == 0) {
            return Optional.empty();
        }
        double clearance = pump.dimension(Dimension.BALANCE_CLEARANCE).orElse(SealRing.usualClearance(diameter));
        return Optional.of(new BalanceSeals(
                pump.stages(),
                opposed,
                new SealRing(
                        diameter,
                        pump.dimension(Dimension.BALANCE_WORN_CLEARANCE)
                                .filter(any -> worn)
                                .orElse(clearance),
                        pump.dimension(Dimension.BALANCE_LENGTH).orElse(usualLength(diameter, drum))),
                clearance));
    }

    /** Our own rule: a drum is as long as its diameter, and a bush half as long again. */
    public static double usualLength(double diameter, boolean drum) {
        return ShaftDesign.roundedUp((drum ? 1 : 1.5) * diameter);
    }

    /** Whether a pump names a drum or opposed impellers, even if it lacks what they need. */
    public static boolean isNamed(MachineData pump) {
        return pump.dimension(Dimension.DRUM_DIAMETER)
                .or(() -> pump.dimension(Dimension.OPPOSED_COUNT))
                .isPresent();
    }

    /** A pump without them. */
    public static MachineData.Builder without(MachineData.Builder pump) {
        Stream.of(
                        Dimension.DRUM_DIAMETER,
                        Dimension.OPPOSED_COUNT,
                        Dimension.BALANCE_CLEARANCE,
                        Dimension.BALANCE_WORN_CLEARANCE,
                        Dimension.BALANCE_LENGTH)
                .forEach(pump::without);
        return pump;
    }

    /** The same seals with another gap, as after wear. */
    public BalanceSeals withClearance(double clearance) {
        return new BalanceSeals(stages, opposed, ring.withClearance(clearance), newClearance);
    }

    public boolean isDrum() {
        return opposed == 0;
    }

    /** Such as "a drum of 120 mm". */
    public String describe(UnitSystem units) {
        return isDrum()
                ? "a drum of " + units.format(Measure.LENGTH, ring.diameter())
                : opposed == 1 ? "one opposed impeller" : opposed + " opposed impellers";
    }

    /** Through all of them, m³/s. */
    public double leakage(Running at) {
        return gaps(at).stream().mapToDouble(gap -> gap.flow.leakage()).sum();
    }

    /** The leakage that would cost as much if all stages pumped it. That of a bush goes round only through its own group. */
    public double pumped(Running at) {
        return gaps(at).stream()
                .mapToDouble(gap -> gap.flow.leakage() * gap.stages / stages)
                .sum();
    }

    /** The power of their friction, W. */
    public double friction(Running at) {
        return at.fluid.density()
                * gaps(at).stream().mapToDouble(gap -> gap.flow.drag()).sum();
    }

    /** The force of a drum on a shaft with this sleeve, away from the inlet. A worn one has more pressure behind it. */
    public double force(Running at, double sleeve) {
        double more = leakage(at) / Math.max(1e-12, withClearance(newClearance).leakage(at));
        return at.fluid.density()
                * Physics.G
                * (beforeDrum(at) - LINE_LOSS * more * more)
                * (AxialThrust.area(ring.diameter()) - AxialThrust.area(sleeve));
    }

    private record Gap(SealRing.Flow flow, int stages) {}

    private List<Gap> gaps(Running at) {
        return (isDrum() ? Stream.of(stages) : Stream.of(opposed, stages - opposed))
                .map(count -> new Gap(
                        ring.flow(isDrum() ? beforeDrum(at) : at.head * count / stages, at.speed, at.fluid.viscosity()),
                        count))
                .toList();
    }

    /** The head behind the last impeller at the drum's diameter, above that of the inlet. */
    private double beforeDrum(Running at) {
        double stage = at.head / stages;
        SideRoom side = new SideRoom(at.speed, at.outer);
        return at.head - stage + side.outletHead(stage, stage / HydraulicEfficiency.USUAL) - side.drop(ring.diameter());
    }
}
