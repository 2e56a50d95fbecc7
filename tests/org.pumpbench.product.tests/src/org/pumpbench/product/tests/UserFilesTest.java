package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real users' files, where they lie beside the checkout. The expected values are from the list that comes with them. */
class UserFilesTest {
    @TempDir
    Path folder;

    private JsonObject curves(String name, String... more) {
        return Embedded.run(
                        folder,
                        Stream.concat(
                                        Stream.of("curves", Product.publicData("user-files/" + name), "--json"),
                                        Stream.of(more))
                                .toArray(String[]::new))
                .json();
    }

    private static List<JsonObject> of(JsonObject json, String quantity) {
        return json.getAsJsonArray("curves").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(curve -> curve.get("quantity").getAsString().equals(quantity))
                .toList();
    }

    private static double at(JsonObject curve, int point, int coordinate) {
        return curve.getAsJsonArray("points")
                .get(point)
                .getAsJsonArray()
                .get(coordinate)
                .getAsDouble();
    }

    @Test
    void digitizerFiles() {
        JsonObject export = curves("digitizer-export.csv");
        assertEquals(5, of(export, "npshr_m").size());
        assertEquals(28.83, at(of(export, "head_m").get(0), 0, 0), 0.005);
        assertEquals(73.75, at(of(export, "head_m").get(0), 0, 1), 0.005);
        assertEquals(16.393 * 0.7355, at(of(export, "power_kw").get(0), 0, 1), 0.005);
        assertEquals(
                List.of(254, 246, 232, 220, 210, 200),
                of(curves("digitizer-project.json"), "head_m").stream()
                        .map(curve -> curve.get("diameter_mm").getAsInt())
                        .toList());
    }

    @Test
    void workbooks() {
        assertTrue(
                curves("mislabelled-head-unit.xlsx").get("findings").toString().contains("between m and ft"));
        JsonObject corrected = curves("mislabelled-head-unit.xlsx", "--units", "head=m");
        assertEquals(56.09, at(of(corrected, "head_m").get(0), 0, 1));
        assertFalse(corrected.get("findings").toString().contains("disagree"));
        JsonObject mapped = curves(
                "pumpiran-32-125.xlsx",
                "--columns",
                "Diameter: flow m3/h, head m, diameter mm; Power: flow m3/h, power kW, diameter mm; Efficiency: flow m3/h, head m, contour %");
        Stream.of("head_m", "power_kw", "efficiency_pct")
                .forEach(quantity -> assertEquals(6, of(mapped, quantity).size()));
    }

    @Test
    void textFiles() {
        assertEquals(
                6.1e5 / 998.2 / 9.80665,
                at(of(curves("semicolon-bar.csv"), "head_m").get(0), 0, 1),
                1e-6);
        assertEquals(
                2,
                Embedded.run(folder, "curves", Product.publicData("user-files/no-header.csv"))
                        .exitCode());
        assertEquals(
                1,
                of(curves("no-header.csv", "--columns", "flow m3/h, efficiency %"), "efficiency_pct")
                        .size());
        JsonObject network = curves("Anytown.inp");
        assertEquals(3, of(network, "efficiency_pct").size());
        assertEquals(300 * 0.3048, at(of(network, "head_m").get(0), 0, 1), 1e-9);
        JsonObject blower = curves("fan-bench-portuguese.csv");
        assertEquals(4, of(blower, "pressure_pa").size());
        assertEquals(0, of(blower, "power_kw").size());
        assertEquals(13.8, at(of(blower, "efficiency_pct").get(0), 5, 1), 1e-9);
    }
}
