package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;
import static org.pumpbench.product.tests.Faults.warnings;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code optimise}, with few designs. What it saves is judged by other commands. */
class OptimiserTest {
    private static final String JOB =
            "optimise j1.pump --npsh-available 8.5 --motor 29 --min-head-rise 20 --designs 400";

    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void size() {
        in = new Faults(folder);
        in.json("size --flow 180 --head 45 --speed 2950 --blades 6 -o j1.pump");
    }

    private String attribute(String file, String name) throws IOException {
        return Pattern.compile(name + "=\"[^\"]*\"")
                .matcher(Files.readString(folder.resolve(file)))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    @Test
    void theOptimumHoldsTheDutyAndMeetsWhatTheStartMisses() {
        assertFalse(in.json("check j1.pump --motor 29 --min-head-rise 20")
                .get("passed")
                .getAsBoolean());
        JsonObject found = in.json(JOB + " -o best.pump");
        assertTrue(number(found, "efficiency_pct") > number(found, "start_efficiency_pct") + 1);
        JsonObject check = in.json("check best.pump --min-efficiency 50");
        assertTrue(check.get("passed").getAsBoolean(), warnings(check));
        assertEquals(5, check.getAsJsonArray("requirements").size(), "The requirements are saved");
        assertEquals(number(found, "efficiency_pct"), number(check, "requirements.4.value"), 1e-6);
        JsonObject predicted = in.json("predict best.pump");
        assertTrue(number(predicted, "head_rise_pct") >= 20
                && predicted.get("stable").getAsBoolean());
        assertFalse(
                warnings(predicted).contains("unlike those")
                        || warnings(predicted).contains("Out of date"),
                warnings(predicted));
        assertWarns(found, "less than the loss model's error");
        for (int index = 1; index < found.getAsJsonArray("designs").size(); index++) {
            for (String key : List.of(".efficiency_pct", ".npshr_m")) {
                assertTrue(number(found, "designs." + index + key) < number(found, "designs." + (index - 1) + key));
            }
        }
        assertTrue(found.getAsJsonArray("designs").size() > 2);
    }

    @Test
    void theSameSeedGivesTheSameAnswerOnAnyNumberOfCores() {
        String quick = "optimise j1.pump --designs 100 ";
        JsonElement one = in.json(quick + "--seed 7 --cores 1").get("designs");
        assertEquals(one, in.json(quick + "--seed 7 --cores 5").get("designs"));
        assertNotEquals(one, in.json(quick + "--seed 8").get("designs"));
    }

    @Test
    void whatIsLockedStays() throws IOException {
        in.json("optimise j1.pump --designs 200 --lock casing,blades,b2,beta2 -o best.pump");
        for (String name : List.of(
                "throatArea",
                "cutwaterDiameter",
                "voluteWidth",
                "coneLength",
                "eyeDiameter",
                "axialLength",
                "bladeCount",
                "outletWidth",
                "outletAngle")) {
            assertEquals(attribute("j1.pump", name), attribute("best.pump", name));
        }
        assertNotEquals(attribute("j1.pump", "hubInletAngle"), attribute("best.pump", "hubInletAngle"));
        assertTrue(in.run("optimise j1.pump --lock hub").err().contains("\"hub\" cannot be locked"));
    }

    /** The liquid alone takes 22 kW, so no motor of 24 kW will do at any efficiency that such a pump has. */
    @Test
    void withNoSolutionItNamesWhatMustGiveAndHowFar() {
        Product.Run run = in.run("optimise j1.pump --designs 200 --motor 24 --npsh-available 9 -o best.pump");
        assertEquals(1, run.exitCode());
        Matcher gives = Pattern.compile("This one must give: Greatest power, from at most 24 kW to ([\\d.]+) kW")
                .matcher(run.err());
        assertTrue(gives.find(), run.err());
        assertEquals(28, Double.parseDouble(gives.group(1)), 1.5);
        assertFalse(Files.exists(folder.resolve("best.pump")));
    }

    @Test
    void aDrilledPumpInOilHoldsItsDutyAsItIs() throws IOException {
        in.json("thrust j1.pump -o j1.pump");
        in.edit(
                "j1.pump",
                "oil.pump",
                "</pump>",
                "<fluid kind='liquid' density='880 kg/m3' viscosity='40 cSt'/></pump>");
        in.json("optimise oil.pump --designs 200 -o best.pump");
        assertEquals(45.45, number(in.json("state best.pump"), "head_m"), 0.46);
    }

    @Test
    void aTestStaysAsItWasMeasuredAndFollowsTheNewGeometry() throws IOException {
        in.edit(
                "j1.pump",
                "tested.pump",
                "(?s)origin=\"estimated\"(.*?)>\\s*<data.*?(<curve )",
                "origin=\"measured\"$1>$2");
        JsonObject found = in.json("optimise tested.pump --designs 100 -o best.pump");
        assertEquals(points("tested.pump"), points("best.pump"));
        assertEquals(
                number(found, "efficiency_pct"),
                number(in.json("check best.pump --min-efficiency 50"), "requirements.1.value"),
                0.01);
    }

    @Test
    void aSewagePumpKeepsItsSphere() {
        in.json("size --flow 150 --head 14 --speed 1450 --sphere 80 -o s.pump");
        JsonObject found = in.json("optimise s.pump --designs 200 --min-head-rise 5 -o best.pump");
        found.getAsJsonArray("designs").forEach(design -> assertTrue(number(design, "b2_mm") >= 82));
        assertTrue(in.json("check best.pump").get("passed").getAsBoolean());
    }

    @Test
    void aReratedPumpKeepsItsCurves() throws IOException {
        in.edit("j1.pump", "tested.pump", "origin=\"estimated\"", "origin=\"measured\"");
        in.json("rerate tested.pump --scale 1.1 -o larger.pump");
        JsonObject found = in.json("optimise larger.pump --designs 100 -o best.pump");
        assertEquals(points("larger.pump"), points("best.pump"));
        assertEquals(
                number(found, "efficiency_pct"),
                number(in.json("check best.pump --min-efficiency 50"), "requirements.1.value"),
                0.01);
    }

    private List<String> points(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(line -> line.contains("<point"))
                .toList();
    }
}
