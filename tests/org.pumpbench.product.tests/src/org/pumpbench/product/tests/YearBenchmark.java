package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** A log of one-minute flows, read and assessed by the built product in a heap of 256 MB. */
@Isolated
class YearBenchmark {
    private static final int YEAR = 525_600;

    @TempDir
    Path folder;

    @Test
    void aYearAndTen() throws IOException {
        Files.writeString(folder.resolve("p.csv"), EnergyCommandTest.PUMP);
        double startUp = seconds("--flow 70");
        double one = seconds("--profile " + log(YEAR)) - startUp;
        double ten = seconds("--profile " + log(10 * YEAR)) - startUp;
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK a year of minutes: %.2f s beyond the %.2f s for one flow; ten years %.2f s, which is %.1f times%n",
                one,
                startUp,
                ten,
                ten / one);
    }

    private String log(int rows) throws IOException {
        Random random = new Random(12);
        DateTimeFormatter format = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");
        try (Writer out = Files.newBufferedWriter(folder.resolve(rows + ".csv"))) {
            out.write("Timestamp,Flow (m3/h)\n");
            for (int minute = 0; minute < rows; minute++) {
                out.write(format.format(LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes(minute)) + ","
                        + (10_000 + random.nextInt(90_000)) / 1000.0 + "\n");
            }
        }
        return rows + ".csv";
    }

    private double seconds(String more) {
        return Product.fastest(3, () -> {
            Product.Run run = Product.run(
                    Product.script(),
                    folder,
                    Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m"),
                    (EnergyCommandTest.ENERGY + "--diameter 200 " + more).split(" "));
            assertTrue(run.exitCode() == 0 && run.out().contains("\"trim\""), run.err());
        });
    }
}
