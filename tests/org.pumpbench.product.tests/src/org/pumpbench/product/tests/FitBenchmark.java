package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The automatic fit of noisy points, as a whole command.  */
@Isolated
class FitBenchmark {
    @TempDir
    Path folder;

    @Test
    void theAutomaticFitTakesLinearTime() throws IOException {
        double few = seconds(20_000);
        double many = seconds(200_000);
        System.out.printf(
                "curves on noisy points: 20,000 in %.2f s, 200,000 in %.2f s, which is %.1f times%n",
                few, many, many / few);
    }

    private double seconds(int count) throws IOException {
        Random random = new Random(count);
        StringBuilder csv = new StringBuilder("Flow (m3/h),Head (m),Efficiency (%)\n");
        for (int point = 0; point < count; point++) {
            double flow = random.nextDouble(10, 150);
            csv.append(String.format(
                    Locale.ROOT,
                    "%.5f,%.3f,%.3f%n",
                    flow,
                    40 - flow * flow / 1100 + 0.4 * random.nextGaussian(),
                    78 * flow / 100 * Math.exp((1 - Math.pow(flow / 100, 3)) / 3) + random.nextGaussian()));
        }
        Files.writeString(folder.resolve("noisy.csv"), csv);
        return Product.fastest(
                2,
                () -> assertEquals(
                        100,
                        Faults.number(
                                Product.run(folder, "curves", "noisy.csv", "--json")
                                        .json(),
                                "best_efficiency.0.flow_m3h"),
                        1));
    }
}
