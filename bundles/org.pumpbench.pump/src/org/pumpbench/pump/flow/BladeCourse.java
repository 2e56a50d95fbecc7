package org.pumpbench.pump.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.CamberLine;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.PlainShape;
import org.pumpbench.units.UnitSystem;

/** The blade angle and the loading along the middle of a blade, and the way back from either to the dimensions that give it. */
public final class BladeCourse {
    /** The shares of the blade at which a designer sets them. */
    public static final List<Double> PLACES = List.of(0.25, 0.5, 0.75);

    private static final List<Dimension> BENDING =
            List.of(Dimension.WRAP_ANGLE, Dimension.FRONT_BEND_ANGLE, Dimension.REAR_BEND_ANGLE);
    private static final int MOST_ROUNDS = 25;

    /** During a drag each step starts from the last, and needs few. */
    private static final int ROUNDS_OF_A_DRAG = 3;

    private static final int MOST_HALVINGS = 7;
    private static final double NUDGE = 1e-3;

    /** No angle changes by more than this in one round. */
    private static final double REACH = 0.3;

    /** A round that takes less than this share off the miss ends the search. */
    private static final double SETTLED = 0.005;

    /** In radians. */
    private static final double CLOSE = 1e-3;

    private BladeCourse() {}

    private interface Misses {
        double[] of(ImpellerShape shape) throws ImpellerShape.Impossible;
    }

    /** β on the middle line, at a share of the way from the leading edge to D2. */
    public static double angle(ImpellerShape shape, double share) {
        if (shape instanceof CurvedShape curved) {
            return curved.blade().lines().get(curved.blade().lines().size() / 2).angle(share);
        }
        CamberLine camber = ((PlainShape) shape).blade().camber();
        return camber.angleAt(camber.radius(share));
    }

    /** The wrap and the bends that give these angles at the {@link #PLACES}, if any do. */
    public static Optional<Map<Dimension, Double>> withAngles(ImpellerShape shape, double[] angles) {
        return solve(
                        shape,
                        BENDING,
                        MOST_ROUNDS,
                        tried -> IntStream.range(0, angles.length)
                                .mapToDouble(index -> angle(tried, PLACES.get(index)) - angles[index])
                                .toArray())
                .filter(attempt -> attempt.miss() <= CLOSE)
                .map(attempt -> named(BENDING, attempt.values));
    }

    /** The wrap, the bends and the outlet angle of the sound blade that comes nearest to a loading, at the same head. */
    public static Optional<Map<Dimension, Double>> withLoading(
            ImpellerShape shape, WantedLoading wanted, boolean dragged) {
        List<Dimension> free = Stream.concat(BENDING.stream(), Stream.of(Dimension.OUTLET_ANGLE))
                .toList();
        return solve(shape, free, dragged ? ROUNDS_OF_A_DRAG : MOST_ROUNDS, wanted::misses)
                .map(attempt -> named(free, attempt.values));
    }

    /** A pump with other dimensions. */
    public static MachineData with(MachineData pump, Map<Dimension, Double> dimensions) {
        MachineData.Builder changed = pump.copy();
        dimensions.forEach((dimension, value) -> changed.without(dimension).dimension(dimension, value));
        return changed.build();
    }

    private static Map<Dimension, Double> named(List<Dimension> free, double[] values) {
        return IntStream.range(0, values.length).boxed().collect(Collectors.toMap(free::get, index -> values[index]));
    }

    /** Gauss–Newton, with steps that are halved until the blade can be made and is nearer. */
    private static Optional<Attempt> solve(ImpellerShape start, List<Dimension> free, int rounds, Misses misses) {
        double[] values = free.stream()
                .mapToDouble(each -> each == Dimension.WRAP_ANGLE
                        ? start.wrap()
                        : start.sizes().of(each))
                .toArray();
        Function<double[], Optional<double[]>> missed = tried -> {
            try {
                return Optional.of(misses.of(
                        ImpellerShape.of(with(start.sizes().machine(), named(free, tried)), UnitSystem.METRIC)));
            } catch (ImpellerShape.Impossible noBlade) {
                return Optional.empty();
            }
        };
        Optional<Attempt> best = missed.apply(values).map(found -> new Attempt(values, found));
        for (int round = 0;
                round < rounds && best.filter(attempt -> attempt.miss() > CLOSE).isPresent();
                round++) {
            double before = best.get().miss();
            Optional<Attempt> next = best.get().improved(missed);
            best = next.isPresent() ? next : best;
            if (best.get().miss() > (1 - SETTLED) * before) {
                break;
            }
        }
        return best;
    }

    private record Attempt(double[] values, double[] misses) {
        double miss() {
            return new ArrayRealVector(misses).getNorm();
        }

        Optional<Attempt> improved(Function<double[], Optional<double[]>> missed) {
            RealMatrix slopes = new Array2DRowRealMatrix(misses.length, values.length);
            for (int index = 0; index < values.length; index++) {
                double[] nudged = values.clone();
                nudged[index] += NUDGE;
                Optional<double[]> there = missed.apply(nudged);
                if (there.isEmpty()) {
                    return Optional.empty();
                }
                slopes.setColumnVector(
                        index,
                        new ArrayRealVector(there.get())
                                .subtract(new ArrayRealVector(misses))
                                .mapDivide(NUDGE));
            }
            DecompositionSolver solver = new QRDecomposition(slopes, 1e-9).getSolver();
            if (!solver.isNonSingular()) {
                return Optional.empty();
            }
            RealVector step = solver.solve(new ArrayRealVector(misses));
            double first = Math.min(1, REACH / step.getLInfNorm());
            return IntStream.range(0, MOST_HALVINGS)
                    .mapToObj(halving -> new ArrayRealVector(values)
                            .subtract(step.mapMultiply(first / (1 << halving)))
                            .toArray())
                    .flatMap(tried -> missed.apply(tried).map(found -> new Attempt(tried, found)).stream())
                    .filter(attempt -> attempt.miss() < miss())
                    .findFirst();
        }
    }
}
