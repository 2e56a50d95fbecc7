package org.pumpbench.design.sizing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.ImpellerSolid;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.Streamline;
import org.pumpbench.geometry.impeller.TwistedBlade;
import org.pumpbench.geometry.volute.Passage;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.units.UnitSystem;

/** Check values are those of the method's worked example, to 0.5 % or the last digit, and 1° on angles. */
class RadialTest {
    private static final String DUTY = "flow=100 head=32 speed=2900 ";
    private static final String EXAMPLE = DUTY + "blades=6 rules=textbook";

    static MachineData pump(String arguments) throws AnalysisException {
        return SizingTest.size(arguments).edits().get(0).content();
    }

    private static void check(Result result, String expected) {
        for (String pair : expected.split(" ")) {
            String key = pair.split("=")[0];
            double value = Double.parseDouble(pair.split("=")[1]);
            double scale = key.endsWith("_mm2")
                    ? 1e6
                    : key.endsWith("_mm")
                            ? 1000
                            : key.endsWith("_pct") ? 100 : key.endsWith("_deg") ? 180 / Math.PI : 1;
            assertEquals(
                    value, scale * result.number(key).orElseThrow(), key.endsWith("_deg") ? 0.1 : 0.005 * value, key);
        }
    }

    private static String findings(String arguments) throws AnalysisException {
        return SizingTest.size(arguments).findings().toString();
    }

    @ParameterizedTest
    @CsvSource({
        "blades=6, nq=35.92 efficiency_pct=81.43 hydraulic_efficiency_pct=90.65 power_kw=10685 shaft_mm=20.49 hub_mm=26.64",
        "blades=6, head_coefficient=0.9176 d2_mm=172.24 b2_mm=17.44 d0_mm=98.67 d1_mm=72.27 pfleiderer_blades=6.54",
        "blades=6, beta1_mean_deg=25.93 beta2_deg=22.66 slip=0.8065 blockage=1.0945 deceleration=0.855 wrap_deg=150.5",
        "blades=6, axial_length_mm=33.95 shutoff_head_m=39.14 npshr_m=3.406",
        "blades=6, volute.cutwater_mm=193.26 volute.width_mm=27.57 volute.cutwater_angle_deg=8.01",
        "blades=6, volute.throat_area_mm2=3230 volute.throat_velocity_m_s=8.599 volute.cone_length_mm=128.3",
        "blades=6 slip=wiesner, beta2_deg=21.40 slip=0.8277",
        "blades=6 eye-for=velocity, d0_mm=79.33",
        "blades=5, beta2_deg=24.5",
        "blades=7, beta2_deg=21.7",
        "blades=3, beta2_deg=27 d2_mm=179.6"
    })
    void theWorkedExample(String flags, String expected) throws AnalysisException {
        check(SizingTest.size(DUTY + "rules=textbook " + flags), expected);
    }

    @Test
    void itsContourBladeAndVolute() throws Exception {
        CurvedShape shape = (CurvedShape) ImpellerShape.of(pump(EXAMPLE), UnitSystem.METRIC);
        assertEquals(0.05555, shape.contour().shroud().length(), 5e-5);
        assertEquals(0.10235, shape.contour().hub().length(), 5e-5);
        assertArrayEquals(
                new double[] {7089, 8632, 9434},
                DoubleStream.of(0, 0.5, 1)
                        .map(at -> 1e6 * shape.contour().area(at))
                        .toArray(),
                10);
        List<Streamline> lines = shape.blade().lines();
        assertArrayEquals(
                new double[] {18.3, 29.3, 37.2, 43.7, 49.5},
                lines.stream().mapToDouble(line -> 1000 * line.place(0).r()).toArray(),
                0.1);
        assertArrayEquals(
                new double[] {76.8, 69.7, 63.8, 58.3, 52.8},
                lines.stream().mapToDouble(line -> 1000 * line.length()).toArray(),
                0.1);
        assertArrayEquals(
                new double[] {42.0, 29.4, 24.5, 21.7, 19.7},
                lines.stream()
                        .mapToDouble(line -> Math.toDegrees(line.angle(0)))
                        .toArray(),
                0.1);
        assertArrayEquals(
                new double[] {3.9, 4.6, 1.3, -2.2, -5.3},
                lines.stream().mapToDouble(line -> Math.toDegrees(line.bulge())).toArray(),
                0.1);
        assertArrayEquals(
                new double[] {161.8, 166.1, 155.5, 141.8, 127.4},
                TwistedBlade.plainLines(shape.sizes(), shape.contour()).stream()
                        .mapToDouble(line -> Math.toDegrees(line.wrap()))
                        .toArray(),
                0.2);
        Volute volute = Volute.of(pump(EXAMPLE), UnitSystem.METRIC);
        assertArrayEquals(
                new double[] {660, 1425, 2285, 3230},
                DoubleStream.of(0.25, 0.5, 0.75, 1)
                        .map(at -> 1e6 * volute.area(at))
                        .toArray(),
                3);
        assertEquals(0.06366, Volute.trapezoid(volute.sizes()).height(volute.area(1)), 5e-5);
        assertEquals(7.01, Math.toDegrees(volute.coneAngle()), 0.01);
        assertEquals(
                3230.0 / 4,
                1e6
                        * Volute.of(pump(EXAMPLE + " area-law=velocity"), UnitSystem.METRIC)
                                .area(0.25),
                1);
    }

