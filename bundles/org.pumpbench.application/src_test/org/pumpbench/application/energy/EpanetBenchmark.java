package org.pumpbench.application.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs EPANET itself, from the npm package epanet-js: for agreement, and for operating points per second. */
class EpanetBenchmark {
    private static final int POINTS = 500_000;

    @Test
    void compare(@TempDir Path folder) throws Exception {
        Files.copy(Path.of("src_test/epanet.mjs"), folder.resolve("epanet.mjs"));
        run(folder, "npm", "install", "--prefix", ".", "--no-package-lock", "--silent", "epanet-js@0.9.0");
        List<double[]> lines = run(folder, "node", "epanet.mjs")
                .lines()
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        double worst = 0;
        for (double[] line : lines.subList(0, lines.size() - 1)) {
            worst = Math.max(worst, EpanetTest.deviation((int) line[0], line[1], line[2], line[3], line[4]));
        }
        assertTrue(worst < 0.001, "off by " + worst);

        Characteristic head = new Characteristic(EpanetTest.PUMP.curves().get(0).head());
        double fastest = 0;
        for (int round = 0; round < 5; round++) {
            long start = System.nanoTime();
            double sum = 0;
            for (int step = 0; step < POINTS; step++) {
                double still = 5 + step % 1000 / 40.0;
                sum += head.crossings(flow -> still + 18 * 36 * 36 * flow * flow)
                        .get(0);
            }
            fastest = Math.max(fastest, POINTS / ((System.nanoTime() - start) / 1e9));
            assertTrue(sum > 0);
        }
        double theirs = lines.get(lines.size() - 1)[0];
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK EPANET: within %.4f %% on %d cases; %.0f operating points a second against its %.0f, which is %.1f times%n",
                100 * worst,
                lines.size() - 1,
                fastest,
                theirs,
                fastest / theirs);
    }

    private static String run(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }
}
