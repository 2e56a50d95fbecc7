package org.pumpbench.prediction;

import java.util.Arrays;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.sizing.Outlet;

/** The loss model of one eye and one stage in water, as published and without our corrections. */
final class MeanLine {
    private static final double VISCOSITY = 1e-6;
    private static final double ROUGHNESS = 50e-6;
    private static final double SIDE_GAP = 0.05;
    private static final int ROUNDS = 3;
    private final Channel channel;
    private final Collector volute;
    private final Outlet outlet;
    private final double speed;
    private final double tipSpeed;
    private final double atRest;
    private final double perFlow;
    private final double inletThroat;
    private final double throats;
    private final double length;
    private final double hydraulicDiameter;
    private final double inletBlockage;
    private final double sideSwirl;

    /**
     * The state at a flow.
     *
     * @param theory Euler's head
     * @param losses of head, in the order of {@link Loss}
     */
    record Point(double flow, double leakage, double theory, double[] losses) {
        double head() {
            double head = theory;
            for (double loss : losses) {
                head -= loss;
            }
            return head;
        }
        /** What the blades give to the liquid. */
        double power() {
            return Physics.WATER_DENSITY * Physics.G * theory * (flow + leakage);
        }
    }

    /** Where head is lost. */
    enum Loss {
        FRICTION,
        DECELERATION,
        INCIDENCE,
        OUTLET,
        MISMATCH,
        VOLUTE,
        CONE
    }

    MeanLine(Channel channel, Collector volute, double speed) {
        this.channel = channel;
        this.volute = volute;
        this.speed = speed;
        outlet = channel.outlet();
        tipSpeed = outlet.tipSpeed(speed);
        atRest = outlet.swirl(speed, 0);
        perFlow = outlet.swirl(speed, 1) - atRest;
        inletBlockage = channel.blockage(outlet.meanInlet(), channel.meanAngle());
        double first = Math.PI * outlet.meanInlet() * Math.sin(channel.meanAngle()) / outlet.blades() / inletBlockage;
        double last = Math.PI * outlet.diameter() * Math.sin(outlet.angle()) / outlet.blades() / outlet.blockage();
        inletThroat = outlet.blades() * first * channel.inletWidth();
        throats = inletThroat + outlet.blades() * last * outlet.width();
        length = (outlet.diameter() - outlet.meanInlet()) / (2 * Math.sin((channel.meanAngle() + outlet.angle()) / 2));
        hydraulicDiameter = 2 * throats / outlet.blades() / (first + channel.inletWidth() + last + outlet.width());
        Channel.Seal seal = channel.seal();
        sideSwirl = 0.9
                * Math.pow(
                        Math.pow(reynolds(), 0.3)
                                * seal.gap()
                                * seal.diameter()
                                / Math.pow(outlet.diameter(), 2)
                                * Math.sqrt(seal.gap() / seal.length()),
                        0.087);
    }

    Channel channel() {
        return channel;
    }

    double speed() {
        return speed;
    }

    /** With the leakage that its own head drives. */
    Point at(double flow) {
        Point point = with(flow, 0);
        Channel.Seal seal = channel.seal();
        for (int round = 0; round < ROUNDS; round++) {
            double across = point.head() * (1 - Physics.G * point.theory() / (2 * tipSpeed * tipSpeed))
                    - square(sideSwirl * tipSpeed)
                            * (1 - square(seal.diameter() / outlet.diameter()))
                            / (2 * Physics.G);
            point = with(
                    flow,
                    Math.PI
                            * seal.diameter()
                            * seal.gap()
                            * Math.sqrt(2
                                    * Physics.G
                                    * Math.max(0, across)
                                    / (1.1 + 0.06 * seal.length() / (2 * seal.gap()))));
        }
        return point;
    }

    /** Where the throat is as fast as the flow that the impeller sends into it. */
    Point matched() {
        double share = outlet.diameter() / 2 / volute.radius();
        Point point = new Point(0, 0, 0, new double[0]);
        for (int round = 0; round <= ROUNDS; round++) {
            point = at(Math.max(
                    1e-7,
                    share
                            * (atRest + perFlow * point.leakage())
                            / (1 / volute.throat() - share * Math.min(0, perFlow))));
        }
        return point;
    }

    double shutOffHead(double coefficient) {
        return coefficient * tipSpeed * tipSpeed / (2 * Physics.G);
    }

    double diskFriction() {
        double drag = Math.PI / (2 * reynolds() * SIDE_GAP)
                + 0.02 * Math.pow(reynolds(), -0.2) * (1 + SIDE_GAP) / (1 + SIDE_GAP / 2);
        return drag
                * Physics.WATER_DENSITY
                * Math.pow(tipSpeed, 3)
                * square(outlet.diameter() / 2)
                * (2
                        - Math.pow(channel.seal().diameter() / outlet.diameter(), 5)
                        - Math.pow(channel.hub() / outlet.diameter(), 5));
    }

    /** Of bearings and shaft seal, for the power at the best point. */
    double mechanical(double power, double flow) {
        return 0.0045 * power * Math.pow(flow, -0.4) * Math.pow(25 / speed, 0.3);
    }

    /** The textbook's NPSH3 at a flow through the impeller, which is too low to be shown as it is. */
    double bareNpsh(double impellerFlow) {
        double knee = channel.shockless(speed, channel.tip(), channel.tipAngle());
        double through = Math.min(impellerFlow, knee) / (Math.PI / 4 * (square(channel.eye()) - square(channel.hub())));
        double rim = Math.PI * channel.eye() * speed;
        return (1.1 * through * through + 0.3 * Math.pow(through / rim, 0.57) * (through * through + rim * rim))
                / (2 * Physics.G)
                * Math.pow(Math.max(1, impellerFlow / knee), 2.5);
    }

    private Point with(double flow, double leakage) {
        double inner = flow + leakage;
        double swirl = atRest + perFlow * inner;
        double through = inner / channel.inletArea();
        double inletSpeed = Math.PI * outlet.meanInlet() * speed;
        double mean = 2 * inner / throats;
        double throat = flow / volute.throat();
        double[] losses = {
            4
                    * (friction(mean, length) + 0.0015)
                    * (1.1 + 4 * outlet.width() / outlet.diameter())
                    * length
                    / hydraulicDiameter
                    * mean
                    * mean,
            0.3 * square(Math.max(0, Math.sqrt(through * through + inletSpeed * inletSpeed) - inner / inletThroat)),
            0.5 * square(Math.max(0, inletBlockage * through / Math.tan(channel.meanAngle()) - inletSpeed)),
            square(outlet.through(inner) * (outlet.blockage() - outlet.width() / volute.width()))
                    + square(flow / (Math.PI * volute.cutwater() * volute.width())),
            square(Math.max(0, swirl * outlet.diameter() / 2 / volute.radius() - throat)),
            (friction(throat, Math.PI * volute.cutwater()) + 0.0015) * volute.wetted() * throat * throat,
            volute.coneLoss() * throat * throat
        };
        Arrays.setAll(losses, index -> losses[index] / (2 * Physics.G));
        return new Point(flow, leakage, tipSpeed * swirl / Physics.G, losses);
    }

    private double reynolds() {
        return tipSpeed * outlet.diameter() / 2 / VISCOSITY;
    }

    private static double friction(double velocity, double over) {
        return 0.136
                / Math.pow(
                        -Math.log10(0.2 * ROUGHNESS / over + 12.5 / Math.max(1e4, velocity * over / VISCOSITY)), 2.15);
    }

    private static double square(double value) {
        return value * value;
    }
}
