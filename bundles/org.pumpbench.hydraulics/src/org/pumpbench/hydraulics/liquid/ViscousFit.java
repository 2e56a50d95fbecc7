package org.pumpbench.hydraulics.liquid;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.Solvers;

/** Fits the constants of a viscosity correction to one pump's own test in a viscous liquid. */
public final class ViscousFit {
    private static final int POINTS = 15;

    /** Below this B, the liquid changes too little to learn from. */
    private static final double LEAST_PARAMETER = 2;

    private static final double LARGEST_CONSTANT = 1.5;

    /** The grid on which the two constants are first sought. */
    private static final int STEPS = 20;

    private ViscousFit() {}

    /**
     * The constants that turn curves on water into the tested ones, by least squares. There are none without a best point and the speeds.
     *
     * @param usual gives the power where the test has none
     */
    public static Optional<ViscousMethod> of(Performance water, Performance test, int stages, ViscousMethod usual) {
        if (water.speed().isEmpty() || test.speed().isEmpty()) {
            return Optional.empty();
        }
        Performance similar =
                water.similar(test.speed().getAsDouble() / water.speed().getAsDouble(), 1, test.density());
        return similar.bestEfficiency().flatMap(best -> {
            ViscosityCorrection correction = ViscosityCorrection.of(
                    best.flow(),
                    best.head() / stages,
                    test.speed().getAsDouble(),
                    test.fluid().viscosity());
            return correction.parameter() < LEAST_PARAMETER
                    ? Optional.empty()
                    : Optional.of(fitted(similar, best, test, correction, usual));
        });
    }

    private static ViscousMethod fitted(
            Performance water,
            BestEfficiencyPoint best,
            Performance test,
            ViscosityCorrection correction,
            ViscousMethod usual) {
        List<CurvePoint> heads = test.head().sample(POINTS);
        DoubleBinaryOperator fit = (flow, head) -> {
            ViscosityCorrection tried = correction.by(new ViscousMethod(flow, head, usual.drag()));
            double squares = 0;
            for (CurvePoint point : heads) {
                double onWater = point.flow() / tried.flowFactor();
                squares += Math.pow(
                        continued(water.head(), onWater) * tried.headFactor(onWater / best.flow()) - point.value(), 2);
            }
            return -squares;
        };
        DoubleUnaryOperator headFor =
                flow -> Solvers.maximum(head -> fit.applyAsDouble(flow, head), 0, LARGEST_CONSTANT, STEPS);
        double flow = Solvers.maximum(
                each -> fit.applyAsDouble(each, headFor.applyAsDouble(each)), 0, LARGEST_CONSTANT, STEPS);
        ViscosityCorrection unit =
                correction.by(new ViscousMethod(flow, headFor.applyAsDouble(flow), OptionalDouble.of(1)));
        Curve power = water.curve(Quantity.POWER).orElseThrow();
        OptionalDouble drag = test.curve(Quantity.POWER).stream()
                .flatMap(curve -> curve.sample(POINTS).stream())
                .filter(point -> power.covers(point.flow() / unit.flowFactor()))
                .mapToDouble(point ->
                        (point.value() - power.at(point.flow() / unit.flowFactor())) / best.power() / unit.morePower())
                .average();
        return new ViscousMethod(
                flow,
                unit.method().head(),
                drag.isPresent() ? OptionalDouble.of(Math.max(0, drag.getAsDouble())) : usual.drag());
    }

    /** Beyond its end a curve goes on straight, since a polynomial may turn up again there. */
    private static double continued(Curve curve, double flow) {
        double end = curve.maxFlow();
        return flow <= end
                ? curve.at(flow)
                : curve.at(end) + (flow - end) * (curve.at(end) - curve.at(0.95 * end)) / (0.05 * end);
    }
}
