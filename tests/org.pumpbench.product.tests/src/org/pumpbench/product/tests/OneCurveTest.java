package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two analyses of one pump use one curve, and a change that should do nothing does nothing. */
class OneCurveTest {
    private static final String SIZE = "size --flow 100 --speed 2900 --blades 6 --head ";
    private static final String FLOW = "operating_point.flow_m3h";

    /** Has the pumps that the calculations by hand are for. */
    private static final Path SAVED = Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-4");

    @TempDir
    Path folder;

    private Faults in;

    /** The release sized its pump for 100 m³/h at 32 m, and gave it a curve of another shape than its prediction. */
    @BeforeEach
    void copyAnOlderPump() throws IOException {
        in = new Faults(folder);
        Files.copy(
                Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-3/sized.pump"),
                folder.resolve("older.pump"));
    }

    private String sheet(String file) throws IOException {
        in.json("report " + file + " --data-sheet -o sheet.html");
        return Files.readString(folder.resolve("sheet.html"))
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }

    private double headAt(String file, double flow) {
        return number(in.json("state " + file + " --flow " + flow), "head_m");
    }

    /** 54 − 0.0009 Q² = 30 + 0.002 Q². */
    @Test
    void aTestComesBeforeTheCatalogue() throws IOException {
        PumpText.write(
                folder.resolve("p.pump"),
                PumpText.pump(
                        "",
                        PumpText.curves("diameter='200 mm' origin='catalogue'", 1, 1, 0.78),
                        PumpText.curves("diameter='200 mm' origin='measured'", 1, 0.9, 0.78)));
        assertEquals(
                Math.sqrt(24 / 0.0029),
                number(in.json("energy p.pump --static-head 30 --system-flow 100 --system-head 50"), FLOW),
                0.01);
        assertEquals(54 * 0.81, number(in.json("trim p.pump --to 180 --law affinity"), "curves.0.points.0.1"), 0.01);
    }

    @Test
    void theLaterOfTwoBenchTestsCountsEverywhere() throws IOException {
        PumpText.write(folder.resolve("p.pump"), PumpText.pump("", PumpText.DUTY, PumpText.impeller("", "")));
        for (int test = 1; test <= 2; test++) {
            double share = 1.1 - 0.1 * test;
            String readings = IntStream.of(0, 40, 70, 97, 103, 125)
                    .mapToObj(flow ->
                            "<reading flow='%d m3/h' inletPressure='0 kPa' outletPressure='%s kPa' torque='%s N·m'/>"
                                    .formatted(flow, share * 0.9982 * 9.80665 * PumpText.head(flow), 35 + 0.22 * flow))
                    .collect(Collectors.joining());
            in.edit(
                    "p.pump",
                    "p.pump",
                    "</pump>",
                    "<test name='Test " + test
                            + "' diameter='200 mm' speed='2900 rpm' inletBore='100 mm' outletBore='100 mm' gaugeHeight='0 m' temperature='20 °C'>"
                            + readings + "</test></pump>");
            in.json("reduce p.pump -o p.pump --force");
        }
        assertEquals(-10, number(in.json("accept p.pump"), "head_deviation_pct"), 0.01);
        assertTrue(
                sheet("p.pump").matches(".*Head on the curve 45 m.*Tested at 200 mm \\(Test 2\\).*"), sheet("p.pump"));
    }

    /** Little over half the throat must cost much, and the same everywhere. */
    @Test
    void aSmallerThroatIsTheSameInThePredictionTheSheetAndTheSelection() throws IOException {
        in.edit("older.pump", "p.pump", "throatArea=\"[^\"]*\"", "throatArea='1800 mm2'");
        JsonObject predicted = in.json("predict p.pump");
        double head = number(predicted, "head_m");
        double efficiency = number(predicted, "efficiency_pct");
        assertTrue(head < 29 && efficiency < 75, predicted::toString);
        Matcher printed = Pattern.compile("Head on the curve ([\\d.]+) m.*?Efficiency ([\\d.]+) %")
                .matcher(sheet("p.pump"));
        assertTrue(printed.find());
        assertEquals(head, Double.parseDouble(printed.group(1)), 0.006);
        assertEquals(efficiency, Double.parseDouble(printed.group(2)), 0.06);
        assertEquals(
                efficiency,
                number(
                        in.json("select p.pump --duty-flow 100 --duty-head " + (head - 0.01)),
                        "candidates.0.efficiency_pct"),
                0.1);
        assertEquals(
                headAt("older.pump", 0), headAt("p.pump", 0), 1.2, "The throat hardly changes the head at shut-off");
    }

    @Test
    void aSlightlySmallerThroatLowersTheHeadInEnergyAsInThePrediction() throws IOException {
        in.edit("older.pump", "p.pump", "throatArea=\"[^\"]*\"", "throatArea='2400 mm2'");
        double head = number(in.json("predict p.pump"), "head_m");
        assertTrue(head > 29 && head < 31.5, head + " m");
        assertEquals(
                100,
                number(in.json("energy p.pump --static-head 10 --system-flow 100 --system-head " + head), FLOW),
                0.01);
    }

