package org.pumpbench.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

class FitTest {
    static List<CurvePoint> points(DoubleUnaryOperator function, double... flowsPerHour) {
        return Arrays.stream(flowsPerHour)
                .mapToObj(q -> new CurvePoint(q / 3600, function.applyAsDouble(q)))
                .toList();
    }

    @Test
    void theDefaultReproducesAnyParabola() {
        Random random = new Random(1);
        for (int run = 0; run < 200; run++) {
            double size = Math.pow(10, random.nextDouble(-2, 4));
            double rise = random.nextDouble(-5, 15);
            double fall = random.nextDouble(0.01, 30);
            DoubleUnaryOperator head = q -> 40 + rise * q / size - fall * Math.pow(q / size, 2);
            double[] flows = random.doubles(random.nextInt(3, 30), 0, size).toArray();
            for (CurvePoint point :
                    new Fit(points(head, flows), FitMethod.AUTOMATIC).curve().sample(20)) {
                assertEquals(head.applyAsDouble(point.flow() * 3600), point.value(), 1e-8);
            }
        }
    }

    @Test
    void theDefaultFollowsAKneeThatNoPolynomialMeets() {
        Fit fit = new Fit(
                points(q -> q <= 60 ? 50 : 50 - (q - 60), 0, 10, 20, 30, 40, 50, 60, 70, 80), FitMethod.AUTOMATIC);
        assertEquals(FitMethod.SPLINE, fit.method());
        assertEquals(50, fit.curve().at(55.0 / 3600), 1e-9);
    }

    @Test
    void theSplineStaysBetweenNeighbouringPoints() {
        Random random = new Random(2);
        for (int run = 0; run < 100; run++) {
            List<CurvePoint> points = points(
                    q -> random.nextDouble(50),
                    random.doubles(8, 0, 100).sorted().toArray());
            Curve curve = new Fit(points, FitMethod.SPLINE).curve();
            for (int i = 1; i < points.size(); i++) {
                CurvePoint left = points.get(i - 1);
                CurvePoint right = points.get(i);
                double value = curve.at(random.nextDouble(left.flow(), right.flow()));
                assertTrue((value - left.value()) * (value - right.value()) <= 1e-9);
                assertEquals(right.value(), curve.at(right.flow()), 1e-9);
            }
        }
    }

    /** By hand: the line through (0, 1), (1, 3), (2, 2) is 1.5 + 0.5 x, with residuals -0.5, 1, -0.5. */
    @Test
    void reportsTheResidualsOfALeastSquaresLine() {
        Fit fit = new Fit(
                List.of(new CurvePoint(0, 1), new CurvePoint(1, 3), new CurvePoint(2, 2)), FitMethod.polynomial(1));
        assertEquals(1, fit.maxResidual(), 1e-12);
        assertEquals(Math.sqrt(0.5), fit.rmsResidual(), 1e-12);
        assertEquals(3, fit.curve().at(3), 1e-9);
        assertFalse(fit.curve().covers(3));
    }

    @Test
    void averagesRepeatedFlowsAndSortsTheRest() {
        Fit fit = new Fit(
                List.of(new CurvePoint(2, 10), new CurvePoint(0, 30), new CurvePoint(2, 14)), FitMethod.SEGMENTS);
        assertEquals(21, fit.curve().at(1), 1e-12);
        assertFalse(Fit.isPossible(List.of(new CurvePoint(2, 10), new CurvePoint(2, 14))));
    }

    @Test
    void printsAParabolaAsItWasMade() {
        Fit fit = new Fit(points(q -> 40 + 0.02 * q - 0.0012 * q * q, 0, 50, 100, 160), FitMethod.AUTOMATIC);
        assertEquals(
                List.of("40 + 0.02*Q - 0.0012*Q^2"),
                fit.equation(UnitSystem.METRIC.unit(Measure.FLOW), UnitSystem.METRIC.unit(Measure.HEAD)));
    }

    @Test
    void everyPrintedEquationReproducesItsCurveInEveryUnitSystem() {
        List<CurvePoint> points = points(q -> 50 * Math.cos(q / 90), 10, 25, 40, 55, 70, 80, 90, 100, 110);
        for (FitMethod method :
                List.of(FitMethod.polynomial(6), FitMethod.SPLINE, FitMethod.SMOOTH, FitMethod.SEGMENTS)) {
            for (UnitSystem units : UnitSystem.values()) {
                Fit fit = new Fit(points, method);
                List<String> lines = fit.equation(units.unit(Measure.FLOW), units.unit(Measure.HEAD));
                double flow = 47.0 / 3600;
                String line = lines.size() == 1
                        ? lines.get(0)
                        : lines.stream()
                                .filter(piece -> Double.parseDouble(piece.split(" to |:")[1])
                                        > units.unit(Measure.FLOW).fromSi(flow))
                                .findFirst()
                                .orElseThrow()
                                .split(": ")[1];
                double printed = evaluate(line, units.unit(Measure.FLOW).fromSi(flow));
                assertEquals(fit.curve().at(flow), units.unit(Measure.HEAD).toSi(printed), 1e-6);
            }
        }
    }

    private static double evaluate(String formula, double flow) {
        Pattern shape = Pattern.compile("([-\\d.E]+)(\\*(?:Q|\\(Q-([\\d.]+)\\))(?:\\^(\\d))?)?");
        double sum = 0;
        for (String text : formula.replace(" - ", " + -").split(" \\+ ")) {
            Matcher term = shape.matcher(text);
            assertTrue(term.matches(), text);
            double origin = term.group(3) == null ? 0 : Double.parseDouble(term.group(3));
            int power = term.group(2) == null ? 0 : term.group(4) == null ? 1 : Integer.parseInt(term.group(4));
            sum += Double.parseDouble(term.group(1)) * Math.pow(flow - origin, power);
        }
        return sum;
    }
}
