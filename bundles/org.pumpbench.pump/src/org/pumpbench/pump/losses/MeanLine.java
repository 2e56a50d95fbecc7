package org.pumpbench.pump.losses;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.SideRoom;
import org.pumpbench.pump.spi.HeadLoss;
import org.pumpbench.pump.spi.LossFormula;
import org.pumpbench.pump.spi.StagePoint;

/** Euler's head, the losses and the leakage of one eye and one stage in water. */
public final class MeanLine {

    /** The size at which {@link Constant#SIZE} changes nothing. */
    private static final double USUAL_DIAMETER = 0.25;

    private static final HeadLoss[] PLACES = HeadLoss.values();

    private final Channel channel;
    private final Collector collector;
    private final Constants constants;
    private final Optional<LossFormula> formula;
    private final Outlet outlet;
    private final double speed;
    private final double tipSpeed;
    private final double atRest;
    private final double perFlow;
    private final double scale;
    private final double widening;
    private final double roughness;
    private final SideRoom side;

    /**
     * The state at a flow.
     *
     * @param swirl c2u
     * @param theory Euler's head
     * @param losses of head, in the order of {@link HeadLoss}
     */
    public record Point(double flow, double leakage, double swirl, double theory, double[] losses) {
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

    private record Given(
            MachineData machine, double speed, double flow, double impellerFlow, double tipSpeed, double throughFlow)
            implements StagePoint {}

    MeanLine(Channel channel, Collector collector, double speed, Constants constants, Optional<LossFormula> formula) {
        this.channel = channel;
        this.collector = collector;
        this.speed = speed;
        this.constants = constants;
        this.formula = formula;
        outlet = channel.outlet();
        tipSpeed = outlet.tipSpeed(speed);
        atRest = swirlAtRest(channel, constants, speed);
        perFlow = swirlPerFlow(channel, constants);
        scale = Math.pow(outlet.diameter() / USUAL_DIAMETER, -constants.get(Constant.SIZE))
                * (channel.eyes() == 2 ? constants.get(Constant.DOUBLE_LOSS) : 1);
        widening = Math.min(2, outlet.blockage()) - outlet.width() / collector.width();
        side = new SideRoom(speed, outlet.diameter());
        roughness = channel.shape().sizes().of(Dimension.ROUGHNESS);
    }

    /** c2u without any flow. */
    static double swirlAtRest(Channel channel, Constants constants, double speed) {
        return channel.outlet().tipSpeed(speed)
                * (constants.get(Constant.WORK)
                                * (channel.eyes() == 2 ? constants.get(Constant.DOUBLE_WORK) : 1)
                                * channel.slip()
                        + constants.get(Constant.FEW_WORK) * channel.fewness());
    }

    /** What each m³/s through the blades adds to that. */
    static double swirlPerFlow(Channel channel, Constants constants) {
        return constants.get(Constant.BLOCKAGE)
                        * channel.flow().swirl().perFlow()
                        / (channel.outlet().diameter() / 2)
                - constants.get(Constant.FEW_BLOCKAGE)
                        * channel.fewness()
                        * channel.outlet().through(1);
    }

    public Channel channel() {
        return channel;
    }

    public double speed() {
        return speed;
    }

    /** With the leakage that its own head drives. */
    public Point at(double flow) {
        DoubleUnaryOperator lacking = leakage -> {
            Point point = with(flow, leakage);
            double across = side.outletHead(Math.max(0, point.head()), point.theory())
                    - side.drop(channel.seal().diameter());
            return channel.seal().leakage(Math.min(side.greatestHead(), across)) - leakage;
        };
        return with(
                flow,
                lacking.applyAsDouble(0) <= 0
                        ? 0
                        : Solvers.root(lacking, 0, 1.001 * channel.seal().leakage(side.greatestHead())));
    }

    /** Where the throat is as fast as the flow that the impeller sends into it. There is none if the impeller gives no swirl. */
    Optional<Point> matched() {
        DoubleUnaryOperator excess = flow -> arriving(at(flow).swirl()) - flow / collector.throat();
        double most = 3 * tipSpeed * collector.throat();
        return excess.applyAsDouble(0) > 0 && excess.applyAsDouble(most) < 0
                ? Optional.of(at(Solvers.root(excess, 0, most)))
                : Optional.empty();
    }

