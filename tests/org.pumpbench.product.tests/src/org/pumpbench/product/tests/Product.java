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
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The built product, run through its start script with no display. */
final class Product {
    private static final Map<String, String> DISPLAY = new HashMap<>();
    static final Path ROOT = Path.of(System.getProperty("pumpbench.root"));

    private Product() {}

    /** What a command did. */
    record Run(int exitCode, String out, String err) {
        JsonObject json() {
            assertEquals(0, exitCode, err);
            assertEquals("", err.replaceAll("pumpbench: working, .*\\R", ""));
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
            Process process = builder.start();
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
            }
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** A copy of a folder. */
    static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            // Classes that a command has cached hold only where they were made.
            for (Path file : files.filter(each -> !each.getFileName().toString().contains(".jsa"))
                    .toList()) {
                Path target = to.resolve(from.relativize(file).toString());
                if (Files.isDirectory(file)) {
                    Files.createDirectories(target);
                } else {
                    Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
                    target.toFile().setWritable(true);
                }
            }
        }
        return to;
    }

    /** The start script of a copy of the product, which a test may install into. */
    static Path installedIn(Path folder) throws IOException {
        return copy(script().getParent(), folder.resolve("Pump Bench")).resolve(script().getFileName());
    }

    /** For a run with a window. On Linux that is a display of this process alone, so that the workbench tests can run meanwhile. */
    static synchronized Map<String, String> display() {
        if (DISPLAY.isEmpty() && "Linux".equals(System.getProperty("os.name"))) {
            try {
                Process server = new ProcessBuilder(
                                "Xvfb",
                                "-displayfd",
                                "1",
                                "-noreset",
                                "-nolisten",
                                "tcp",
                                "-screen",
                                "0",
                                "1920x1080x24")
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
                DISPLAY.put("DISPLAY", ":" + server.inputReader().readLine());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return DISPLAY;
    }

    /** A file of public data that lies beside the checkout. The test is skipped without it. */
    static String publicData(String name) {
        Path file = ROOT.resolve("../shared/data").resolve(name).normalize();
        assumeTrue(Files.exists(file), "The public data has no licence to be shipped, and is not at " + file);
        return file.toString();
    }

    static Path script() {
        String name = File.separatorChar == '\\' ? "pumpbench.cmd" : "pumpbench";
        try (Stream<Path> files = Files.walk(ROOT.resolve(
                System.getProperty("pumpbench.product", "releng/org.pumpbench.product/target/products")))) {
            return files.filter(file -> file.endsWith(name) && Files.isRegularFile(file))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
