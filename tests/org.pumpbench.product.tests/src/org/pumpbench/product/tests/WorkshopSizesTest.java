package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the workshop is told to cut and drill. */
class WorkshopSizesTest {
    @TempDir
    Path folder;

    private JsonObject json(String arguments) {
        return Embedded.run(folder, (arguments + " --json").split(" ")).json();
    }

    @BeforeEach
    void write() throws IOException {
        Files.writeString(
                folder.resolve("p.csv"), "Diameter (mm),Flow (m3/h),Head (m)\n200,0,50\n200,60,42.8\n200,120,21.2\n");
    }

    /** By the affinity laws, 50 r² − 0.002 · 60² is 33.3 m at 180 mm. A millimetre of head more needs 0.002 mm more. */
    @Test
    void aHairAboveAWholeMillimetreIsNotRoundedUp() {
        assertEquals(
                180,
                json("trim p.csv --law affinity --duty-flow 60 --duty-head 33.301")
                        .get("machining_diameter_mm")
                        .getAsDouble(),
                1e-9);
        assertEquals(
                181,
                json("trim p.csv --law affinity --duty-flow 60 --duty-head 33.35")
                        .get("machining_diameter_mm")
                        .getAsDouble(),
                1e-9);
    }

    @Test
    void inchStockGivesDrillsInSixtyFourths() {
        json("size --flow 180 --head 20 --speed 1450 -o s.pump");
        double sixtyFourths = json("thrust s.pump --stock inch")
                        .getAsJsonObject("proposal")
                        .get("hole_diameter_mm")
                        .getAsDouble()
                / 25.4
                * 64;
        assertTrue(sixtyFourths >= 5);
        assertEquals(Math.rint(sixtyFourths), sixtyFourths, 1e-6);
    }
}
