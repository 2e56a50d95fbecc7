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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * No analysis forgets the liquid, the speed, the trim, the holes or the wear. The figures for a viscous liquid are by HI
 * 9.6.7, and the others by hand; none was taken from the product.
 */
class NothingForgottenTest {
    private static final String SYSTEM = " --static-head 30 --system-flow 100 --system-head 50";
    private static final String IMPELLER = PumpText.impeller("", "");

    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void start() {
        in = new Faults(folder);
    }

    private void pump(String attributes, String... parts) throws IOException {
        PumpText.write(folder.resolve("p.pump"), PumpText.pump(attributes, parts));
    }

    private static String text(JsonObject json, String key) {
        return json.get(key).getAsString();
    }

    @Test
    void aPumpInOilIsJudgedInOilUnlessTheGuaranteeIsForWater() throws IOException {
        pump("", PumpText.OIL, PumpText.measured(), PumpText.DUTY, IMPELLER);
        JsonObject verdict = in.json("accept p.pump --duty-efficiency 76 --grade 1B");
        assertFalse(verdict.get("passed").getAsBoolean());
        assertEquals(100 * (42.7 / 50 - 1), number(verdict, "head_deviation_pct"), 0.15);
        assertEquals(50.5, number(in.json("state p.pump"), "efficiency_pct"), 0.2);
        assertWarns(in.json("state p.pump"), "The duty is missed");
        assertTrue(in.json("accept p.pump --duty-efficiency 76 --grade 1B --for-water")
                .get("passed")
                .getAsBoolean());
    }

    @Test
    void brineTakesMorePower() throws IOException {
        pump("", "<fluid kind='liquid' density='1200 kg/m3' viscosity='1 cSt'/>", PumpText.measured(), PumpText.DUTY);
        JsonObject verdict = in.json("accept p.pump --duty-power 18.5 --grade 2B");
        assertEquals("fails: power", text(verdict, "verdict"));
        assertEquals(1200 * 9.80665 / 36 * 50 / 0.78 / 1000, number(verdict, "power_kw"), 0.01);
    }

    /** At 2900 rpm it gives 0.92 H; with the system 30 + 0.002 Q² that is Q² = 25.2/0.00292. */
    @Test
    void aTestAtAnotherSpeedIsTakenToTheRatedOne() throws IOException {
        double ratio = 2980 / 2900.0;
        pump(
                "",
                PumpText.curves(
                        "diameter='200 mm' origin='measured' speed='2980 rpm'", ratio, 0.92 * ratio * ratio, 0.78),
                PumpText.DUTY);
        JsonObject verdict = in.json("accept p.pump --grade 1B");
        assertFalse(verdict.get("passed").getAsBoolean());
        assertEquals(-8, number(verdict, "head_deviation_pct"), 0.01);
        assertEquals(
                Math.sqrt(25.2 / 0.00292), number(in.json("energy p.pump" + SYSTEM), "operating_point.flow_m3h"), 0.02);
    }

    @Test
    void aTrimmedPumpIsJudgedByItsTestAtThatDiameter() throws IOException {
        pump(
                "trimmedTo='180 mm'",
                PumpText.measured(),
                PumpText.curves("diameter='180 mm' origin='measured'", 0.9, 0.81, 0.78),
                PumpText.DUTY,
                IMPELLER);
        JsonObject verdict = in.json("accept p.pump --grade 1B");
        assertEquals(100 * ((48.6 - 10) / 50 - 1), number(verdict, "head_deviation_pct"), 0.01);
        assertEquals("Tested at 180 mm", text(verdict, "shows"));
    }

    @Test
    void theHolesCountInTheEfficiencyIndex() throws IOException {
        String curves = PumpText.curves("diameter='200 mm' origin='measured' reliefHoles='without'", 1, 1, 0.77);
        pump("", curves, IMPELLER);
        assertEquals(0.54, number(in.json("mei p.pump --type ESOB"), "mei"), 0.011);
        pump("", curves, PumpText.impeller("", PumpText.HOLES));
        assertEquals(0.35, number(in.json("mei p.pump --type ESOB"), "mei"), 0.02);
    }

    @Test
    void aWornPumpIsTrimmedLessAndThenDeliversItsDuty() throws IOException {
        pump(
                "",
                PumpText.measured(),
                "<duty name='Duty' flow='90 m3/h' head='42 m'/>",
                PumpText.impeller("wornClearance='0.8 mm'", ""));
        assertEquals(189.9, number(in.json("trim p.pump -o cut.pump"), "diameter_mm"), 0.15);
        assertEquals(
                90,
                number(
                        in.json("energy cut.pump --static-head 20 --system-flow 90 --system-head 42"),
                        "operating_point.flow_m3h"),
                0.1);
    }

    @Test
    void metalThatIsCutOffDoesNotComeBack() throws IOException {
        pump("trimmedTo='170 mm'", PumpText.measured(), "<duty name='Duty' flow='90 m3/h' head='44 m'/>", IMPELLER);
        assertWarns(in.json("trim p.pump -o t.pump"), "is cut to 170 mm already, so 188.3 mm needs a new impeller");
    }

    @Test
    void aTrimmedImpellerIsLighter() throws IOException {
        Files.copy(
                Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-4/fixed.pump"),
                folder.resolve("sized.pump"));
        in.edit("sized.pump", "cut.pump", "<pump ", "<pump trimmedTo='170 mm' ");
        in.json("set cut.pump impeller.blades.filletRadius=0 -o cut.pump");
        JsonObject mass = in.json("mass cut.pump");
        assertEquals(2.61, number(mass, "mass_kg"), 0.02);
        assertEquals(0.0081, number(mass, "inertia_kg_m2"), 0.0001);
    }

