package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic pumps of H = (50 − 0.002 Q²) r³ at Q ∝ r: far from what the law expects of an unknown series. */
class SistersTest {
    @TempDir
    Path folder;

    private static String pump(String name, double... ratios) {
        return DoubleStream.of(ratios)
                .boxed()
                .flatMap(r -> IntStream.of(0, 30, 60, 90, 120)
                        .mapToObj(flow -> name + "," + 200 * r + "," + flow * r + ","
                                + (50 - 0.002 * flow * flow) * r * r * r + "\n"))
                .collect(Collectors.joining());
    }

    private JsonObject run(String line) {
        return Embedded.run(folder, (line + " --json").split(" ")).json();
    }

    @Test
    void sistersAreLearnedFromAndSavedButThePumpItselfIsNone() throws IOException {
        String header = "Pump,Diameter (mm),Flow (m3/h),Head (m)\n";
        Files.writeString(folder.resolve("p.csv"), header + pump("P", 1));
        Files.writeString(
                folder.resolve("range.csv"),
                header
                        + pump("P", 1, 0.8)
                        + IntStream.range(0, 12)
                                .mapToObj(i -> pump("S" + i, 1, 0.9, 0.8))
                                .collect(Collectors.joining()));
        JsonObject learned = run("trim p.csv --duty-flow 48 --duty-head 21.914 --sisters range.csv -o x.pump");
        assertEquals(160, learned.get("diameter_mm").getAsDouble(), 0.7);
        assertEquals(
                "3 series, 12 sister pumps, one curve of its own",
                learned.get("learned_from").getAsString());
        assertTrue(Faults.warnings(run("trim p.csv --to 180 --sisters p.csv")).contains("--sisters is not used"));
        assertEquals(
                learned.get("diameter_mm"), run("trim x.pump --case Trimming").get("diameter_mm"));
        assertEquals(
                learned.get("diameter_mm"),
                run("trim x.pump --pump P --case Trimming").get("diameter_mm"));
    }
}
