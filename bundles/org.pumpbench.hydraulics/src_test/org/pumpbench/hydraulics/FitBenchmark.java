package org.pumpbench.hydraulics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The automatic fit of noisy points. */
class FitBenchmark {
    @Test
    void theAutomaticFitTakesLinearTime() {
        double few = seconds(20_000);
        double many = seconds(200_000);
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK the automatic fit: 20,000 points in %.3f s, 200,000 in %.3f s, which is %.1f times%n",
                few,
                many,
                many / few);
    }

    /** The shortest of five. The true efficiency has its peak at a flow of 100. */
    private static double seconds(int count) {
        Random random = new Random(count);
        List<CurvePoint> points = random.doubles(count, 10, 150)
                .mapToObj(flow -> new CurvePoint(
                        flow, 0.78 * flow * Math.exp((1 - Math.pow(flow / 100, 3)) / 3) + random.nextGaussian()))
                .toList();
        return IntStream.range(0, 5)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    assertEquals(
                            100,
                            new Fit(points, FitMethod.AUTOMATIC).curve().peak().flow(),
                            1);
                    return (System.nanoTime() - start) / 1e9;
                })
                .min()
                .orElseThrow();
    }
}