    @Test
    void aPredictionIsForThePumpsLiquid() throws IOException {
        in.json("size --flow 100 --head 50 --speed 2900 --blades 6 -o sized.pump");
        in.edit(
                "sized.pump",
                "oil.pump",
                "(?s)<curves .*</curves>",
                PumpText.OIL + PumpText.measured().replace("'200 mm'", "'207.3 mm'"));
        JsonObject predicted = in.json("predict oil.pump");
        assertEquals(42.7, number(predicted, "head_m"), 0.1);
        assertEquals(50.5, number(predicted, "efficiency_pct"), 0.2);
    }

    @Test
    void theBearingsFeelAWornBackSeal() throws IOException {
        pump(
                "",
                PumpText.measured(),
                PumpText.DUTY,
                PumpText.impeller("", PumpText.HOLES.replace("length=", "wornClearance='1 mm' length=")));
        JsonObject shaft = in.json("shaft p.pump --shaft-diameter 40 --bearing-rating 42kN");
        assertEquals(2090, number(shaft, "axial_thrust_n"), 30);
        assertEquals(7700, number(shaft, "l10_h"), 500);
    }

    @Test
    void theBearingsFeelTheSuctionPressure() throws IOException {
        pump(
                "suctionPressure='2500 kPa'",
                PumpText.measured(),
                PumpText.DUTY,
                PumpText.impeller("", PumpText.HOLES.replace("122.2", "110").replace("9.5", "9")));
        JsonObject shaft = in.json("shaft p.pump --shaft-diameter 45 --bearing-rating 42kN");
        assertEquals(1895, number(shaft, "axial_thrust_n"), 20);
        assertEquals(9100, number(shaft, "l10_h"), 500);
        assertWarns(shaft, "a sleeve of 35 mm, which is thinner than the shaft of 45 mm");
        assertEquals(-2500e3 * Math.PI / 4 * 0.035 * 0.035, number(in.json("thrust p.pump"), "shaft_end_n"), 1);
    }

    @Test
    void theBearingsFeelTheLiquidOfTheSystem() throws IOException {
        PumpText.write(
                folder.resolve("p.pump"),
                PumpText.pump("", PumpText.measured(), PumpText.DUTY, IMPELLER),
                "<system name='Acid' staticHead='30 m'><fluid kind='liquid' density='1800 kg/m3' viscosity='1.4 cSt'/></system>");
        JsonObject shaft = in.json("shaft p.pump --shaft-diameter 40 --bearing-rating 60kN");
        assertEquals(7569, number(shaft, "axial_thrust_n"), 20);
        assertEquals(1100, number(shaft, "l10_h"), 60);
    }

    @Test
    void aTestWithBrineIsReducedWithItsDensity() throws IOException {
        Files.writeString(
                folder.resolve("brine.csv"),
                IntStream.of(0, 25, 50, 75, 100, 125)
                        .mapToObj(flow -> flow + ",2900,0," + 1.2 * 9.80665 * PumpText.head(flow) + ","
                                + (45 + 0.25 * flow) + "\n")
                        .collect(Collectors.joining(
                                "",
                                "Flow (m3/h),Speed (rpm),Inlet pressure (kPa),Outlet pressure (kPa),Torque (Nm)\n",
                                "")));
        assertEquals(
                50,
                number(
                        in.json(
                                "reduce brine.csv --file-density 1200 --inlet-bore 100 --outlet-bore 100 --gauge-height 0 --temperature 20 --rated-speed 2900"),
                        "points.4.head_m"),
                0.001);
    }

    /** Fan and duct both follow the density, so the flow stays, and the pressure falls by 293/473. */
    @Test
    void aDuctsLossFollowsTheAir() throws IOException {
        String points = IntStream.rangeClosed(0, 5)
                .mapToObj(
                        step -> "<point flow='" + 2000 * step + " m3/h' value='" + (1000 - 25 * step * step) + " Pa'/>")
                .collect(Collectors.joining());
        PumpText.write(
                folder.resolve("fan.pump"),
                "<fan name='F' speed='1450 rpm'><curves diameter='500 mm'><curve quantity='pressure'>" + points
                        + "</curve></curves></fan>",
                "<system name='Duct' staticPressure='0 Pa' knownFlow='6000 m3/h' knownPressure='775 Pa'><fluid kind='air' temperature='20 °C'/></system>");
        JsonObject hot = in.json("energy fan.pump --temperature 200 --efficiency 80");
        assertEquals(6000, number(hot, "operating_point.flow_m3h"), 20);
        assertEquals(482, number(hot, "operating_point.pressure_pa"), 2);
        assertEquals(1.00, number(hot, "operating_point.power_kw"), 0.01);
    }

    @Test
    void aTrimLowersAnAssumedEfficiencyToo() throws IOException {
        Files.writeString(
                folder.resolve("p.csv"),
                "Diameter (mm),Speed (rpm),Flow (m3/h),Head (m)\n200,2900,0,60\n200,2900,50,57.5\n200,2900,100,50\n200,2900,130,43.1\n");
        JsonObject energy = in.json("energy p.csv --efficiency 70 --flow 70" + SYSTEM);
        assertTrue(number(energy, "methods.trim.power_kw") > 1.01 * number(energy, "methods.speed.power_kw"));
        JsonObject trim = in.json("trim p.csv --efficiency 70 --duty-flow 70 --duty-head 39.8");
        assertEquals(number(energy, "methods.trim.power_kw"), number(trim, "power_kw"), 0.02);
    }
}
