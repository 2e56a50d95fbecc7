package org.pumpbench.pump.flow;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;

/**
 * A loading that a designer asks of the middle surface. Many blades come near one, most of them wavy and useless. So what a blade
 * misses of it also counts its head, its shockless flow, its bends and its flattest angle.
 */
public final class WantedLoading {
    /** What each weighs, in loading: a share of the head and of the shockless flow, and a radian of bend and of too flat an angle. */
    private static final double HEAD = 30;

    private static final double SHOCKLESS = 1;
    private static final double BEND = 0.25;
    private static final double FLAT = 10;

    /** The angle is to stay above this share of those at the ends. */
    private static final double FLATTEST = 0.8;

    /** The places that are not dragged give way. */
    private static final double YIELDING = 0.15;

    private final double[] loadings;
    private final double[] weights;
    private final double[] ceiling;
    private final double swirl;
    private final double shockless;
    private final double flow;
    private final double speed;

    private WantedLoading(
            BladeFlow now,
            double[] loadings,
            double[] weights,
            ToDoubleFunction<BladeFlow.Station> ceiling,
            double flow,
            double speed) {
        this.loadings = loadings;
        this.weights = weights;
        this.flow = flow;
        this.speed = speed;
        this.ceiling = now.stations().stream().mapToDouble(ceiling).toArray();
        swirl = now.swirl().at(flow, speed);
        shockless = now.shockless(speed);
    }

    /** At all {@link BladeCourse#PLACES}, and nowhere above the greatest of them. The flow is that through the blades. */
    public static WantedLoading of(BladeFlow now, double[] loadings, double flow, double speed) {
        double most = DoubleStream.of(loadings).max().orElseThrow();
        return new WantedLoading(now, loadings.clone(), new double[] {1, 1, 1}, station -> most, flow, speed);
    }

    /** At one of them, with no peak that is higher above it than now. */
    public static WantedLoading at(BladeFlow now, int place, double loading, double flow, double speed) {
        double[] loadings = BladeCourse.PLACES.stream()
                .mapToDouble(share -> now.station(share).loading(flow, speed))
                .toArray();
        double change = loading - loadings[place];
        double[] weights = {YIELDING, YIELDING, YIELDING};
        loadings[place] = loading;
        weights[place] = 1;
        double peak = now.loading(flow, speed);
        return new WantedLoading(
                now,
                loadings,
                weights,
                station ->
                        peak + change * Math.max(0, 1 - 2 * Math.abs(station.along() - BladeCourse.PLACES.get(place))),
                flow,
                speed);
    }

    double[] misses(ImpellerShape shape) throws ImpellerShape.Impossible {
        BladeFlow middle = ImpellerFlow.middleOf(shape);
        Sizes sizes = shape.sizes();
        double flattest = FLATTEST * Math.min(sizes.of(Dimension.INLET_ANGLE), sizes.of(Dimension.OUTLET_ANGLE));
        return Stream.of(
                        IntStream.range(0, loadings.length)
                                .mapToDouble(index -> weights[index]
                                        * (middle.station(BladeCourse.PLACES.get(index))
                                                        .loading(flow, speed)
                                                - loadings[index])),
                        IntStream.range(0, ceiling.length)
                                .mapToDouble(index -> 0.7
                                        * Math.max(
                                                0, middle.stations().get(index).loading(flow, speed) - ceiling[index])),
                        DoubleStream.of(
                                HEAD * (middle.swirl().at(flow, speed) / swirl - 1),
                                SHOCKLESS * (middle.shockless(speed) / shockless - 1),
                                BEND * sizes.of(Dimension.FRONT_BEND_ANGLE),
                                BEND * sizes.of(Dimension.REAR_BEND_ANGLE),
                                FLAT * Math.max(0, flattest - shape.angles().getMin())))
                .flatMapToDouble(misses -> misses)
                .toArray();
    }
}
