package org.pumpbench.pump.flow;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pumpbench.geometry.solid.Place;

/** A stream surface as the conformal plane μ = ∫ dm/r and θ, with the width b of the flow along it. */
final class StreamSheet {
    private final double[] mapped;
    private final Smooth logRadius;
    private final Smooth height;
    private final Smooth logWidth;
    private final Smooth widths;
    private final Smooth moments;

    /** From some way before the blade to some way behind it. */
    StreamSheet(Place[] places, double[] width) {
        mapped = new double[places.length];
        for (int index = 1; index < places.length; index++) {
            double from = places[index - 1].r();
            double to = places[index].r();
            double meanRadius = Math.abs(to - from) < 1e-9 * to ? to : (to - from) / Math.log(to / from);
            mapped[index] = mapped[index - 1] + places[index].distance(places[index - 1]) / meanRadius;
        }
        logRadius = new Smooth(
                mapped,
                Stream.of(places).mapToDouble(place -> Math.log(place.r())).toArray());
        height = new Smooth(mapped, Stream.of(places).mapToDouble(Place::z).toArray());
        logWidth = new Smooth(mapped, DoubleStream.of(width).map(Math::log).toArray());
        widths = integral(this::width);
        moments = integral(mu -> width(mu) * radius(mu) * radius(mu));
    }

    /** μ of the places that it was made from. */
    double[] mapped() {
        return mapped;
    }

    double radius(double mu) {
        return Math.exp(logRadius.at(mu));
    }

    double height(double mu) {
        return height.at(mu);
    }

    /** dr/dm: 0 where the flow is axial, and 1 where it is radial. */
    double radiality(double mu) {
        return logRadius.slope(mu);
    }

    double width(double mu) {
        return Math.exp(logWidth.held(mu));
    }

    /** ∫ b dμ. */
    double widthSum(double mu) {
        return widths.at(mu);
    }

    /** ∫ b r² dμ. Times −ω, it is the stream function of a liquid that turns with the blades. */
    double momentSum(double mu) {
        return moments.at(mu);
    }

    private Smooth integral(DoubleUnaryOperator function) {
        double[] sums = new double[mapped.length];
        double last = function.applyAsDouble(0);
        for (int index = 1; index < sums.length; index++) {
            double next = function.applyAsDouble(mapped[index]);
            sums[index] = sums[index - 1]
                    + (mapped[index] - mapped[index - 1])
                            / 6
                            * (last + 4 * function.applyAsDouble((mapped[index] + mapped[index - 1]) / 2) + next);
            last = next;
        }
        return new Smooth(mapped, sums);
    }
}
