package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a duty to the drawing office, and on to the other analyses. */
class DesignCommandTest {
    @TempDir
    Path folder;

    private JsonObject json(String command) {
        return Embedded.run(folder, (command + " --json").split(" ")).json();
    }

    @Test
    void aSizedPumpIsExportedTrimmedAndBalanced() throws IOException {
        JsonObject size = json("size --flow 100 --head 32 --speed 2900 --blades 6 --rules textbook -o p.pump");
        assertEquals(172.24, size.get("d2_mm").getAsDouble(), 0.01);
        assertEquals(3230, size.getAsJsonObject("volute").get("throat_area_mm2").getAsDouble(), 1);
        assertEquals("step", json("export p.pump -o p.step").get("format").getAsString());
        assertEquals(1, Files.readString(folder.resolve("p.step")).split("MANIFOLD_SOLID_BREP").length - 1);
        assertEquals(
                "volute-dxf",
                json("export p.pump -o v.dxf --part volute").get("format").getAsString());
        assertTrue(Files.readString(folder.resolve("v.dxf")).contains("%%c193.3"));
        assertEquals(
                2,
                Embedded.run(folder, "export p.pump -o v.xlsx --part volute".split(" "))
                        .exitCode());
        // 150.5° of wrap less a pitch of 60°, and less what the cut takes: ln(172.24/170)/tan 22.66° = 1.8°.
        assertEquals(88.7, json("trim p.pump --to 170").get("blade_overlap_deg").getAsDouble(), 0.3);
        double before = json("mass p.pump").get("mass_kg").getAsDouble();
        assertTrue(json("thrust p.pump -o p.pump --force")
                        .getAsJsonObject("proposal")
                        .get("holes")
                        .getAsInt()
                >= 4);
        json("export p.pump -o blade.csv --format blade-csv");
        assertEquals(1 + 5 * 33, Files.readAllLines(folder.resolve("blade.csv")).size());
        assertTrue(
                json("mass p.pump").get("mass_kg").getAsDouble() > before,
                "the back seal ring weighs more than the holes take");

        Files.writeString(
                folder.resolve("p.pump"),
                Files.readString(folder.resolve("p.pump"))
                        .replaceFirst("cutwaterDiameter=\"[^\"]*", "cutwaterDiameter=\"150 mm"));
        Product.Run refused = Embedded.run(folder, "export p.pump -o bad.stl --part volute".split(" "));
        assertTrue(refused.err().contains("Cutwater diameter of 150 mm must be at least"), refused.err());
        assertFalse(Files.exists(folder.resolve("bad.stl")));
    }
}
