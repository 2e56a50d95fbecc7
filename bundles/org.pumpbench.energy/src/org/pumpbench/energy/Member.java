package org.pumpbench.energy;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;

/** One machine of a plant, with its curves as they are in that plant's fluid and at its full speed. */
final class Member {
    private static final int POINTS = 21;

    private final String name;
    private final Performance curves;
    private final Curve power;
    private final Characteristic head;
    private final double leastPower;
    private final double greatestPower;

    /** Without a curve of power the machine is taken to be ideal, which serves to rank its settings and no more. */
    Member(String name, Performance curves) {
        this.name = name;
        this.curves = curves;
        Curve lift = curves.head();
        this.head = new Characteristic(lift);
        this.power = curves.curve(Quantity.POWER)
                .orElseGet(() -> new Curve(
                        lift.minFlow(), lift.maxFlow(), flow -> curves.density() * Physics.G * flow * lift.at(flow)));
        DoubleSummaryStatistics range =
                power.sample(POINTS).stream().mapToDouble(CurvePoint::value).summaryStatistics();
        this.leastPower = range.getMin();
        this.greatestPower = range.getMax();
    }

    String name() {
        return name;
    }

    Performance curves() {
        return curves;
    }

    Characteristic head() {
        return head;
    }

    boolean hasPower() {
        return curves.curve(Quantity.POWER).isPresent();
    }

    /** At full speed. Where the curve is extended towards shut-off, it is kept well above zero. */
    double power(double flow) {
        return Math.max(leastPower / 4, power.at(flow));
    }

    double greatestPower() {
        return greatestPower;
    }

    double efficiency(double flow) {
        return curves.density() * Physics.G * flow * head.curve().at(flow) / power(flow);
    }

    boolean covers(double flow) {
        return head.curve().covers(flow) && power.covers(flow);
    }

    /**
     * With worn seals, which leak in proportion to the root of the head. The impeller carries the leakage on top of what
     * is delivered.
     *
     * @param share the added leakage at the best point, as a share of its flow
     */
    Member worn(double share) {
        Curve lift = head.curve();
        double best = curves.bestEfficiency().map(BestEfficiencyPoint::flow).orElse(0.7 * lift.maxFlow());
        DoubleUnaryOperator leakage = flow -> share * best * Math.sqrt(Math.max(0, lift.at(flow) / lift.at(best)));
        DoubleUnaryOperator through = flow -> flow + leakage.applyAsDouble(flow + leakage.applyAsDouble(flow));
        double end = lift.maxFlow() - leakage.applyAsDouble(lift.maxFlow());
        return new Member(
                name,
                curves.withoutCurves()
                        .curve(Quantity.HEAD, new Curve(0, end, flow -> lift.at(through.applyAsDouble(flow))))
                        .curve(Quantity.POWER, new Curve(0, end, flow -> power(through.applyAsDouble(flow))))
                        .build());
    }
}
