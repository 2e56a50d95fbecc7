package org.pumpbench.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutomaticFitTest {
    /** An efficiency that no polynomial is, with its peak of 78 at 100 m³/h: the derivative of q·exp(−q³/3) is zero at 1. */
    private static double efficiency(double flow) {
        return 78 * flow / 100 * Math.exp((1 - Math.pow(flow / 100, 3)) / 3);
    }

    private static Fit fit(DoubleUnaryOperator function, double... flows) {
        return new Fit(FitTest.points(function, flows), FitMethod.AUTOMATIC);
    }

    private static double[] evenly(int count, double to) {
        return IntStream.range(0, count).mapToDouble(i -> to * i / (count - 1)).toArray();
    }

    @Test
    void scatterIsSmoothedAndTheBestPointIsFound() {
        Random random = new Random(3);
        int found = 0;
        double squares = 0;
        for (int run = 0; run < 200; run++) {
            Curve curve = fit(q -> q == 0 ? 0 : efficiency(q) + random.nextGaussian(), evenly(16, 150))
                    .curve();
            found += Math.abs(3600 * curve.peak().flow() - 100) < 4 ? 1 : 0;
            for (CurvePoint point : curve.sample(50)) {
                squares += Math.pow(point.value() - efficiency(3600 * point.flow()), 2) / 50 / 200;
            }
            assertEquals(0, curve.at(0));
        }
        assertTrue(found >= 190, found + " of 200");
        assertTrue(Math.sqrt(squares) < 0.7, "Of a scatter of 1, " + Math.sqrt(squares) + " is left");
    }

    /** By hand, the least-squares cubic is 5.167 − 10.14 x + x² in slope, with x = (Q − 90)/30, which is zero at 106.1. */
    @Test
    void theBestPointOfFiveTypedOnesLiesBetweenThem() {
        double[] typed = {44, 67, 77, 78, 70};
        assertEquals(
                106.1,
                3600
                        * fit(q -> typed[(int) q / 30 - 1], 30, 60, 90, 120, 150)
                                .curve()
                                .peak()
                                .flow(),
                0.1);
    }

    @Test
    void aPeakIsFoundWhereverThePointsFall() {
        for (double step = 26; step <= 44; step++) {
            Fit fit = fit(AutomaticFitTest::efficiency, evenly(5, 4 * step));
            if (4 * step > 125) {
                assertEquals(100, 3600 * fit.curve().peak().flow(), step / 5, "Steps of " + step);
            }
            assertTrue(fit.maxResidual() <= 0.005 * 78, "Steps of " + step);
        }
    }

    @Test
    void aTypedKneeIsNoScatter() {
        for (int knee = 20; knee <= 90; knee += 10) {
            int at = knee;
            Fit fit = fit(q -> 50 - q * q / 2000 - 0.4 * Math.max(0, q - at), evenly(12, 110));
            assertTrue(fit.maxResidual() <= 0.003 * 50, "A knee at " + knee);
        }
    }

    @Test
    void aDenseCurveKeepsItsSaddleAndItsKnee() {
        Random random = new Random(4);
        DoubleUnaryOperator head = q ->
                50 - q * q / 1500 - 2 * Math.exp(-Math.pow((q - 40) / 10, 2)) - Math.pow(Math.max(0, q - 125), 2) / 40;
        Fit fit = fit(q -> head.applyAsDouble(q) + 0.04 * random.nextGaussian(), evenly(70, 150));
        for (CurvePoint point : fit.curve().sample(200)) {
            assertEquals(head.applyAsDouble(3600 * point.flow()), point.value(), 0.003 * 50);
        }
    }

    @Test
    void repeatedReadingsAtAFewStationsGiveOneSmoothCurve() {
        Random random = new Random(5);
        DoubleUnaryOperator head = q -> 40 - q * q / 1000;
        double[] flows = IntStream.range(0, 50)
                .mapToDouble(i -> 5 + 30 * (i % 5) + 0.3 * random.nextGaussian())
                .toArray();
        for (CurvePoint point : fit(q -> head.applyAsDouble(q) + 0.4 * random.nextGaussian(), flows)
                .curve()
                .sample(50)) {
            assertEquals(head.applyAsDouble(3600 * point.flow()), point.value(), 3 * 0.4 / Math.sqrt(10));
        }
    }

    @Test
    void aChosenFitStaysAsItIs() {
        Random random = new Random(6);
        List<CurvePoint> points = FitTest.points(q -> efficiency(q) + random.nextGaussian(), evenly(16, 150));
        assertEquals(0, new Fit(points, FitMethod.SPLINE).maxResidual(), 1e-9);
        assertEquals(FitMethod.SMOOTH, new Fit(points, FitMethod.AUTOMATIC).method());
    }
}
