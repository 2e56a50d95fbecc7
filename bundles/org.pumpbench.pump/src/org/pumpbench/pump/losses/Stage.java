package org.pumpbench.pump.losses;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.formulas.Rating;

/**
 * The curves of one eye and one stage. From the matched flow on, the head is Euler's less the losses. Below it the liquid
 * recirculates, which no loss tells, so a cubic leads from there to the shut-off head, and arrives level.
 */
public final class Stage {
    /** The curves end at this multiple of the best or the matched flow, or where this share of the matched head is left. */
    private static final double RUN_OUT = 1.5;

    private static final double LEAST_HEAD = 0.3;
    private static final double STEP = 0.002;

    /** The inlet recirculates below this share of its shockless flow, however small the throat is. Two blades never run near that flow. */
    private static final double INLET_ONSET = 0.6;

    private final MeanLine model;
    private final MeanLine.Point matched;
    private final double shutOff;
    private final double slope;
    private final double constant;

    /** The flow below which recirculation takes power. */
    private final double onset;

    private Stage(MeanLine model, MeanLine.Point matched) {
        this.model = model;
        this.matched = matched;
        shutOff = model.shutOffHead();
        onset = Math.max(
                matched.flow(),
                INLET_ONSET
                        * (1 - model.channel().fewness())
                        * model.channel().flow().middle().shockless(model.speed()));
        slope = (model.at((1 - STEP) * matched.flow()).head()
                        - model.at((1 + STEP) * matched.flow()).head())
                / (2 * STEP);
        constant = model.diskFriction() + model.mechanical(matched.power() + model.diskFriction(), matched.flow());
    }

    /** There is none where the losses take all the head. */
    static Optional<Stage> of(MeanLine model) {
        return model.matched()
                .filter(point -> point.head() > 0.05 * point.theory() && point.flow() > 0)
                .map(point -> new Stage(model, point));
    }

    public MeanLine model() {
        return model;
    }

    /** Where impeller and volute match. */
    public MeanLine.Point matched() {
        return matched;
    }

    /** The power that does not go through the blades. */
    public double constantPower() {
        return constant;
    }

    public double head(double flow) {
        return flow < matched.flow()
                ? belowMatch(flow / matched.flow())
                : model.at(flow).head();
    }

    public double power(double flow) {
        return power(model.at(flow));
    }

    public double efficiency(double flow) {
        MeanLine.Point point = model.at(flow);
        double head = flow < matched.flow() ? belowMatch(flow / matched.flow()) : point.head();
        return Physics.WATER_DENSITY * Physics.G * flow * head / power(point);
    }

    /** By how much the efficiency changes for a share more flow. It is 0 at the best point. */
    public double efficiencySlope(double flow) {
        return (efficiency((1 + STEP) * flow) - efficiency((1 - STEP) * flow)) / (2 * STEP);
    }

    /** The point of best efficiency. */
    public Rating best() {
        double last = spent();
        double first = 0.05 * matched.flow();
        double flow = efficiencySlope(last) >= 0
                ? last
                : efficiencySlope(first) <= 0 ? first : Solvers.root(this::efficiencySlope, first, last);
        return new Rating(flow, head(flow), model.speed());
    }

    /** The last flow of the curves. */
    double end(Rating best) {
        return Math.min(spent(), RUN_OUT * Math.max(best.flow(), matched.flow()));
    }

    private double spent() {
        DoubleUnaryOperator left = flow -> head(flow) - LEAST_HEAD * matched.head();
        double most = 4 * matched.flow();
        return left.applyAsDouble(most) > 0 ? most : Solvers.root(left, matched.flow(), most);
    }

    private double belowMatch(double share) {
        double rise = shutOff - matched.head();
        return shutOff - share * share * (3 * rise - slope + (slope - 2 * rise) * share);
    }

    private double power(MeanLine.Point point) {
        double lacking = Math.max(0, 1 - point.flow() / onset);
        return Math.max(0, point.power())
                + constant
                + model.constants().get(Constant.RECIRCULATION)
                        * (matched.power() * onset / matched.flow() + constant)
                        * lacking
                        * lacking;
    }
}
