package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pump of seven stages with diffusers, from its duty to a balanced rotor. Expected values are closed forms, worked out here. */
class MultistageTest {
    private static final String DUTY = "size --flow 60 --head 300 --speed 2950 --stages 7 --casing diffuser";

    @TempDir
    Path folder;

    private Faults in = new Faults(Path.of(""));
    private JsonObject sized = new JsonObject();

    @BeforeEach
    void size() {
        in = new Faults(folder);
        sized = in.json(DUTY + " -o m.pump");
    }

    private double head(String file, double flow) {
        return number(in.json("state " + file + " --flow " + flow), "head_m");
    }

    private static List<JsonElement> rows(JsonObject result, String table) {
        return result.getAsJsonArray(table).asList();
    }

    @Test
    void itMeetsItsDutyAndItsFirstStageSetsTheNpsh() throws IOException {
        assertEquals(301.5, head("m.pump", 60), 1.5);
        assertFalse(sized.has("volute"));
        assertTrue(number(sized, "diffuser.inlet_mm") >= 1.015 * number(sized, "d2_mm")
                && number(sized, "first_eye_mm") > number(sized, "d0_mm"));
        in.edit("m.pump", "even.pump", " firstEyeDiameter=\"[^\"]*\"", "");
        assertTrue(number(in.json("state even.pump"), "npshr_m") > number(in.json("state m.pump"), "npshr_m"));
        assertEquals(head("m.pump", 60), head("even.pump", 60), 0.01);
        in.edit("m.pump", "rough.pump", "<diffuser ", "<diffuser crossoverLoss='150 %' ");
        // Half a velocity head c4²/2g more in each stage.
        assertEquals(
                300 * number(sized, "diffuser.outlet_energy_pct") / 100 / 2,
                head("m.pump", 60) - head("rough.pump", 60),
                1);
    }

    @Test
    void theDrumKeepsTheThrustOnOneSideAndCostsItsLeakage() {
        JsonObject drum = in.json("thrust m.pump --balance drum --at-flow 60 -o d.pump");
        List<JsonElement> ways = rows(drum, "ways");
        assertEquals(6, ways.size());
        assertTrue(number(ways.get(4), "least_thrust_n") > 0 && number(ways.get(5), "least_thrust_n") > 0);
        assertTrue(number(ways.get(4), "most_thrust_n") < 0.3 * number(drum, "stepanoff_n"));
        assertWarns(in.json("thrust m.pump --balance drum --drum " + (number(drum, "drum_mm") + 4)), "may turn round");

        JsonObject stages = in.json("stages d.pump");
        double ring = Math.PI
                / 4
                * (Math.pow(number(drum, "drum_mm"), 2) - Math.pow(number(sized, "rotor.sleeve_mm"), 2))
                / 1e6;
        // Behind the last impeller, about half a stage's pressure is still missing.
        assertEquals(
                1,
                -number(stages, "drum_thrust_n")
                        / (1000 * number(stages, "discharge_pressure_kpa") * (1 - 0.5 / 7) * ring),
                0.02);
        assertEquals(
                number(drum, "residual_thrust_n"),
                rows(stages, "stages").stream()
                                .mapToDouble(row -> number(row, "thrust_n"))
                                .sum()
                        + number(stages, "drum_thrust_n"),
                5);
        assertEquals(head("m.pump", 60 + number(drum, "balance_leakage_m3h")), head("d.pump", 60), 0.3);
        assertEquals(1, number(in.json("shaft d.pump"), "l10_h") / number(drum, "l10_h"), 0.03);
        assertWarns(drum, "allow for a leakage of");
        in.json(DUTY + " --leakage 8 -o more.pump");
        in.json("thrust more.pump --balance drum -o more.pump");
        assertTrue(head("more.pump", 60) >= 300);
    }

