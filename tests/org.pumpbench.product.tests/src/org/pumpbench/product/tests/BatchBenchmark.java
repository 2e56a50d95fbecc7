package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Sixty commands in one batch against one command, in the built product. */
@Isolated
class BatchBenchmark {
    @TempDir
    Path folder;

    @Test
    void sixtyCommands() throws IOException {
        Faults in = new Faults(folder).through(Product.script());
        in.json("size --flow 100 --head 32 --speed 2900 --blades 6 -o p.pump");
        Files.write(
                folder.resolve("list.txt"),
                IntStream.range(0, 20)
                        .mapToObj(step -> List.of(
                                "[\"set\", \"p.pump\", \"impeller.blades.outletAngle=" + (20 + step / 2.0)
                                        + "\", \"-o\", \"q.pump\", \"--force\"]",
                                "[\"predict\", \"q.pump\", \"--flow\", 100]",
                                "[\"trim\", \"p.pump\", \"--to\", " + (150 + step / 2.0) + "]"))
                        .flatMap(List::stream)
                        .toList());
        double one = Product.fastest(5, () -> in.json("trim p.pump --to 155"));
        double sixty = Product.fastest(
                5,
                () -> assertEquals(
                        60,
                        in.run("batch list.txt")
                                .out()
                                .lines()
                                .filter(line -> line.startsWith("{\"exit\":0"))
                                .count()));
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK sixty commands in a batch: %.1f s, which is %.2f times one%n",
                sixty,
                sixty / one);
    }
}
