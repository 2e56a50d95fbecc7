package org.pumpbench.product.tests;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** The optimiser's usual number of designs, in the built product. */
@Isolated
class OptimiserBenchmark {
    @TempDir
    Path folder;

    @Test
    void onOneCoreAndOnTwo() {
        new Faults(folder).json("size --flow 180 --head 45 --speed 2950 --blades 6 -o j1.pump");
        double start = seconds("check j1.pump");
        String job = "optimise j1.pump --npsh-available 8.5 --motor 30 --min-head-rise 15 --cores ";
        double one = seconds(job + 1) - start;
        double two = seconds(job + 2) - start;
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK optimiser, 2,016 designs beyond a start of %.1f s: %.1f s on two cores, which is %.2f times as fast as on one%n",
                start,
                two,
                one / two);
    }

    private double seconds(String command) {
        return Product.fastest(
                2, () -> new Faults(folder).through(Product.script()).json(command));
    }
}