    @Test
    void opposedImpellersLeaveOneStageAndReplaceTheDrum() throws IOException {
        in.json("thrust m.pump --balance drum -o d.pump");
        JsonObject opposed = in.json("thrust d.pump --balance opposed -o o.pump");
        assertEquals(1, 7 * number(opposed, "residual_thrust_n") / number(opposed, "stepanoff_n"), 0.1);
        assertFalse(Files.readString(folder.resolve("o.pump")).contains("drumDiameter"));
        assertEquals(
                3,
                rows(in.json("stages o.pump"), "stages").stream()
                        .filter(row -> number(row, "thrust_n") < 0)
                        .count());
        assertTrue(head("o.pump", 60) > head("d.pump", 60));
        // A cut in the opposed group leaves more of the other group's thrust.
        JsonObject cut = in.json("stages o.pump --stage-diameters 180,170 -o cut.pump");
        assertEquals(
                rows(cut, "stages").stream()
                        .mapToDouble(row -> number(row, "thrust_n"))
                        .sum(),
                number(cut, "thrust_n"),
                1e-3);
        assertTrue(number(cut, "thrust_n") > number(in.json("stages o.pump"), "thrust_n") + 300);
        assertEquals(
                number(cut, "thrust_n"),
                number(in.json("thrust cut.pump --balance opposed --at-flow 60"), "balanced_thrust_n"),
                1);
        assertWarns(cut, "The duty is missed");
        in.json("thrust o.pump --balance holes -o h.pump");
        assertFalse(Files.readString(folder.resolve("h.pump")).contains("opposedCount"));
        in.json("size --flow 100 --head 32 --speed 2900 --blades 6 -o one.pump");
        assertTrue(in.run("thrust one.pump --balance drum").err().contains("several stages"));
    }

    @Test
    void stagesAreTrimmedOneByOneAndTheirHeadsAdd() throws IOException {
        for (int diameter : new int[] {170, 180}) {
            in.edit("m.pump", diameter + ".pump", "<pump ", "<pump trimmedTo='" + diameter + " mm' ");
        }
        JsonObject cut = in.json("stages m.pump --stage-diameters 180,170,170 -o c.pump");
        double sum = (4 * head("m.pump", 50) + head("180.pump", 50) + 2 * head("170.pump", 50)) / 7;
        assertEquals(sum, head("c.pump", 50), 0.01);
        assertEquals(head("170.pump", 60) / 7, number(rows(cut, "stages").get(6), "head_m"), 0.01);
        assertEquals(
                50,
                number(
                        in.json("energy c.pump --static-head 100 --system-flow 50 --system-head " + sum),
                        "operating_point.flow_m3h"),
                0.01);
        in.json("report c.pump --data-sheet -o c.html");
        assertTrue(Files.readString(folder.resolve("c.html")).contains("3 stages trimmed to between 170 and 180 mm"));
        in.edit("c.pump", "bad.pump", "stage=\"7\"", "stage=\"9\"");
        assertWarns(in.json("state bad.pump"), "a number from 1 to 7");
    }

    /** With a drum and a trimmed stage, the pump re-rated to another speed is still the pump at that speed. */
    @Test
    void itGoesThroughTheOtherAnalyses() throws IOException {
        in.json("thrust m.pump --balance drum -o d.pump");
        in.json("stages d.pump --stage-diameters 175 -o d.pump");
        in.json("rerate d.pump --to-speed 3540 --no-step-up -o fast.pump");
        assertEquals(1.44 * head("d.pump", 50), head("fast.pump", 60), 1);
        JsonObject oil = in.json("rerate d.pump --viscosity 100 --density 880 --viscous-method multistage -o oil.pump");
        assertTrue(number(oil, "head_m") < head("d.pump", number(oil, "flow_m3h")));
        assertTrue(number(in.json("thrust oil.pump --balance drum"), "balance_leakage_m3h")
                < number(in.json("thrust d.pump --balance drum"), "balance_leakage_m3h") / 2);
        JsonObject best = in.json("optimise m.pump --designs 200 -o best.pump");
        assertTrue(number(best, "efficiency_pct") >= number(best, "start_efficiency_pct"));
        assertFalse(Files.readString(folder.resolve("best.pump")).contains("cutwaterDiameter"));
        assertEquals(7, rows(in.json("shaft d.pump"), "rings").size());
        in.json("report d.pump -o d.pdf");
    }

