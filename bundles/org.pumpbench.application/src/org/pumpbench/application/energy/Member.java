package org.pumpbench.application.energy;

import java.util.DoubleSummaryStatistics;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.state.Leakage;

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

    /** With worn seals, which add a leakage of this share of the best flow. */
    Member worn(double share) {
        return new Member(name, Leakage.applyTo(curves, share));
    }
}
