package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** A logger's record of ten settings of the valve, reduced by the built product in a heap of 512 MB. */
@Isolated
class ReduceBenchmark {
    @TempDir
    Path folder;

    @Test
    void aHundredTimesTheReadings() throws IOException {
        double few = seconds(200);
        double many = seconds(20_000);
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK reduce with its start: 200 readings %.2f s; 20,000 %.2f s, which is %.1f times%n",
                few,
                many,
                many / few);
    }

    private double seconds(int readings) throws IOException {
        Random random = new Random(23);
        StringBuilder text = new StringBuilder(
                "Flow (m3/h),Speed (rpm),Inlet pressure (kPa),Outlet pressure (kPa),Torque (Nm),Temperature (°C)\n");
        for (int row = 0; row < readings; row++) {
            double flow = Math.max(0, 10 * (10 * row / readings) + 0.2 * random.nextGaussian());
            double head = 40 - 0.0025 * flow * flow + 0.08 * random.nextGaussian() + (random.nextInt(500) == 0 ? 5 : 0);
            text.append(String.format(
                    Locale.ROOT,
                    "%.2f,%.0f,%.2f,%.2f,%.3f,%.1f%n",
                    flow,
                    2900 + 3 * random.nextGaussian(),
                    -10 + 0.3 * random.nextGaussian(),
                    9.789 * head - 10,
                    12 + flow / 6,
                    20.0 + (double) row / readings));
        }
        Files.writeString(folder.resolve("r.csv"), text);
        return Product.fastest(4, () -> {
            Product.Run run = Product.run(
                    Product.script(),
                    folder,
                    Map.of("JAVA_TOOL_OPTIONS", "-Xmx512m"),
                    "reduce",
                    "r.csv",
                    "--rated-speed",
                    "2900",
                    "--json");
            assertTrue(run.exitCode() == 0 && run.out().contains("best_flow_m3h"), run.err());
        });
    }
}
