package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code check}. The values are held against the curves that the files give, or against other commands. */
class RequirementsTest {
    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void size() throws IOException {
        in = Faults.in(folder, "results");
        in.json("size --flow 180 --head 45 --speed 2950 --blades 6 -o j1.pump");
    }

    private static JsonObject row(JsonObject check, String name) {
        return check.getAsJsonArray("requirements").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(row -> row.get("name").getAsString().startsWith(name))
                .findFirst()
                .orElseThrow();
    }

    private void catalogue(String name, String heads) throws IOException {
        String[] head = heads.split(" ");
        Files.writeString(
                folder.resolve(name + ".csv"),
                "Flow (m3/h),Head (m),Power (kW),NPSHr (m)\n0,%s,5,1\n25,%s,7,1.5\n50,%s,9,2\n75,%s,11,3\n100,%s,13,4\n"
                        .formatted((Object[]) head));
        in.json("import " + name + ".csv --speed 2900 --diameter 200 -o " + name + ".pump");
        in.edit(name + ".pump", name + ".pump", "</pump>", "<duty name='Duty' flow='75 m3/h' head='41 m'/></pump>");
    }

    @Test
    void eachRowHasItsLimitItsValueAndItsVerdict() throws IOException {
        catalogue("falling", "50 49 46 41 34");
        JsonObject check = in.json(
                "check falling.pump --motor 12 --npsh-available 5 --min-head-rise 15 --min-efficiency 60 --max-diameter 200");
        assertFalse(check.get("passed").getAsBoolean());
        assertEquals(13, number(row(check, "Greatest power"), "value"), 0.01);
        assertEquals(12, number(row(check, "Greatest power"), "limit"));
        assertFalse(row(check, "Greatest power").get("met").getAsBoolean());
        assertEquals(3, number(row(check, "NPSH"), "value"), 0.1);
        assertEquals(100 * 9 / 41.0, number(row(check, "Head rise"), "value"), 0.01);
        assertEquals(998.2 * 9.80665 * 75 / 3600 * 41 / 110, number(row(check, "Efficiency"), "value"), 0.05);
        assertEquals(1, number(check, "missed"));
        assertWarns(check, "The power still rises where the curve ends");
    }

    @Test
    void aCurveWithAHumpFailsWhateverItsRise() throws IOException {
        catalogue("humped", "48 50.5 48 41 30");
        JsonObject rise = row(in.json("check humped.pump --min-head-rise 10"), "Head rise");
        assertTrue(number(rise, "value") > 10);
        assertFalse(rise.get("met").getAsBoolean());
    }

    @Test
    void aReportNamesAMissedRequirementThatNoCaseChecks() throws IOException {
        catalogue("strong", "50 49 46 41 30");
        in.edit("strong.pump", "strong.pump", "</pump>", "<requirements motor='11 kW'/></pump>");
        in.json("report strong.pump -o strong.html");
        String html = Files.readString(folder.resolve("strong.html"));
        assertTrue(html.contains("Requirements: Not met: Greatest power is 13 kW"), html);

        in.edit(
                "strong.pump",
                "asked.pump",
                "</pump>",
                "<case name='Larger motor' analysis='org.pumpbench.check'><input key='motor' value='15 kW'/></case></pump>");
        in.json("report asked.pump -o asked.html");
        String asked = Files.readString(folder.resolve("asked.html"));
        assertTrue(asked.contains("Requirements: Not met: Greatest power is 13 kW"), asked);
    }

    @Test
    void aLimitWithinTheBandIsUncertain() {
        assertTrue(row(in.json("check j1.pump --motor 31"), "Greatest power")
                .get("uncertain")
                .getAsBoolean());
        assertFalse(row(in.json("check j1.pump --motor 37"), "Greatest power")
                .get("uncertain")
                .getAsBoolean());
        in.json("size --flow 150 --head 14 --speed 1450 -o two.pump");
        assertTrue(
                row(in.json("check two.pump --motor 90"), "Greatest power")
                        .get("uncertain")
                        .getAsBoolean(),
                "Two blades have no band");
    }

    @Test
    void theyAreSavedWithThePumpAndFlagsGoOverThem() {
        in.json("check j1.pump --motor 22 --npsh-available 8.5 --npsh-margin 1 -o j1.pump");
        assertFalse(in.json("check j1.pump").get("passed").getAsBoolean());
        JsonObject check = in.json("check j1.pump --motor 37");
        assertTrue(check.get("passed").getAsBoolean());
        assertEquals(7.5, number(row(check, "NPSH"), "limit"), 1e-9);
    }

    /** Trimmed, drilled and in oil. */
    @Test
    void theValuesAreThoseOfTheOtherViews() throws IOException {
        in.json("thrust j1.pump -o j1.pump");
        in.edit("j1.pump", "water.pump", "<pump ", "<pump trimmedTo=\"190 mm\" ");
        in.edit(
                "water.pump",
                "oil.pump",
                "</pump>",
                "<fluid kind='liquid' density='880 kg/m3' viscosity='80 cSt'/></pump>");
        for (String file : List.of("j1.pump", "oil.pump")) {
            JsonObject check = in.json("check " + file
                    + " --bearing-life 16000 --max-deflection 0.05 --min-mei 0.4 --max-diameter 200 --min-wall 5");
            JsonObject shaft = in.json("shaft " + file);
            assertEquals(number(shaft, "l10_h"), number(row(check, "Bearing life"), "value"), 1);
            assertEquals(number(shaft, "deflection_mm"), number(row(check, "Deflection"), "value"), 1e-9);
            assertEquals(
                    number(in.json("mei " + file + " --type ESOB"), "mei"), number(row(check, "EU index"), "value"));
            assertEquals(
                    number(in.json("state " + file), "diameter_mm"), number(row(check, "Impeller"), "value"), 1e-9);
            assertEquals(4, number(row(check, "Thinnest wall"), "value"));
        }
    }

    @Test
    void theSuctionSpecificSpeedIsOfTheBestPoint() {
        JsonObject sized = in.json("size --flow 180 --head 45 --speed 2950 --blades 6");
        assertEquals(
                2950 * Math.sqrt(0.05) / Math.pow(number(sized, "npshr_m"), 0.75),
                number(row(in.json("check j1.pump --max-nss 213"), "Suction speed"), "value"),
                2);
    }

    @Test
    void anyNumberOfAnyAnalysisCanBeRequired() throws IOException {
        in.edit(
                "j1.pump",
                "own.pump",
                "</pump>",
                "<requirements><limit label='At part load' least='-1 kN' most='1 kN' analysis='org.pumpbench.thrust' result='stepanoff_n'><setting key='at-flow' value='90 m3/h'/></limit>"
                        + "<limit label='Absent' most='1' analysis='com.acme.gone' result='x'/><limit label='Itself' most='1' analysis='org.pumpbench.check' result='missed'/></requirements></pump>");
        JsonObject check = in.json("check own.pump");
        assertEquals(
                number(in.json("thrust j1.pump --at-flow 90"), "stepanoff_n"),
                number(row(check, "At part load"), "value"),
                1e-6);
        assertEquals(1000, number(row(check, "At part load"), "limit"));
        assertEquals(3, number(check, "missed"));
        assertWarns(check, "com.acme.gone is not installed");
    }

    @Test
    void whatCannotBeJudgedIsNotMet() throws IOException {
        catalogue("bare", "50 49 46 41 34");
        JsonObject check = in.json("check bare.pump --sphere 20");
        assertTrue(row(check, "Free passage").get("value").isJsonNull());
        assertFalse(check.get("passed").getAsBoolean());
    }
}