    @Test
    void noVoluteTakesTheDiffusersPlace() throws IOException {
        assertTrue(in.run("cfd m.pump --dir " + folder.resolve("case"))
                .err()
                .contains("with a diffuser is not simulated"));
        assertTrue(in.run("export m.pump --part volute -o v.step").err().contains("has a diffuser, and so no volute"));
        assertTrue(in.run("size --kind sewage --flow 150 --head 14 --speed 1450 --casing diffuser")
                .err()
                .contains("solids would stick"));
        assertWarns(in.json(DUTY + " --blades 6 --vanes 12"), "strong pulsation");
        assertWarns(in.json(DUTY + " --cutwater 220"), "the pump has a diffuser");
        double throat = number(sized, "diffuser.vanes")
                * number(sized, "diffuser.width_mm")
                * number(sized, "diffuser.throat_mm");
        assertTrue(number(in.json("predict m.pump --flow 75 --throat-area " + 0.8 * throat), "head_m")
                < head("m.pump", 75) - 5);
        in.edit("m.pump", "both.pump", "<casing ", "<casing cutwaterDiameter='210 mm' ");
        assertWarns(in.json("state both.pump"), "the dimensions of its volute are not used");
        List.of("impeller", "first-impeller", "diffuser")
                .forEach(part -> in.json("export m.pump --part " + part + " -o " + part + ".step"));
    }

    @Test
    void everySizedDiffuserPumpMeetsItsDutyAndCanBeMade() {
        Random random = new Random(28);
        for (int run = 0; run < Integer.getInteger("duties", 16); run++) {
            double flow = Math.round(15 * Math.pow(40, random.nextDouble()));
            int speed = flow > 150 && random.nextBoolean() ? 1480 : 2950;
            int stages = 1 + random.nextInt(10);
            double head = Math.round(stages
                    * Math.pow(speed * Math.sqrt(flow / 3600) / (14 * Math.pow(3.5, random.nextDouble())), 4.0 / 3));
            String duty = "size --casing diffuser --force -o r.pump --flow " + flow + " --head " + head + " --speed "
                    + speed + " --stages " + stages + " --blades " + (5 + run % 3);
            JsonObject made = in.json(duty);
            assertEquals(1.01, number(made, "head_m") / head, 0.0101, duty);
            assertFalse(
                    made.toString().contains("\"severity\":\"error\"")
                            || warnings(made).contains("pulsation"),
                    duty + warnings(made));
            assertTrue(in.json("check r.pump").get("passed").getAsBoolean(), duty);
            if (stages > 1) {
                assertTrue(number(in.json("thrust r.pump --balance drum"), "residual_thrust_n") > 0, duty);
            }
        }
    }

    @Test
    void aWornDrumDoesNotWearTheBushesThatItIsComparedWith() throws IOException {
        in.json("thrust m.pump --balance drum -o d.pump");
        in.edit("d.pump", "worn.pump", "<stack ", "<stack wornClearance='0.6 mm' ");
        assertEquals(
                1,
                number(in.json("thrust worn.pump --balance drum --at-flow 60"), "ways.3.leakage_m3h")
                        / number(in.json("thrust d.pump --balance drum --at-flow 60"), "ways.3.leakage_m3h"),
                0.01);
        assertTrue(in.json("optimise d.pump --designs 100").toString().contains("Balance the new design again"));
    }

    @Test
    void everyAnalysisReplacesASpanThatHasNoRoom() throws IOException {
        in.edit("m.pump", "short.pump", "([sS]pan)=\"[^\"]*\"", "$1=\"100 mm\"");
        JsonObject shaft = in.json("shaft short.pump");
        assertWarns(shaft, "has no room");
        assertEquals(
                1,
                number(in.json("check short.pump --max-deflection 0.05"), "requirements.1.value")
                        / number(in.json("check m.pump --max-deflection 0.05"), "requirements.1.value"),
                1e-6);
    }

    @Test
    void formulasThatAreFarApartGiveNoBand() {
        assertFalse(warnings(in.json("thrust m.pump --balance opposed")).contains("band does not hold"));
        assertWarns(in.json("thrust m.pump --balance opposed --k 0.75"), "band does not hold");
    }
}
