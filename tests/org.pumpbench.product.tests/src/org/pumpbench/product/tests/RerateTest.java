package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Re-rating. The expected values are closed forms of the synthetic curves of {@link PumpText}, worked out here. */
class RerateTest {
    @TempDir
    Path folder;

    private Faults in = new Faults(Path.of(""));

    @BeforeEach
    void write() throws IOException {
        in = new Faults(folder);
        PumpText.write(folder.resolve("p.pump"), PumpText.pump("", PumpText.measured(), PumpText.DUTY));
    }

    private double head(String file, double flow) {
        return number(in.json("state " + file + " --flow " + flow), "head_m");
    }

    /** Gülich's efficiency of a single-stage volute pump, in per cent. */
    private static double textbook(double flow, double head, double rpm) {
        double q = flow / 3600;
        double nq = rpm * Math.sqrt(q) / Math.pow(head, 0.75);
        double m = 0.1 * Math.pow(q, -0.15) * Math.pow(45 / nq, 0.06);
        return 100 * (1 - 0.095 * Math.pow(q, -m) - 0.3 * Math.pow(0.35 - Math.log10(nq / 23), 2) * Math.pow(q, -0.05));
    }

    @Test
    void aLargerSisterIsSimilarButForItsStepUp() throws IOException {
        String before = Files.readString(folder.resolve("p.pump"));
        JsonObject made = in.json("rerate p.pump --scale 1.5 --to-speed 1450 -o n.pump");
        assertEquals(3, made.getAsJsonArray("curves").size(), "Head, efficiency and power of one set");
        assertEquals(168.75, number(made, "best_efficiency.0.flow_m3h"), 1.5);
        assertEquals(0.5625 * PumpText.head(80), head("n.pump", 1.6875 * 80), 0.02);
        assertEquals(
                78 + textbook(168.75, 28.125, 1450) - textbook(100, 50, 2900), number(made, "efficiency_pct"), 0.05);
        assertEquals(78, number(in.json("rerate p.pump --scale 1.5 --no-step-up"), "efficiency_pct"), 0.05);
        assertEquals(
                100 * Math.sqrt(0.025 * 0.025 + 0.02 * 0.02 + Math.pow(0.1 * Math.log(1.5), 2)),
                number(made, "head_band_pct"),
                1e-3);
        assertTrue(number(made, "band.5.head_low_m") < number(made, "band.5.head_high_m"));

        assertEquals(before, Files.readString(folder.resolve("p.pump")));
        assertEquals(PumpText.head(80), head("n.pump --pump P", 80), 0.01);
        assertEquals(
                "Re-rated at 300 mm (from P)",
                in.json("state n.pump").get("shows").getAsString());
        in.json("report n.pump --data-sheet -o n.html");
        assertTrue(Files.readString(folder.resolve("n.html")).contains("Re-rated from the test of P, not tested"));
        in.edit("n.pump", "changed.pump", "value=\"60 m\"", "value=\"61 m\"");
        assertWarns(in.json("state changed.pump"), "Out of date");
    }

    @Test
    void whatDoesNotScaleKeepsItsOwnRule() throws IOException {
        in.json("size --flow 100 --head 32 --speed 2900 --blades 6 -o s.pump");
        double npsh = number(in.json("state s.pump --flow 100"), "npshr_m");
        in.json("rerate s.pump --to-speed 1450 -o slow.pump");
        assertEquals(npsh * Math.pow(0.5, 1.5), number(in.json("state slow.pump --flow 50"), "npshr_m"), 0.01);

        in.json("rerate s.pump --scale 0.6 -o small.pump");
        String small = Files.readString(folder.resolve("small.pump")).replaceFirst("(?s)<pump .*?</pump>", "");
        assertTrue(small.contains("bladeThickness=\"4 mm\"") && small.contains("clearance=\"0.15 mm\""), small);
        for (String change : List.of("--scale 0.6", "--scale 1.5 --to-speed 1450", "--to-speed 3500")) {
            in.json("rerate s.pump --force -o n.pump " + change);
            assertFalse(in.json("check n.pump").get("making").toString().contains("\"met\":false"), change);
            in.json("export n.pump --force -o n.step");
        }
    }

    /** The source is trimmed, drilled and in oil, and the new pump at another speed must be the source at that speed. */
    @Test
    void theStepsAreThoseOfTheState() throws IOException {
        String pump = PumpText.pump(
                "trimmedTo='185 mm'", PumpText.OIL, PumpText.measured(), PumpText.impeller("", PumpText.HOLES));
        PumpText.write(folder.resolve("all.pump"), pump);
        PumpText.write(
                folder.resolve("fast.pump"),
                pump.replace("speed='2900 rpm'", "speed='3480 rpm'").replace("<curves ", "<curves speed='2900 rpm' "));
        in.json("rerate all.pump --to-speed 3480 --no-step-up --to-stages 2 -o n.pump");
        assertEquals(2 * head("fast.pump", 90), head("n.pump", 90), 0.01 * head("n.pump", 90));
    }

