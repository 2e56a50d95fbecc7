package org.pumpbench.pump.loads;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.units.UnitSystem;

/** Proposes holes and a back seal that fit the impeller and meet a target. */
public final class ReliefDesigner {
    /** Metal that is left beside a hole, as a share of D2. */
    private static final double LIGAMENT = 0.01;

    /** The largest seal, as a share of the back shroud. */
    private static final double LARGEST_SEAL = 0.98;

    private static final int PITCHES = 9;

    private final Stock stock;

    private final Balance balance;
    private final MachineData base;
    private final Sizes sizes;
    private final double flow;
    private final double target;
    private final double ligament;

    /**
     * What is proposed.
     *
     * @param meetsTarget if not, this is the best that can be had
     */
    public record Proposal(Relief relief, double pitch, boolean meetsTarget) {}

    /** @param base the impeller's dimensions, with those that the analysis has settled */
    public ReliefDesigner(Balance balance, MachineData base, double flow, double target, Stock stock) {
        this.stock = stock;
        this.balance = balance;
        this.base = base;
        this.sizes = new Sizes(base);
        this.flow = flow;
        this.target = target;
        this.ligament = LIGAMENT * sizes.of(Dimension.OUTER_DIAMETER);
    }

    /** The stock drill that brings a seal to the full opening ratio with so many holes. */
    public double drillFor(Relief relief, int holes) {
        return stock.drill(Math.sqrt(4 * Relief.FULL * relief.ring().area() / (Math.PI * holes)));
    }

    /**
     * The seal fixes the holes that ko ≥ 5 needs, and the room for them. Where those do not fit, the largest that do are
     * taken, and the seal is solved again for their smaller relief, until the two agree.
     */
    public Proposal propose(Relief given) {
        Relief ideal = given.withSeal(sealFor(seal -> balance.fullyRelieved(seal, flow)));
        Optional<Relief> fitting = Stream.concat(
                        Stream.of(ideal).filter(kept -> kept.openingRatio() >= Relief.FULL),
                        counts().stream().map(count -> ideal.withHoles(count, drillFor(ideal, count))))
                .filter(this::fits)
                .findFirst();
        Relief relief = fitting.orElseGet(() -> withLargestHoles(
                ideal.withSeal(sealFor(seal -> balance.at(withLargestHoles(ideal.withSeal(seal)), flow)))));
        // Tests can show that holes beyond ko = 5 still do something.
        if (fitting.isEmpty() || balance.tested()) {
            Relief drilled = relief;
            Relief solved = drilled.withSeal(sealFor(drilled));
            if (fitting.isPresent() && solved.openingRatio() < Relief.FULL) {
                Relief larger = solved.withHoles(solved.holes(), drillFor(solved, solved.holes()));
                solved = larger.withSeal(sealFor(larger));
            }
            relief = fits(solved) ? solved : drilled;
        }
        return new Proposal(relief, pitch(relief), meetsTarget(relief));
    }

    /** The seal that meets the target with these holes, or comes closest to it. */
    public double sealFor(Relief holes) {
        return sealFor(seal -> balance.at(holes.withSeal(seal), flow));
    }

    public boolean meetsTarget(Relief relief) {
        return Math.abs(balance.at(relief, flow) - target)
                <= 1e-6 * (Math.abs(balance.plain().at(flow)) + 1);
    }

    public boolean fits(Relief relief) {
        return relief.holes() == 0 || leastPitch(relief) <= mostPitch(relief);
    }

    /** The dimensions with a design in them. */
    public MachineData with(Relief relief, double pitch) {
        MachineData.Builder builder = base.copy()
                .dimension(Dimension.BACK_SEAL_DIAMETER, relief.seal())
                .dimension(Dimension.BACK_SEAL_CLEARANCE, relief.clearance())
                .dimension(Dimension.BACK_SEAL_LENGTH, relief.length())
                .dimension(Dimension.RELIEF_HOLES_COUNT, relief.holes());
        return relief.holes() == 0
                ? builder.build()
                : builder.dimension(Dimension.RELIEF_HOLES_DIAMETER, relief.drill())
                        .dimension(Dimension.RELIEF_HOLES_PITCH_DIAMETER, pitch)
                        .build();
    }

    private double sealFor(DoubleUnaryOperator thrust) {
        double least = balance.plain().frontSeal();
        double most = Math.max(
                least * 1.001,
                LARGEST_SEAL * Math.min(balance.plain().pump().diameter(), sizes.of(Dimension.BACK_SHROUD_DIAMETER)));
        DoubleUnaryOperator miss = seal -> thrust.applyAsDouble(seal) - target;
        return Solvers.roots(miss, least, most).stream()
                .findFirst()
                .orElseGet(() -> Solvers.maximum(seal -> -Math.abs(miss.applyAsDouble(seal)), least, most));
    }

    /** Four to eight, with multiples of the number of blades first, since those keep the impeller in balance. */
    private List<Integer> counts() {
        int blades = Math.max(1, sizes.blades());
        return Stream.of(6, 5, 4, 8, 7)
                .sorted(Comparator.comparing(count -> count % blades != 0))
                .toList();
    }

    private Relief withLargestHoles(Relief relief) {
        return counts().stream()
                .map(count -> Stream.iterate(
                                stock.drill(0),
                                size -> size <= drillFor(relief, count),
                                size -> stock.drill(size + 1e-6))
                        .map(size -> relief.withHoles(count, size))
                        .takeWhile(this::fits)
                        .reduce((smaller, larger) -> larger)
                        .orElse(relief.withHoles(0, 0)))
                .max(Comparator.comparingDouble(Relief::openingRatio))
                .orElseThrow();
    }

    private double leastPitch(Relief relief) {
        double clearOfHub = Math.max(sizes.of(Dimension.SLEEVE_DIAMETER), sizes.of(Dimension.HUB_DIAMETER))
                + relief.drill()
                + 2 * ligament;
        return relief.holes() < 2
                ? clearOfHub
                : Math.max(clearOfHub, (relief.drill() + ligament) / Math.sin(Math.PI / relief.holes()));
    }

    private double mostPitch(Relief relief) {
        return relief.seal() - 2 * sizes.wall() - relief.drill() - 2 * ligament;
    }

    /** Near the hub, where the pressure is that of the eye, and clear of the blades if that can be had. */
    public double pitch(Relief relief) {
        double least = leastPitch(relief);
        double most = Math.max(least, mostPitch(relief));
        return IntStream.range(0, PITCHES)
                .mapToDouble(step -> Math.min(most, stock.circle(least + (most - least) * step / PITCHES)))
                .filter(pitch -> !isCovered(relief, pitch))
                .findFirst()
                .orElse(Math.min(most, stock.circle(least)));
    }

    private boolean isCovered(Relief relief, double pitch) {
        try {
            return ImpellerShape.of(with(relief, pitch), UnitSystem.METRIC).coversHoles();
        } catch (ImpellerShape.Impossible noShape) {
            return false;
        }
    }
}
