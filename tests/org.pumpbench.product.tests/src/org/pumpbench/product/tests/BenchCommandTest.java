package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are the method's check values, and those that the public records come with. */
class BenchCommandTest {
    private static final String RECORD = """
        Flow (m3/h),Speed (rpm),Inlet pressure (kPa),Outlet pressure (kPa),Torque (Nm)
        0,2982,12.0,607.7,26.4
        30,2974,10.0,597.9,37.9
        60,2966,4.1,562.7,48.7
        80,2961,-2.1,525.3,55.4
        99,2956,-9.6,479.3,61.6
        105,2955,-12.3,462.9,63.5
        120,2952,-19.7,417.3,68.1
        135,2949,-28.1,365.3,72.5
        """;

    @TempDir
    Path folder;

    private JsonObject json(String file, String command) {
        List<String> words = new ArrayList<>(List.of((command + " --json").split(" ")));
        words.add(1, file);
        return Embedded.run(folder, words.toArray(String[]::new)).json();
    }

    private static void check(JsonObject result, int row, double head, double watts, double efficiency) {
        JsonObject point = result.getAsJsonArray("points").get(row - 1).getAsJsonObject();
        assertEquals(head, point.get("head_m").getAsDouble(), 0.002 * head);
        assertEquals(watts, 1000 * point.get("power_kw").getAsDouble(), 0.002 * watts);
        assertEquals(efficiency, point.get("efficiency_pct").getAsDouble(), 0.06);
    }

    @Test
    void fromARecordToATwoPageReport() throws IOException {
        Files.writeString(folder.resolve("r.csv"), RECORD);
        check(
                json(
                        "r.csv",
                        "reduce --inlet-bore 100 --outlet-bore 80 --gauge-height 0.4 --temperature 25 --rated-speed 2900 --diameter 210 -o p.pump"),
                3,
                55.31,
                14_155,
                62.34);
        JsonObject verdict = json(
                "p.pump", "accept --duty-flow 100 --duty-head 45 --duty-efficiency 72 --grade 2B -o p.pump --force");
        assertFalse(verdict.getAsJsonPrimitive("passed").getAsBoolean()
                || verdict.get("findings").toString().contains("Out of date"));
        assertEquals(8.44, verdict.get("head_deviation_pct").getAsDouble(), 0.01);
        assertEquals(203, verdict.get("cut_diameter_mm").getAsDouble(), 3);
        assertEquals(0.21, json("p.pump", "mei --type ESOB").get("mei").getAsDouble());
        json("p.pump", "report -o t.pdf --test");
        try (PDDocument report = Loader.loadPDF(folder.resolve("t.pdf").toFile())) {
            assertEquals(2, report.getNumberOfPages());
            assertTrue(new PDFTextStripper().getText(report).contains("not a certificate"));
        }
    }

    @Test
    void aRecordWithTorque() {
        JsonObject result = json(Product.publicData("bench/torque-900rpm.csv"), "reduce");
        check(result, 1, 2.145, 3.79, 29.2);
        check(result, 6, 1.924, 19.24, 65.0);
        check(result, 16, 1.954, 27.54, 74.7);
    }

    @Test
    void aRecordWithoutUnitsAndWithALostSign() {
        JsonObject result = json(
                Product.publicData("bench/motor-power-chinese.csv"),
                "reduce --units flow=m3/h,pressure=MPa,power=kW --gauge-height 0.23 --motor-efficiency 60");
        check(result, 1, 16.609, 246, 0);
        check(result, 8, 11.903, 420, 43.3);
        check(result, 9, 6.558, 438, 26.25);
        assertTrue(result.get("findings").toString().contains("Reading 9 is out of line"));
    }

    @Test
    void aRecordWithAVaryingSpeedAndNoMotorEfficiency() throws IOException {
        JsonObject data = JsonParser.parseString(
                        Files.readString(Path.of(Product.publicData("bench/varying-speed-portuguese.json"))))
                .getAsJsonObject()
                .getAsJsonObject("data");
        Files.writeString(
                folder.resolve("r.csv"),
                IntStream.range(0, 9)
                        .mapToObj(row -> Stream.of("Q", "P_suc", "P_des", "W", "omega", "U", "I")
                                .map(key -> data.getAsJsonArray(key).get(row).getAsString())
                                .collect(Collectors.joining(",")))
                        .collect(Collectors.joining(
                                "\n", "Q (l/h),P_suc (mmH2O),P_des (kgf/cm2),W (W),omega (rpm),U (V),I (A)\n", "\n")));
        JsonObject result = json("r.csv", "reduce --gauge-height 1.44 --temperature 25 --rated-speed 3400");
        check(result, 1, 14.245, 747.8, 21.45);
        assertEquals("wire-to-water", result.get("efficiency_basis").getAsString());
        assertEquals(1, result.getAsJsonArray("curves").size());
        assertTrue(result.get("findings").toString().contains("readings 2, 3, 5"));
    }
}
