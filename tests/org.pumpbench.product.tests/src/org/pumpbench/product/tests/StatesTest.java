package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.SYSTEM;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;
import static org.pumpbench.product.tests.Faults.warnings;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the model knows of a pump reaches every result: its fluid, its speeds, its trim, its holes and its wear. */
class StatesTest {
    private static final String FLOW = "operating_point.flow_m3h";

    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void copyTheInputs() throws IOException {
        in = Faults.in(folder, "results");
    }

    /** (101.325 − 70.18 kPa)/(965.3 kg/m³ g) + 1 m. */
    @Test
    void reliefHolesAreAStateOfOnePumpWhichKeepsItsHotWater() {
        JsonObject thrust = in.json("thrust hot-water.pump --target 200 -o h.pump");
        JsonObject named = in.json("energy h.pump --pump 'P, with holes' --suction-head 1" + SYSTEM);
        JsonObject own = in.json("energy h.pump --suction-head 1" + SYSTEM);
        for (JsonObject result : List.of(named, own)) {
            assertEquals(4.29, number(result, "npsh_available_m"), 0.005);
            assertWarns(result, "is not 0.5 m above the required");
        }
        assertEquals(number(named, FLOW), number(own, FLOW), 0.05);
        // At 60 m³/h the head is the typed 48 m, less the loss.
        double loss = number(thrust, "price.0.head_loss_pct") / 100;
        JsonObject at60 = in.json("energy h.pump --static-head " + 48 * (1 - loss) + " --system-flow 1 --system-head "
                + (48 * (1 - loss) + 1e-9));
        assertEquals(60, number(at60, FLOW), 0.05);
        assertEquals(1, number(in.json("import h.pump -o copy.pump"), "machines"));
    }

    @Test
    void holesThatTheCurvesMayOrMayNotHaveAreSaid() throws IOException {
        in.json("thrust water.pump -o h.pump");
        in.edit("h.pump", "unknown.pump", " reliefHoles=\"without\"", "");
        in.edit("h.pump", "with.pump", "\"without\"", "\"with\"");
        assertWarns(in.json("energy unknown.pump" + SYSTEM), "losses are not counted");
        JsonObject with = in.json("energy with.pump" + SYSTEM);
        assertEquals(90, number(with, FLOW), 1e-6);
        assertEquals("", warnings(with));
    }

    @Test
    void wearReachesTheEnergyAndTheReport() throws IOException {
        in.json("thrust water.pump -o new.pump");
        in.json("thrust water.pump --worn-clearance 0.6 -o worn.pump");
        double worn = number(in.json("energy worn.pump" + SYSTEM), FLOW);
        assertTrue(worn < number(in.json("energy new.pump" + SYSTEM), FLOW) - 1);
        assertEquals(number(in.json("energy worn.pump --pump 'P, worn'" + SYSTEM), FLOW), worn, 0.3);
        in.json("report worn.pump -o worn.html");
        assertTrue(Files.readString(folder.resolve("worn.html"))
                .contains("As it is: Catalogue curves at 200 mm, with relief holes, worn"));
    }

    /**
     * By hand, at the best point of 90 m³/h and 42 m: 0.84 · 42 − 8.07 = 27.21 m stand across the ring, so 23.10 m/s;
     * μ A is 0.6901 · 105.6 mm² when new and 0.7670 · 211.1 mm² when worn. That is 7.41 m³/h, or 8.2 %.
     */
    @Test
    void aWornFrontSealLeaks() throws IOException {
        in.edit("water.pump", "worn.pump", "112 mm\"", "$0 clearance=\"0.3 mm\" wornClearance=\"0.6 mm\"");
        assertEquals(
                90 - 7.41,
                number(in.json("energy worn.pump --static-head 42 --system-flow 1 --system-head 42.000000001"), FLOW),
                0.05);
    }

    /** B = 7.42 gives CQ 0.898 and Cη 0.646 by ANSI/HI 9.6.7. */
    @Test
    void anOilIsCorrectedForWhateverTheCurvesWereTakenWith() throws IOException {
        String oil = " --density 900 --viscosity 200cSt" + SYSTEM;
        for (String pump : List.of("water.pump", "glycol.pump")) {
            JsonObject result = in.json("energy " + pump + oil);
            assertEquals(80.9, number(result, FLOW), 0.1);
            assertEquals(49.7, number(result, "operating_point.efficiency_pct"), 0.1);
        }
        // Curves that were saved for the oil give the water's again.
        in.edit(
                "water.pump",
                "oil.pump",
                "formatVersion=\"1\"([^>]*>\\s*<pump[^>]*>)",
                "formatVersion=\"2\"$1<fluid kind=\"liquid\" density=\"900 kg/m3\" viscosity=\"200 cSt\"/>");
        in.edit("oil.pump", "oil.pump", "(?s)<impeller.*</impeller>", "");
        in.json("trim oil.pump --to 200 -o saved.pump");
        in.edit("saved.pump", "saved.pump", "(?s)<curves.*?</curves>", "");
        JsonObject water = in.json("energy saved.pump --density 998.2 --viscosity 1" + SYSTEM);
        assertEquals(90, number(water, FLOW), 0.2);
        assertEquals(77, number(water, "operating_point.efficiency_pct"), 0.2);
    }