    @Test
    void aSizedPumpHasOneCurveWithItsNpsh() throws IOException {
        JsonObject sized = in.json(SIZE + "32 -o new.pump");
        for (String file : List.of("new.pump", "older.pump")) {
            JsonObject predicted = in.json("predict " + file);
            JsonObject saved = in.json("curves " + file);
            assertEquals(100, number(predicted, "best_flow_m3h"), 1);
            assertEquals(number(saved, "best_efficiency.0.flow_m3h"), number(predicted, "best_flow_m3h"), 1e-6);
            for (int point : new int[] {0, 4, 9}) {
                JsonObject there = in.json("predict " + file + " --flow "
                        + Math.max(1e-6, number(saved, "curves.0.points." + point + ".0")));
                assertEquals(number(saved, "curves.0.points." + point + ".1"), number(there, "head_m"), 1e-3, file);
            }
            Matcher npsh =
                    Pattern.compile("NPSH required ([\\d.]+) m \\(estimate\\)").matcher(sheet(file));
            assertTrue(npsh.find(), sheet(file));
            assertEquals(number(in.json("state " + file), "npshr_m"), Double.parseDouble(npsh.group(1)), 0.001);
        }
        assertEquals(
                number(sized, "curves.0.points.9.1"), number(in.json("state new.pump"), "curves.0.points.9.1"), 1e-6);
    }

    @Test
    void aSecondStageDoublesTheHeadAndTheThrust() throws IOException {
        in.json(SIZE + "50 -o one.pump");
        in.edit("one.pump", "two.pump", "stages=\"1\"", "stages='2'");
        assertEquals(
                2 * number(in.json("predict one.pump"), "head_m"), number(in.json("predict two.pump"), "head_m"), 0.01);
        assertEquals(
                100,
                number(in.json("energy two.pump --static-head 60 --system-flow 100 --system-head 100"), FLOW),
                0.5,
                "Round figures leave up to 0.5 % more head");
        assertEquals(
                2 * number(in.json("thrust one.pump --flow 100"), "stepanoff_n"),
                number(in.json("thrust one.pump --stages 2 --flow 100"), "stepanoff_n"),
                3);
    }

    @Test
    void aFixedThroatThatMissesTheDutyIsSaid() {
        assertWarns(in.json(SIZE + "50 --throat-area 1100"), "The duty is missed");
    }

    @Test
    void equalPumpsInParallelBothFollowTheirGeometry() throws IOException {
        String model = Files.readString(folder.resolve("older.pump"))
                .replaceFirst("throatArea=\"[^\"]*\"", "throatArea='2200 mm2'")
                .replaceAll(" id=\"\\w+\"|<basis [^>]*>", "");
        String pump = model.substring(model.indexOf("<pump "), model.indexOf("</pump>")) + "</pump>";
        PumpText.write(
                folder.resolve("p.pump"),
                pump.replaceFirst("name=\"[^\"]*\"", "name='A'"),
                pump.replaceFirst("name=\"[^\"]*\"", "name='B'"));
        JsonObject both = in.json("energy p.pump --pump A --with B --static-head 10 --system-flow 180 --system-head "
                + headAt("p.pump --pump A", 90));
        assertEquals(90, number(both, "machines.0.flow_m3h"), 0.01);
        assertEquals(90, number(both, "machines.1.flow_m3h"), 0.01);
    }

    /** Curves that were measured with holes at two diameters, and that follow the geometry. */
    @Test
    void aHairMoreOnTheBladesChangesNothing() throws IOException {
        Files.copy(SAVED.resolve("fixed.pump"), folder.resolve("sized.pump"));
        String measured = PumpText.curves("diameter='207.3 mm' origin='measured' reliefHoles='with'", 1, 1, 0.78)
                + PumpText.curves("diameter='175 mm' origin='measured' reliefHoles='with'", 0.8, 0.7, 0.74);
        in.edit(
                "sized.pump",
                "p.pump",
                "(?s)<curves .*?(<data .*?)<basis.*</curves>",
                measured.replaceFirst("<curve ", "\\$1<curve "));
        in.edit("p.pump", "p.pump", "</impeller>", PumpText.HOLES + "</impeller>");
        in.edit("p.pump", "q.pump", "bladeThickness=\"3.317", "bladeThickness=\"3.327");
        JsonObject edited = in.json("state q.pump");
        assertTrue(edited.get("shows").getAsString().contains("changed geometry"));
        assertEquals(78, number(edited, "efficiency_pct"), 0.02);
        String trim = " --duty-flow 80 --duty-head 37";
        assertEquals(
                number(in.json("trim p.pump" + trim), "diameter_mm"),
                number(in.json("trim q.pump" + trim), "diameter_mm"),
                0.02);
    }

    /** On the open front, the mean pressure between eye and tip is half the outlet's (Stepanoff). By hand that is 5948 N. */
    @Test
    void aSemiOpenImpellerHasNoFrontSealAndMoreThrust() throws IOException {
        Files.copy(SAVED.resolve("semi-open.pump"), folder.resolve("p.pump"));
        JsonObject thrust = in.json("thrust p.pump --flow 100 --head 50");
        assertEquals(5948, number(thrust, "stepanoff_n"), 10);
        assertTrue(number(in.json("shaft p.pump"), "axial_thrust_n")
                > number(in.json("thrust p.pump --flow 100"), "stepanoff_n"));
    }
}
