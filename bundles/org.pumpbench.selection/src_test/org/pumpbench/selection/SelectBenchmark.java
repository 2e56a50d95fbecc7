package org.pumpbench.selection;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;

/** A selection among pumps of three diameters each, spread evenly over 5 to 2000 m³/h and 8 to 150 m. */
class SelectBenchmark {
    private static final int RUNS = 5;

    @Test
    void tenTimesThePumps() throws AnalysisException {
        median(1000);
        double few = median(1000);
        double many = median(10_000);
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK a selection among 1,000 pumps: %.0f ms; 10,000 take %.1f times that%n",
                few,
                many / few);
    }

    private static double median(int count) throws AnalysisException {
        Random random = new Random(1);
        List<MachineData> pumps = IntStream.range(0, count)
                .mapToObj(index -> Range.pump(
                        "P" + index,
                        5 * Math.pow(400, random.nextDouble()),
                        8 * Math.pow(150 / 8.0, random.nextDouble()),
                        0.75,
                        1,
                        0.9,
                        0.8))
                .toList();
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            assertTrue(new SelectAnalysis()
                            .run(Range.request(pumps, "duty-flow=" + (60 + run) + " duty-head=35"))
                            .number("count")
                            .orElseThrow()
                    > count / 100);
            times[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }
}