    @Test
    void aDutyGetsThePumpOfTheNearestSpecificSpeed() throws IOException {
        PumpText.write(
                folder.resolve("two.pump"),
                PumpText.pump("", PumpText.curves("diameter='200 mm' origin='measured'", 0.3, 1, 0.7))
                        .replace("'P'", "'Narrow'"),
                PumpText.pump("", PumpText.measured()));
        JsonObject made = in.json("rerate two.pump --for-flow 172.8 --for-head 72 -o n.pump");
        assertEquals("P", made.get("source").getAsString());
        assertEquals(1.2, number(made, "scale"), 0.002);
        assertEquals(72, number(made, "head_m"), 0.2);
        JsonObject flatter = in.json("rerate two.pump --for-flow 160 --for-head 50 --viscosity 50 --density 900");
        assertTrue(
                number(flatter, "head_m") >= 50 && number(flatter, "head_m") < 50.3,
                flatter.get("head_m").toString());
        assertEquals(
                1,
                in.run("rerate two.pump --pump Narrow --for-flow 400 --for-head 40")
                        .exitCode());
    }

    /** With B = 16.5 · 200^0.5 · 50^0.0625/(100^0.375 · 2900^0.25) = 7.22, and L = (log B)^3.15. */
    @Test
    void theMultistageMethodShowsHisFigureBesideItsOwn() {
        double l = Math.pow(
                Math.log10(16.5 * Math.sqrt(200) * Math.pow(50, 0.0625) / Math.pow(100, 0.375) / Math.pow(2900, 0.25)),
                3.15);
        String oil = "rerate p.pump --to-stages 3 --viscosity 200 --density 900";
        assertWarns(in.json(oil + " -o hi.pump"), "On measured multistage pumps its head is too high");
        assertEquals(150 * Math.exp(-0.165 * l), head("hi.pump", 100 * Math.exp(-0.165 * l)), 0.3);
        JsonObject own = in.json(oil + " --viscous-method multistage -o own.pump");
        assertEquals(150 * Math.exp(-0.232 * l), head("own.pump", 100 * Math.exp(-0.304 * l)), 0.3);
        assertEquals(head("hi.pump", number(own, "flow_m3h")), number(own, "hi.head_m"), 0.01);
        assertWarns(in.json("rerate p.pump --viscous-method multistage"), "is not used");
    }

    @Test
    void aViscousTestGoesBeforeBothMethods() throws IOException {
        PumpText.write(
                folder.resolve("t.pump"),
                PumpText.pump(
                        "",
                        PumpText.measured(),
                        PumpText.curves("diameter='200 mm' origin='measured' reliefHoles='without'", 0.7, 0.9, 0.4)
                                .replaceFirst(">", ">" + PumpText.OIL)));
        assertEquals(PumpText.head(70), head("t.pump", 70), 0.01);
        assertWarns(
                in.json("rerate t.pump --viscosity 200 --density 900 --viscous-method hi -o same.pump"),
                "own viscous test goes before it");
        assertEquals(0.9 * PumpText.head(100), head("same.pump", 70), 0.05);
        JsonObject near = in.json("rerate t.pump --viscosity 150 --density 900 -o near.pump");
        in.json("rerate p.pump --viscosity 150 --density 900 -o hi.pump");
        assertTrue(near.get("viscous_method").getAsString().contains("own test"));
        assertTrue(head("near.pump", 70) > 45 && head("near.pump", 70) < head("hi.pump", 70) - 3);
    }

    /** Six blades of 4 mm at 25° in an outlet of 200 × 15 mm, filed by 2 mm. */
    @Test
    void underFilingAddsTheChangeOfEulersHead() throws IOException {
        PumpText.write(
                folder.resolve("f.pump"),
                PumpText.pump(
                        "",
                        PumpText.measured(),
                        PumpText.impeller("", "<blades bladeCount='6' outletAngle='25 °' bladeThickness='4 mm'/>")));
        double pitch = Math.PI * 0.2 / 6;
        double open = Math.sin(Math.toRadians(25)) - 0.004 / pitch;
        DoubleBinaryOperator swirl = (angle, thickness) -> Math.PI
                        * 0.2
                        * 2900
                        / 60
                        * (1 - Math.sqrt(Math.sin(angle)) / Math.pow(6, 0.7))
                - 100 / 3600.0 / (Math.PI * 0.2 * 0.015) / Math.tan(angle) / (1 - thickness / pitch / Math.sin(angle));
        double gain = swirl.applyAsDouble(Math.toRadians(25) + Math.asin(open + 0.002 / pitch) - Math.asin(open), 0.002)
                / swirl.applyAsDouble(Math.toRadians(25), 0.004);
        in.json("rerate f.pump --underfile 2 -o n.pump");
        assertEquals(50 * gain, head("n.pump", 100), 0.15);
        assertEquals(60, head("n.pump", 0), 0.5);
        assertTrue(in.run("rerate f.pump --underfile 3.5").err().contains("no more than 3 mm"));
        assertWarns(in.json("rerate p.pump --underfile 2"), "this is assumed: outlet width");
    }

    @Test
    void acceptanceOffersUnderFilingToAPumpThatIsSlightlyLow() throws IOException {
        String guarantee = " --grade 1U --duty-flow 100 --duty-head ";
        JsonObject low = in.json("accept p.pump" + guarantee + 50.8);
        in.edit("p.pump", "filed.pump", "<pump ", "<pump underfiledBy='" + number(low, "underfile_mm") + " mm' ");
        assertTrue(head("filed.pump", 100) > 50.8);
        assertWarns(in.json("accept filed.pump" + guarantee + 50.8), "the verdict is an estimate");
        assertFalse(in.json("accept p.pump" + guarantee + 58).has("underfile_mm"));
    }
}
