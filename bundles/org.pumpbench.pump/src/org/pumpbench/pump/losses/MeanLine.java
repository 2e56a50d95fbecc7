package org.pumpbench.pump.losses;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.SideRoom;

/** The loss model of one eye and one stage in water, as published and without our corrections. */
public final class MeanLine {
    private static final double VISCOSITY = 1e-6;
    private static final double ROUGHNESS = 50e-6;
    private static final double SIDE_GAP = 0.05;
    /** The leakage has settled once it changes by less than this share. */
    private static final double SETTLED = 1e-4;

    private static final int MOST_ROUNDS = 30;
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
    private final SideRoom side;

    /**
     * The state at a flow.
     *
     * @param theory Euler's head
     * @param losses of head, in the order of {@link Loss}
     */
    public record Point(double flow, double leakage, double theory, double[] losses) {
        public double head() {
            double head = theory;
            for (double loss : losses) {
                head -= loss;
            }
            return head;
        }
        /** What the blades give to the liquid. */
        public double power() {
            return Physics.WATER_DENSITY * Physics.G * theory * (flow + leakage);
        }
    }

    /** Where head is lost. */
    public enum Loss {
        FRICTION,
        DECELERATION,
        INCIDENCE,
        OUTLET,
        MISMATCH,
        VOLUTE,
        CONE
    }

    public MeanLine(Channel channel, Collector volute, double speed) {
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
        side = new SideRoom(speed, outlet.diameter());
    }

    public Channel channel() {
        return channel;
    }

    public double speed() {
        return speed;
    }

    /** With the leakage that its own head drives. */
    public Point at(double flow) {
        return settled(leakage -> flow);
    }

    /** Where the throat is as fast as the flow that the impeller sends into it. */
    Point matched() {
        double share = outlet.diameter() / 2 / volute.radius();
        return settled(leakage -> Math.max(
                1e-7, share * (atRest + perFlow * leakage) / (1 / volute.throat() - share * Math.min(0, perFlow))));
    }

    /** Leakage and head depend on each other. Where the head across the ring is near zero, half steps keep them from swinging. */
    private Point settled(DoubleUnaryOperator flowAtLeakage) {
        Point point = with(flowAtLeakage.applyAsDouble(0), 0);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double leakage = channel.seal()
                    .leakage(side.outletHead(point.head(), point.theory())
                            - side.drop(channel.seal().diameter()));
            double change = leakage - point.leakage();
            if (Math.abs(change) <= SETTLED * leakage) {
                break;
            }
            leakage -= round < 4 ? 0 : change / 2;
            point = with(flowAtLeakage.applyAsDouble(leakage), leakage);
        }
        return point;
    }

    double shutOffHead(double coefficient) {
        return coefficient * tipSpeed * tipSpeed / (2 * Physics.G);
    }

    public double diskFriction() {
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
    public double mechanical(double power, double flow) {
        return 0.0045 * power * Math.pow(flow, -0.4) * Math.pow(25 / speed, 0.3);
    }

    private Point with(double flow, double leakage) {
        double inner = flow + leakage;
        double swirl = atRest + perFlow * inner;
        double throat = flow / volute.throat();
        double[] losses = {
            channelFriction(inner),
            deceleration(inner),
            incidence(inner),
            outletMixing(flow, inner),
            mismatch(swirl, throat),
            voluteFriction(throat),
            volute.coneLoss() * throat * throat
        };
        Arrays.setAll(losses, index -> losses[index] / (2 * Physics.G));
        return new Point(flow, leakage, tipSpeed * swirl / Physics.G, losses);
    }

    // Each loss below is 2g times the head that is lost, after Gülich. "inner" is the flow through the impeller.

    /** 4 (cf + 0.0015)(1.1 + 4 b2/d2)(L/Dh) w², with the mean relative velocity w between the blades. */
    private double channelFriction(double inner) {
        double mean = 2 * inner / throats;
        return 4
                * (friction(mean, length) + 0.0015)
                * (1.1 + 4 * outlet.width() / outlet.diameter())
                * length
                / hydraulicDiameter
                * mean
                * mean;
    }

    /** 0.3 (w1 − w1q)², where the relative flow slows into the throat between the blades. */
    private double deceleration(double inner) {
        return 0.3
                * square(Math.max(
                        0,
                        Math.sqrt(square(inner / channel.inletArea()) + square(inletSpeed())) - inner / inletThroat));
    }

    /** 0.5 (τ1 c1m/tan β1 − u1)², above the shockless flow only. */
    private double incidence(double inner) {
        return 0.5
                * square(Math.max(
                        0, inletBlockage * inner / channel.inletArea() / Math.tan(channel.meanAngle()) - inletSpeed()));
    }

    /** The sudden widening from b2 to b3, and the radial velocity that the volute cannot use. */
    private double outletMixing(double flow, double inner) {
        return square(outlet.through(inner) * (outlet.blockage() - outlet.width() / volute.width()))
                + square(flow / (Math.PI * volute.cutwater() * volute.width()));
    }

    /** (c2u r2/r3 − c3)², where the throat is slower than the flow that the impeller sends into it. */
    private double mismatch(double swirl, double throat) {
        return square(Math.max(0, swirl * outlet.diameter() / 2 / volute.radius() - throat));
    }

    /** (cf + 0.0015)(Sw/A3) c3². */
    private double voluteFriction(double throat) {
        return (friction(throat, Math.PI * volute.cutwater()) + 0.0015) * volute.wetted() * throat * throat;
    }

    private double inletSpeed() {
        return Math.PI * outlet.meanInlet() * speed;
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