    @Test
    void curvesKeepTheirEfficiencyWhenThePumpGetsAnotherLiquid() throws IOException {
        in.json("trim water.pump --to 180 -o t.pump");
        in.edit("t.pump", "dense.pump", "<pump [^>]*>", "$0<fluid kind=\"liquid\" density=\"1400 kg/m3\"/>");
        JsonObject dense = in.json("curves dense.pump");
        assertEquals(in.json("curves t.pump").get("best_efficiency"), dense.get("best_efficiency"));
        assertEquals("", warnings(dense));
        for (List<String> use : List.of(
                List.of("energy %s" + SYSTEM, "operating_point.power_kw"),
                List.of("trim %s --duty-flow 70 --duty-head 38", "power_kw"))) {
            assertEquals(
                    1400 / 998.2,
                    number(in.json(use.get(0).formatted("dense.pump")), use.get(1))
                            / number(in.json(use.get(0).formatted("t.pump")), use.get(1)),
                    1e-6);
        }
    }

    /** 85,000 Pa/(287.058 · 353.15 K). */
    @Test
    void oneInputOfTheAirLeavesTheOthers() {
        assertEquals(0.8385, number(in.json("energy warm-fan.pump --humidity 0"), "density_kg_m3"), 1e-4);
        assertEquals(
                85_000 / 287.058 / 293.15,
                number(in.json("energy warm-fan.pump --temperature 20"), "density_kg_m3"),
                1e-9);
    }

    /** A pump scaled by 1.25 at 1.25³ of the flows and 1.25² of the heads is cut to 1.25 of the diameter. */
    @Test
    void aScaledPumpIsTrimmedAtItsOwnSize() {
        String key = "methods.trim.diameter_mm";
        double scaled = number(
                in.json("energy water.pump --size 250 --static-head 30 --system-flow 170 --system-head 62 --flow 150"),
                key);
        assertEquals(
                1.25
                        * number(
                                in.json(
                                        "energy water.pump --static-head 19.2 --system-flow 87.04 --system-head 39.68 --flow 76.8"),
                                key),
                scaled,
                1e-6);
        assertEquals(229, scaled, 3);
    }

    @Test
    void aSpeedThatTheFileHasUsesItsOwnCurves() {
        JsonObject result =
                in.json("energy two-speeds.csv --run-speed 1450 --static-head 5 --system-flow 45 --system-head 9.8");
        assertEquals(45, number(result, FLOW), 0.1);
        assertEquals(69, number(result, "operating_point.efficiency_pct"), 0.1);
        assertEquals(
                in.json("thrust two-speeds.csv --diameter 200 --speed 1450 --flow 45 --head 9.8")
                        .get("stepanoff_n")
                        .getAsDouble(),
                in.json("thrust two-speeds.csv --diameter 200 --speed 1450 --flow 45")
                        .get("stepanoff_n")
                        .getAsDouble(),
                0.5);
    }

    @Test
    void aTrimReachesEnergyThrustAndReportByItsOwnLaw() throws IOException {
        double diameter = number(
                in.json("trim water.pump --law affinity --duty-flow 81 --duty-head 34.02 -o t.pump"), "diameter_mm");
        assertEquals(180, diameter, 1e-6);
        JsonObject energy = in.json("energy t.pump");
        assertEquals(180, number(energy, "impeller_mm"), 1e-6);
        assertEquals(81, number(energy, FLOW), 0.02);
        assertEquals(
                in.json("thrust t.pump --diameter 180").get("stepanoff_n"),
                in.json("thrust t.pump").get("stepanoff_n"));
        assertEquals(200, number(in.json("energy t.pump --diameter 200"), "impeller_mm"));
        assertWarns(in.json("export t.pump -o t.dxf"), "before its trim to 180 mm");
        in.json("report t.pump -o t.html");
        assertTrue(Files.readString(folder.resolve("t.html")).contains("Trimmed to"));
    }

    @Test
    void aRealCataloguePumpGoesFromTrimToEnergyAndReport() throws IOException {
        in.json("trim '" + Product.publicData("catalogue/pumpiran.csv")
                + "' --pump 40-200 --duty-flow 25 --duty-head 45 -o x.pump");
        JsonObject energy = in.json("energy x.pump");
        assertEquals(25, number(energy, FLOW), 0.05);
        assertEquals(45, number(energy, "operating_point.head_m"), 0.1);
        assertEquals("", warnings(in.json("report x.pump -o x.pdf")));
    }

    @Test
    void flagsLieOverTheCaseWhichLiesOverTheModel() {
        in.json("energy hot-water.pump --suction-head 1 -o c.pump" + SYSTEM);
        JsonObject result = in.json("energy c.pump --case Energy --suction-head 3");
        assertEquals(90, number(result, FLOW), 1e-6);
        assertEquals(6.29, number(result, "npsh_available_m"), 0.005);
    }

    @Test
    void aCaseFollowsTheRenameOfWhatItNames() throws IOException {
        in.json("energy warm-fan.pump --system Duct -o c.pump");
        in.edit("c.pump", "c.pump", "name=\"Duct\"", "name=\"Flue\"");
        assertEquals(0.8385, number(in.json("run c.pump"), "cases.0.result.density_kg_m3"), 1e-4);
    }

    @Test
    void curvesForVanesOfAnotherDiameterAreSaidNotToHold() throws IOException {
        in.edit("water.pump", "vanes.pump", "(?s)<curves (.*</curves>)", "$0<curves vaneAngle=\"30 °\" $1");
        assertFalse(warnings(in.json("energy vanes.pump" + SYSTEM)).contains("inlet vanes"));
        in.edit("vanes.pump", "cut.pump", "<pump ", "<pump trimmedTo=\"180 mm\" ");
        assertWarns(in.json("energy cut.pump" + SYSTEM), "inlet vanes or admitted air are of 200 mm");
    }
}
