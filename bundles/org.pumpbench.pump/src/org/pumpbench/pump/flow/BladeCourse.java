package org.pumpbench.pump.flow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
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
    private static final int MOST_ROUNDS = 12;
    private static final int MOST_HALVINGS = 4;
    private static final double NUDGE = 1e-3;

    /** No angle changes by more than this in one round. */
    private static final double REACH = 0.3;

    /** A share of the head weighs as this much loading. */
    private static final double HEAD_WEIGHT = 5;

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
                1e-3,
                tried -> IntStream.range(0, angles.length)
                        .mapToDouble(index -> angle(tried, PLACES.get(index)) - angles[index])
                        .toArray());
    }

    /**
     * The wrap, the bends and the outlet angle that give these loadings at the {@link #PLACES}, if any do.
     *
     * @param swirl r2 c2u on the middle surface, which stays as it is, and with it the head
     */
    public static Optional<Map<Dimension, Double>> withLoading(
            ImpellerShape shape, double[] loadings, double swirl, double flow, double speed) {
        return solve(
                shape,
                Stream.concat(BENDING.stream(), Stream.of(Dimension.OUTLET_ANGLE))
                        .toList(),
                5e-3,
                tried -> {
                    BladeFlow middle = ImpellerFlow.middleOf(tried);
                    return DoubleStream.concat(
                                    IntStream.range(0, loadings.length)
                                            .mapToDouble(index -> middle.station(PLACES.get(index))
                                                            .loading(flow, speed)
                                                    - loadings[index]),
                                    DoubleStream.of(
                                            HEAD_WEIGHT * (middle.swirl().at(flow, speed) / swirl - 1)))
                            .toArray();
                });
    }

    /** A pump with other dimensions. */
    public static MachineData with(MachineData pump, Map<Dimension, Double> dimensions) {
        MachineData.Builder changed = pump.copy();
        dimensions.forEach((dimension, value) -> changed.without(dimension).dimension(dimension, value));
        return changed.build();
    }

    /** Newton's method, with steps that are halved until the blade can be made and is nearer. */
    private static Optional<Map<Dimension, Double>> solve(
            ImpellerShape start, List<Dimension> free, double close, Misses misses) {
        double[] values = free.stream()
                .mapToDouble(each -> each == Dimension.WRAP_ANGLE
                        ? start.wrap()
                        : start.sizes().of(each))
                .toArray();
        Function<double[], Map<Dimension, Double>> named = tried ->
                IntStream.range(0, tried.length).boxed().collect(Collectors.toMap(free::get, index -> tried[index]));
        Function<double[], Optional<double[]>> missed = tried -> {
            try {
                return Optional.of(misses.of(
                        ImpellerShape.of(with(start.sizes().machine(), named.apply(tried)), UnitSystem.METRIC)));
            } catch (ImpellerShape.Impossible noBlade) {
                return Optional.empty();
            }
        };
        Optional<Attempt> best = missed.apply(values).map(found -> new Attempt(values, found));
        for (int round = 0;
                round < MOST_ROUNDS
                        && best.filter(attempt -> attempt.miss() > close).isPresent();
                round++) {
            best = best.get().improved(missed);
        }
        return best.filter(attempt -> attempt.miss() <= close).map(attempt -> named.apply(attempt.values));
    }

    private record Attempt(double[] values, double[] misses) {
        double miss() {
            return new ArrayRealVector(misses).getNorm();
        }

        Optional<Attempt> improved(Function<double[], Optional<double[]>> missed) {
            RealMatrix slopes = new Array2DRowRealMatrix(values.length, values.length);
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
            DecompositionSolver solver = new LUDecomposition(slopes).getSolver();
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