    /** The liquid turns with the impeller, from the inlet outwards. Width and blades decide how well it does. */
    double shutOffHead() {
        return tipSpeed
                * tipSpeed
                / (2 * Physics.G)
                * collector.shutOff()
                * constants.get(Constant.SHUT_OFF)
                * Math.exp(-constants.get(Constant.SHUT_OFF_EYE) * outlet.meanInlet() / outlet.diameter())
                * Math.pow(outlet.width() / outlet.diameter() / 0.1, constants.get(Constant.SHUT_OFF_WIDTH))
                * Math.pow(Math.max(1e-3, channel.slip()) / 0.8, constants.get(Constant.SHUT_OFF_SLIP))
                * (1 + constants.get(Constant.FEW_RISE) * channel.fewness())
                * (channel.eyes() == 2 ? constants.get(Constant.DOUBLE_RISE) : 1);
    }

    /** After Gülich. With two eyes, each has one shroud. */
    public double diskFriction() {

        double back =
                channel.eyes() == 2 ? 0 : 1 - Math.pow(channel.shape().sizes().hubInEye() / outlet.diameter(), 5);
        return constants.get(Constant.DISK)
                * scale
                * side.diskFriction(Physics.WATER_DENSITY, Friction.VISCOSITY)
                * (1 - Math.pow(channel.seal().diameter() / outlet.diameter(), 5) + back);
    }

    /** Of bearings and shaft seal, for the power at the best point. After Gülich. */
    public double mechanical(double power, double flow) {
        return constants.get(Constant.MECHANICAL)
                * 0.0045
                * power
                * Math.pow(channel.eyes() * flow, -0.4)
                * Math.pow(25 / speed, 0.3);
    }

    Constants constants() {
        return constants;
    }

    private Point with(double flow, double leakage) {
        double inner = flow + leakage;
        if (formula.isEmpty()) {
            double swirl = atRest + perFlow * inner;
            return new Point(flow, leakage, swirl, tipSpeed * swirl / Physics.G, losses(flow, inner, swirl));
        }
        StagePoint given =
                new Given(channel.shape().sizes().machine(), speed, flow, inner, tipSpeed, outlet.through(inner));
        double swirl = formula.get().swirl(given, atRest + perFlow * inner);
        double[] losses = losses(flow, inner, swirl);
        Arrays.setAll(losses, index -> formula.get().loss(PLACES[index], given, losses[index]));
        if (!Double.isFinite(swirl) || !DoubleStream.of(losses).allMatch(loss -> loss >= 0 && Double.isFinite(loss))) {
            throw new IllegalStateException("it gave a negative loss, or a number that is not finite");
        }
        return new Point(flow, leakage, swirl, tipSpeed * swirl / Physics.G, losses);
    }

    /** Those of the casing are Gülich's. "inner" is the flow through the impeller. */
    private double[] losses(double flow, double inner, double swirl) {
        double impeller = scale * constants.get(Constant.IMPELLER) / (2 * Physics.G);
        double casing = scale * constants.get(Constant.CASING) / (2 * Physics.G);
        double throat = flow / collector.throat();
        double through = outlet.through(inner);
        double absolute = Math.sqrt(swirl * swirl + through * through);
        Passages passages = channel.passages();
        return new double[] {
            impeller * passages.friction(inner),
            constants.get(Constant.SLOWING) * passages.deceleration(inner, speed) / (2 * Physics.G),
            impeller * passages.incidence(inner, speed),
            casing * (square(through * widening) + collector.entry(flow)),
            collector.mismatch(flow, arriving(swirl), absolute, constants.get(Constant.OVERRUN)) / (2 * Physics.G),
            casing * collector.friction(flow, absolute, roughness),
            casing * collector.behindThroat() * square(throat),
            constants.get(Constant.MIXING) * passages.loading(inner, speed) / (2 * Physics.G)
        };
    }

    /** What is left of c2u at the radius of the throat. */
    private double arriving(double swirl) {
        return swirl * outlet.diameter() / 2 / collector.radius();
    }

    private static double square(double value) {
        return value * value;
    }
}
