package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The built product beside the empty skeleton of the toolchain, in turns. It is skipped where that is not at hand. */
@Isolated
class StartUpBenchmark {
    private static final int RUNS = 7;

    @TempDir
    Path folder;

    @Test
    void windowAndCommand() throws IOException {
        Path skeleton = skeleton();
        Path script = Product.installedIn(folder);
        Files.writeString(folder.resolve("p.csv"), EnergyCommandTest.PUMP);
        report(
                "a command: --help",
                () -> milliseconds(script, "--help"),
                () -> milliseconds(skeleton.resolve("spike-cli")));
        report(
                "a command: trim",
                () -> milliseconds(script, "trim p.csv --diameter 200 --to 190 --json".split(" ")),
                () -> milliseconds(skeleton.resolve("spike-cli")));
        Probe.install(script, folder);
        List<Map<String, String>> runs = new ArrayList<>();
        report(
                "the window, with the examples open",
                () -> {
                    runs.add(Probe.run(script, folder, "", "diameter_mm"));
                    return Double.parseDouble(runs.get(runs.size() - 1).get("window"));
                },
                () -> window(skeleton));
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK the first result is shown after %.0f ms, with at most %.0f MB resident%n",
                median(runs.stream().skip(2).mapToDouble(run -> Double.parseDouble(run.get("result")))),
                runs.stream()
                        .mapToDouble(run -> Double.parseDouble(run.get("kB")) / 1024)
                        .max()
                        .orElseThrow());
    }

    /** The first two turns fill the caches. */
    private static void report(String what, DoubleSupplier product, DoubleSupplier skeleton) {
        List<double[]> turns = Stream.generate(() -> new double[] {product.getAsDouble(), skeleton.getAsDouble()})
                .limit(RUNS + 2)
                .toList()
                .subList(2, RUNS + 2);
        double own = median(turns.stream().mapToDouble(turn -> turn[0]));
        double floor = median(turns.stream().mapToDouble(turn -> turn[1]));
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK start of %s: %.0f ms, which is %.2f times the skeleton's %.0f ms%n",
                what,
                own,
                own / floor,
                floor);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private double milliseconds(Path program, String... arguments) {
        return 1000
                * Product.fastest(
                        1,
                        () -> assertEquals(
                                0,
                                Product.run(program, folder, Map.of(), arguments)
                                        .exitCode()));
    }

    private double window(Path skeleton) {
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(
                            skeleton.resolve("spike").toString(),
                            "-nosplash",
                            "-data",
                            folder.resolve("empty").toString())
                    .redirectErrorStream(true)
                    .start();
            assertTrue(process.inputReader().lines().anyMatch(line -> line.startsWith("UI up")));
            double taken = (System.nanoTime() - start) / 1e6;
            process.inputReader().transferTo(Writer.nullWriter());
            assertEquals(0, process.onExit().join().exitValue());
            return taken;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** It is built once, and kept beside the built products. */
    private Path skeleton() throws IOException {
        Path source = Product.ROOT.resolve("../shared/toolchain/skeleton");
        assumeTrue(
                Files.exists(source) && "Linux".equals(System.getProperty("os.name")),
                "The skeleton is not at " + source);
        Path copy = Product.ROOT.resolve(".pumpbench/skeleton");
        Path built = copy.resolve("releng/spike.product/target/products/spike/linux/gtk/x86_64");
        if (!Files.exists(built)) {
            // It must end in good order, as the product does, or it would lose its caches.
            Path application = Product.copy(source, copy).resolve("bundles/spike.ui/src/spike/ui/App.java");
            Files.writeString(
                    application,
                    Files.readString(application)
                            .replace(
                                    ".getUptime());",
                                    ".getUptime()); d.asyncExec(() -> PlatformUI.getWorkbench().close());"));
            Product.Run build = Product.run(
                    Path.of(System.getProperty("maven.home"), "bin", "mvn"),
                    copy,
                    Map.of(),
                    "-q",
                    "-DskipTests",
                    "-Dspotless.check.skip",
                    "-Dcheckstyle.skip",
                    "clean",
                    "verify");
            assertEquals(0, build.exitCode(), build.out());
        }
        return built;
    }
}
