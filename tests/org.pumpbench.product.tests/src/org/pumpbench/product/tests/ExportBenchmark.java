package org.pumpbench.product.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Each kind of export in the built product, beyond a command that only reads the same model. */
@Isolated
class ExportBenchmark {
    @TempDir
    Path folder;

    @Test
    void eachPart() {
        Faults in = new Faults(folder).through(Product.script());
        in.json("size --flow 180 --head 45 --speed 2900 --blades 6 -o p.pump");
        in.json("size --flow 900 --head 60 --speed 1480 --blades 9 --suction double -o large.pump");
        for (String export : List.of(
                "p.pump -o a.step",
                "p.pump -o a.stl",
                "p.pump -o b.step --part core",
                "p.pump -o c.step --part casing",
                "p.pump -o a.pdf",
                "p.pump -o a.dxf",
                "large.pump -o d.step")) {
            // In turns, since the machine's speed drifts.
            double start = Double.POSITIVE_INFINITY;
            double whole = Double.POSITIVE_INFINITY;
            for (int run = 0; run < 7; run++) {
                start = Math.min(start, Product.fastest(1, () -> in.json("curves p.pump")));
                whole = Math.min(whole, Product.fastest(1, () -> in.json("export --force " + export)));
            }
            System.out.printf(
                    Locale.ROOT,
                    "BENCHMARK export %s: %.2f s beyond the start, or %.2f times the start%n",
                    export,
                    whole - start,
                    whole / start);
        }
    }
}