    @Test
    void stagesAndEyesShareTheDuty() throws AnalysisException {
        Result result = SizingTest.size("flow=200 head=96 speed=2900 blades=6 rules=textbook stages=3 suction=double");
        check(result, "nq=35.92 d2_mm=172.24 b2_mm=17.44 head_m=96 power_kw=64110 shaft_mm=" + 20.49 * Math.cbrt(6));
        MachineData pump = result.edits().get(0).content();
        assertEquals(35.92, pump.nq(pump.curves().get(0)).orElseThrow(), 0.2);
        assertThrows(AnalysisException.class, () -> SizingTest.size(DUTY + "stages=2"));
    }

    /** Each pair is a solution of the same equation, so fixing one gives back the other. */
    @Test
    void whatIsFixedStaysAndTheRestFollows() throws AnalysisException {
        check(SizingTest.size(EXAMPLE + " beta2=22.66"), "d2_mm=172.24");
        Result larger = SizingTest.size(EXAMPLE + " d2=176 b2=16 d0=90 throat-area=3000");
        check(larger, "d2_mm=176 b2_mm=16 d0_mm=90 volute.throat_area_mm2=3000");
        check(SizingTest.size(EXAMPLE + " d2=176 b2=16 d0=90"), "head_m=32");
        check(
                SizingTest.size(EXAMPLE + " b2=16 d0=90 beta2="
                        + Math.toDegrees(larger.number("beta2_deg").orElseThrow())),
                "d2_mm=176");
        assertTrue(findings(EXAMPLE + " d2=150").contains("below the duty"));
        assertEquals(
                Optional.of("cutwater"),
                assertThrows(AnalysisException.class, () -> SizingTest.size(EXAMPLE + " cutwater=150"))
                        .inputKey());
    }

    @Test
    void itSaysWhereItEnds() throws AnalysisException {
        assertTrue(findings("flow=500 head=12 speed=1450 blades=5").contains("above the method's range"));
        assertTrue(findings("flow=6 head=50 speed=2900 blades=6").contains("below the method's range"));
        assertEquals(
                AnalysisException.Kind.NO_SOLUTION,
                assertThrows(AnalysisException.class, () -> SizingTest.size("flow=900 head=10 speed=1450 blades=5"))
                        .kind());
    }

    @Test
    void bladesThatCannotBeCastInSoSmallAnImpellerAreRefused() {
        assertTrue(String.valueOf(assertThrows(
                                AnalysisException.class,
                                () -> SizingTest.size("flow=8.37 head=2.125 speed=2900 blades=9"))
                        .getMessage())
                .contains("too little room for 9 blades of 4 mm"));
    }

    @Test
    void anyDutyInRangeGivesAPump() throws Exception {
        Random random = new Random(15);
        for (int run = 0; run < 60; run++) {
            String duty = duty(random, 3 + run % 7);
            MachineData pump = assertDoesNotThrow(() -> pump(duty), duty);
            ImpellerShape shape = ImpellerShape.of(pump, UnitSystem.METRIC);
            assertTrue(Mass.of(shape).mass() > 0 && new Passage(Volute.of(pump, UnitSystem.METRIC)).volume() > 0, duty);
            assertTrue(
                    run % 6 != 0
                            || new ImpellerSolid(shape, UnitSystem.METRIC)
                                    .machined(9)
                                    .mesh()
                                    .isOneSolid(),
                    duty);
        }
    }

    /** From nq 10 to 80 and 8 to 1500 m³/h, in all layouts. Eight or nine blades that can be cast need the room of 24 m³/h. */
    static String duty(Random random, int blades) {
        double nq = blades == 2 ? random.nextDouble(14, 42) : 10 * Math.pow(8, random.nextDouble());
        double flow = blades == 2
                ? random.nextDouble(30, 500)
                : (blades > 7 ? 3 : 1) * 8 * Math.pow(blades > 7 ? 63 : 190, random.nextDouble());
        int speed = flow > 200 || blades == 2 ? 1450 : 2900;
        boolean twoEyes = blades > 2 && random.nextInt(5) == 0;
        return "flow=" + (twoEyes ? 2 : 1) * flow + " head=" + Math.pow(speed * Math.sqrt(flow / 3600) / nq, 4.0 / 3)
                + " speed=" + speed + " blades=" + blades + (twoEyes ? " suction=double" : "")
                + (random.nextInt(3) == 0 ? " volute=double" : "") + (random.nextBoolean() ? " area-law=velocity" : "")
                + (random.nextInt(5) == 0 ? " shrouds=semi-open" : "")
                + (random.nextInt(4) == 0 ? " rules=textbook" : "");
    }
}
