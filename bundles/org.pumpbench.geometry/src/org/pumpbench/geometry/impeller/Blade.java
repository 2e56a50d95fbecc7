package org.pumpbench.geometry.impeller;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pumpbench.api.Drawing;
import org.pumpbench.hydraulics.Solvers;

/** One blade in the plan view: its camber line, thickened, with a round nose and a tail that is turned to D2. */
public final class Blade {
    private static final int STEPS = 100;
    private static final int NOSE_STEPS = 12;

    /** The nose is this share of the full thickness. */
    private static final double NOSE = 0.5;

    /** The full thickness is reached after this wrap, or after this share of the radial way if that comes sooner. */
    private static final double FULL_AFTER = Math.toRadians(45);

    private static final double FULL_AT_LATEST = 0.4;

    private final CamberLine camber;
    private final double thickness;
    private final double fullFrom;

    Blade(CamberLine camber, double thickness) {
        this.camber = camber;
        this.thickness = thickness;
        DoubleUnaryOperator lacking = share -> camber.wrapAt(camber.radius(share)) - FULL_AFTER;
        this.fullFrom =
                lacking.applyAsDouble(FULL_AT_LATEST) > 0 ? Solvers.root(lacking, 0, FULL_AT_LATEST) : FULL_AT_LATEST;
    }

    /**
     * A place on the camber line.
     *
     * @param reducedRadius (R − R1)/(R2 − R1)
     * @param angle β
     */
    public record Station(double reducedRadius, double radius, double wrap, double angle, double thickness) {
        /** On the camber line. */
        public Drawing.Spot middle() {
            return Drawing.Spot.polar(radius, wrap);
        }

        /** The direction of the camber line, from the x axis. */
        public double heading() {
            return wrap + Math.PI / 2 - angle;
        }

        /** On the outer, convex side, which pushes the liquid. */
        public Drawing.Spot pressureSide() {
            return middle().plus(Drawing.Spot.polar(thickness / 2, heading() - Math.PI / 2));
        }

        /** On the inner side. */
        public Drawing.Spot suctionSide() {
            return middle().plus(Drawing.Spot.polar(thickness / 2, heading() + Math.PI / 2));
        }
    }

    /** The camber line. It starts on the x axis and runs anticlockwise, so the impeller turns clockwise. */
    public CamberLine camber() {
        return camber;
    }

    /** From the leading to the trailing edge. */
    public List<Station> stations() {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> at((double) step / STEPS))
                .toList();
    }

    /** At a radius. Ahead of the inlet diameter it is that of the nose. */
    public double thicknessAt(double radius) {
        return at(Math.max(
                        0,
                        Math.log(radius / camber.inletRadius())
                                / Math.log(camber.outletRadius() / camber.inletRadius())))
                .thickness();
    }

    /** The outline, with a tail that reaches beyond D2 on both sides. */
    List<Drawing.Spot> uncut() {
        List<Station> stations = new ArrayList<>(stations());
        double beyond = Math.log1p(0.6 * thickness / camber.outletRadius())
                / Math.log(camber.outletRadius() / camber.inletRadius());
        int more = (int) Math.min(STEPS, Math.ceil(beyond * STEPS));
        IntStream.rangeClosed(1, more).forEach(step -> stations.add(at(1 + beyond * step / more)));
        Deque<Drawing.Spot> outline = new ArrayDeque<>();
        Station nose = stations.get(0);
        for (int step = 1; step < NOSE_STEPS; step++) {
            outline.addLast(nose.middle()
                    .plus(Drawing.Spot.polar(
                            nose.thickness() / 2, nose.heading() + Math.PI / 2 + Math.PI * step / NOSE_STEPS)));
        }
        for (Station station : stations) {
            outline.addFirst(station.suctionSide());
            outline.addLast(station.pressureSide());
        }
        return List.copyOf(outline);
    }

    private Station at(double share) {
        double radius = camber.radius(share);
        double grown = Math.sin(Math.PI / 2 * Math.min(1, share / fullFrom));
        return new Station(
                (radius - camber.inletRadius()) / (camber.outletRadius() - camber.inletRadius()),
                radius,
                camber.wrapAt(radius),
                camber.angleAt(radius),
                thickness * (NOSE + (1 - NOSE) * grown));
    }

    /** A place on the skin: along from 0 at the nose to 1 at D2, and across from −1 on the suction side to +1. */
    Drawing.Spot skin(double along, double across) {
        DoubleUnaryOperator beyond = share -> {
            Drawing.Spot spot = aside(at(share), across);
            return Math.hypot(spot.x(), spot.y()) - camber.outletRadius();
        };
        double end = beyond.applyAsDouble(0) < 0
                ? Solvers.root(
                        beyond,
                        0,
                        1
                                + Math.log1p(thickness / camber.outletRadius())
                                        / Math.log(camber.outletRadius() / camber.inletRadius()))
                : 1;
        Station station = at(along * end);
        double round = Math.pow(Math.max(0, 1 - 10 * along), 2);
        return aside(station, round * Math.sin(Math.PI / 2 * across) + (1 - round) * across)
                .plus(Drawing.Spot.polar(
                        -round * Math.cos(Math.PI / 2 * across) * at(0).thickness() / 2, station.heading()));
    }

    /** See {@link ImpellerShape#skin}. */
    Drawing.Spot around(double around) {
        if (Math.abs(around) >= 1) {
            return aside(at(Math.abs(around) - 1), Math.signum(around));
        }
        Station nose = at(0);
        return nose.middle()
                .plus(Drawing.Spot.polar(nose.thickness() / 2, nose.heading() + Math.PI * (1 + around / 2)));
    }

    private static Drawing.Spot aside(Station station, double across) {
        return station.middle()
                .plus(Drawing.Spot.polar(across * station.thickness() / 2, station.heading() - Math.PI / 2));
    }
}
