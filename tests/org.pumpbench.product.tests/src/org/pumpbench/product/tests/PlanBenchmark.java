package org.pumpbench.product.tests;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** A range for 30 to 300 m³/h and 20 to 60 m, in the built product. */
@Isolated
class PlanBenchmark {
    @TempDir
    Path folder;

    @Test
    void aWholeRange() {
        Faults in = new Faults(folder).through(Product.script());
        double one = Product.fastest(3, () -> in.json("size --flow 100 --head 32 --speed 2900 --blades 6"));
        double all = Product.fastest(3, () -> in.json("plan --flows 30:300 --heads 20:60 --speeds 2900"));
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK plan, with its start: %.1f s, which is %.1f times one sizing%n",
                all,
                all / one);
    }
}
