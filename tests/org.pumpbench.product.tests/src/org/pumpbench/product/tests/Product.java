package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The built product, run through its start script with no display. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("pumpbench.root"));

    private Product() {}

    /** What a command did. */
    record Run(int exitCode, String out, String err) {
        JsonObject json() {
            assertEquals(0, exitCode, err);
            assertEquals("", err);
            return JsonParser.parseString(out).getAsJsonObject();
        }
    }

    static Run run(Path folder, String... arguments) {
        return run(script(), folder, Map.of(), arguments);
    }

    /** The shortest of some runs, in s. */
    static double fastest(int runs, Runnable work) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - start) / 1e9;
                })
                .min()
                .orElseThrow();
    }

    static Run run(Path program, Path folder, Map<String, String> environment, String... arguments) {
        try {
            List<String> command = new ArrayList<>(List.of(program.toString()));
            command.addAll(List.of(arguments));
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path err = Files.createTempFile(folder, "err", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().remove("DISPLAY");
            builder.environment().remove("JAVA_TOOL_OPTIONS");
            builder.environment().put("PUMPBENCH_HOME", folder.resolve("home").toString());
            builder.environment().putAll(environment);
            return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** A file of public data that lies beside the checkout. The test is skipped without it. */
    static String publicData(String name) {
        Path file = ROOT.resolve("../shared/data").resolve(name).normalize();
        assumeTrue(Files.exists(file), "The public data has no licence to be shipped, and is not at " + file);
        return file.toString();
    }

    static Path script() {
        String name = File.separatorChar == '\\' ? "pumpbench.cmd" : "pumpbench";
        try (Stream<Path> files = Files.walk(ROOT.resolve("releng/org.pumpbench.product/target/products"))) {
            return files.filter(file -> file.endsWith(name) && Files.isRegularFile(file))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
