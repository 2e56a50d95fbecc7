package org.pumpbench.design.thrust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.ImpellerSolid;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.UnitSystem;

class ThrustTest {
    private static final String TEST_PUMP =
            "flow=45 head=30.5 speed=2850 diameter=160 front-seal=100 sleeve=35 eye=75 k=0.41 clearance=0.29 ";

    /** A later value replaces an earlier one. */
    private static Result run(String arguments, MachineData... machines) throws AnalysisException {
        return new ThrustAnalysis()
                .run(Request.of(
                        List.of(machines),
                        Stream.of(arguments.strip().split(" +"))
                                .collect(Collectors.toMap(
                                        pair -> pair.split("=")[0],
                                        pair -> pair.split("=")[1],
                                        (earlier, later) -> later))));
    }

    private static double value(String key, String more) throws AnalysisException {
        return run(TEST_PUMP + more).number(key).orElseThrow();
    }

    private static boolean says(Result result, String words) {
        return result.findings().stream().anyMatch(finding -> finding.message().contains(words));
    }

    /** Pfleiderer by hand: u2 = 23.876 m/s, H_out = 21.087 m, h_rot = 5.673 m, on 6892 mm², less 35.3 N. */
    @Test
    void theTestPump() throws AnalysisException {
        Result result = run(TEST_PUMP + "holes=5 hole-diameter=12 back-seal=100 residual=0.27");
        assertEquals(89.6, result.number("ns").orElseThrow(), 0.05);
        assertEquals(192_840, result.number("pressure_kpa").orElseThrow(), 5);
        assertEquals(1293.7, result.number("stepanoff_n").orElseThrow(), 0.05);
        assertEquals(1004.6, result.number("pfleiderer_n").orElseThrow(), 0.5);
        assertEquals(6.21, result.number("opening_ratio").orElseThrow(), 0.005);
        assertEquals(0.27 * 1293.7, result.number("residual_thrust_n").orElseThrow(), 0.05);
        assertEquals(0.10 * 1293.7, result.number("residual_thrust_low_n").orElseThrow(), 0.05);
        assertEquals(0.1109, result.number("balancing_seal_mm").orElseThrow(), 0.00005);
        assertEquals(0.035, result.number("efficiency_loss_pct").orElseThrow(), 0.0001);
        assertEquals(0.062, result.number("head_loss_high_pct").orElseThrow(), 0.0005);
        assertFalse(says(result, "measured for ns 68.3"));
        assertTrue(says(run(TEST_PUMP + "flow=15"), "measured for ns 68.3"));
    }

    /** By hand for L = 10 mm: μ = 0.70894, p(Db) = 205.0 kPa, x = 0.02592, through 91.11 mm². */
    @Test
    void leakage() throws AnalysisException {
        assertEquals(
                0.70894 * 91.11e-6 * Math.sqrt(2 * 0.97408 * 205.0e3 / 998.2),
                value("leakage_m3h", "holes=5 hole-diameter=12 back-seal=100 seal-length=10"),
                3e-6);
    }

    @Test
    void thrustFallsWithTheHolesUntilKoIsFive() throws AnalysisException {
        List<Double> thrusts = new ArrayList<>(List.of(value("residual_thrust_n", "holes=0")));
        for (int drill = 2; drill <= 14; drill += 2) {
            thrusts.add(value("residual_thrust_n", "holes=5 hole-diameter=" + drill));
        }
        assertEquals(1293.7, thrusts.get(0), 0.05);
        IntStream.rangeClosed(1, 6).forEach(i -> assertTrue(thrusts.get(i) < thrusts.get(i - 1)));
        assertEquals(thrusts.get(6), thrusts.get(7));
    }

    @Test
    void properties() throws AnalysisException {
        Random random = new Random(5);
        for (int run = 0; run < 20; run++) {
            double head = random.nextDouble(24, 34);
            double flow = random.nextDouble(20, 70);
            String pump = "head=%s flow=%s front-seal=%s residual=%s stages=1 "
                    .formatted(head, flow, random.nextDouble(85, 105), random.nextDouble(0.1, 0.3));

            List<Result> seals = new ArrayList<>();
            for (int seal : new int[] {106, 120, 145}) {
                seals.add(run(TEST_PUMP + pump + "holes=6 hole-diameter=16 back-seal=" + seal));
            }
            double[] x = seals.stream()
                    .mapToDouble(each -> each.number("relief_coefficient").orElseThrow())
                    .toArray();
            double[] y = seals.stream()
                    .mapToDouble(each -> each.number("residual_thrust_n").orElseThrow())
                    .toArray();
            assertEquals((y[1] - y[0]) / (x[1] - x[0]), (y[2] - y[0]) / (x[2] - x[0]), 1e-6, "linear in kD");

            double target = random.nextDouble(-300, 50);
            String wear = " clearance=" + (run % 2 == 0 ? 0.29 : 2.5);
            Result design = run(TEST_PUMP + pump + "target=" + target + wear);
            String back = " holes=%d hole-diameter=%s back-seal=%s"
                    .formatted(
                            design.number("proposal.holes").orElseThrow().intValue(),
                            1000 * design.number("proposal.hole_diameter_mm").orElseThrow(),
                            1000 * design.number("proposal.back_seal_mm").orElseThrow());
            assertEquals(target, value("residual_thrust_n", pump + wear + back), 1e-3, "the proposal meets the target");
            assertTrue(run % 2 == 1 || design.number("proposal.opening_ratio").orElseThrow() >= 5);

            double faster = random.nextDouble(0.5, 2);
            for (String key : List.of("stepanoff_n", "pfleiderer_n", "residual_thrust_n")) {
                double base = value(key, pump);
                assertEquals(1.3 * base, value(key, pump + "density=" + 1.3 * 998.2), 1e-6);
                assertEquals(
                        faster * faster * base,
                        value(
                                key,
                                pump
                                        + "speed=%s flow=%s head=%s"
                                                .formatted(2850 * faster, flow * faster, head * faster * faster)),
                        1e-6);
                assertEquals(3 * base, value(key, pump + "stages=3 head=" + 3 * head), 1e-6);
            }
        }
    }

    /** 400 N at 100 mm and −200 N at 120 mm cross zero at D² = 100² + (2/3)(120² − 100²). */
    @Test
    void calibration() throws AnalysisException {
        assertEquals(
                Math.sqrt(0.01 + 0.0044 * 2 / 3),
                value("balancing_seal_mm", "test-seals=100;120 test-thrusts=400;-200"),
                1e-9);
        assertEquals(0.2 * 1293.7, value("residual_thrust_n", "table-ns=79.6;99.6 table-residual=0.15;0.25"), 0.5);
        assertEquals(0.27 * 1500, value("residual_thrust_n", "test-flows=0;45;60 unrelieved=1400;1500;900"), 1e-6);
    }

    /** 5 bar on 962.1 mm² push away from the inlet. */
    @Test
    void theShaftEndAndTheBearing() throws AnalysisException {
        Result result = run(TEST_PUMP + "suction-pressure=5bar holes=5 hole-diameter=12 bearing-rating=100");
        assertEquals(-481.06, result.number("shaft_end_n").orElseThrow(), 0.01);
        assertEquals(349.3 - 481.06, result.number("residual_thrust_n").orElseThrow(), 0.05);
        assertTrue(result.number("bearing_margin_pct").orElseThrow() < 0 && says(result, "above the bearing's 100 N"));
        assertTrue(says(result, "No back seal") && says(result, "The best is 100 mm"));
        assertTrue(says(run(TEST_PUMP + "back-seal=111"), "reverses at"));
    }

    @ParameterizedTest
    @CsvSource({
        "front-seal=170, front-seal",
        "back-seal=160, back-seal",
        "sleeve=105, sleeve",
        "clearance=0, clearance",
        "eye=110, eye",
        "hole-diameter=40, hole-diameter",
        "'test-seals=100;120 test-thrusts=1;5', test-thrusts"
    })
    void impossibleGeometryIsRefusedByItsField(String change, String field) {
        assertEquals(
                field,
                assertThrows(AnalysisException.class, () -> run(TEST_PUMP + change))
                        .inputKey()
                        .orElseThrow());
    }

    @Test
    void aModelsCurvesAndGeometryAreUsedAndTheProposalFitsThem() throws Exception {
        Curve head = new Curve(0, 60 / 3600.0, flow -> 36.575 - 0.003 * Math.pow(3600 * flow, 2));
        Performance curves = Performance.builder()
                .diameter(0.16)
                .speed(47.5)
                .curve(Quantity.HEAD, head)
                .curve(Quantity.EFFICIENCY, new Curve(0, 60 / 3600.0, flow -> 0.7 * 80 * flow * (2 - 80 * flow)))
                .build();
        MachineData.Builder pump = MachineData.builder("P")
                .curves(curves)
                .dimension(Dimension.BLADE_COUNT, 5)
                .dimension(Dimension.INLET_ANGLE, 0.35)
                .dimension(Dimension.OUTLET_ANGLE, 0.45);
        Map.of(
                        Dimension.OUTER_DIAMETER,
                        0.16,
                        Dimension.EYE_DIAMETER,
                        0.075,
                        Dimension.INLET_DIAMETER,
                        0.07,
                        Dimension.OUTLET_WIDTH,
                        0.012,
                        Dimension.FRONT_SEAL_DIAMETER,
                        0.1,
                        Dimension.SLEEVE_DIAMETER,
                        0.035)
                .forEach(pump::dimension);
        Result result = run("k=0.41 clearance=0.29", pump.build());
        assertEquals(1293.7, result.number("stepanoff_n").orElseThrow(), 0.1);
        assertEquals(5, result.number("proposal.holes").orElseThrow());
        assertTrue(new ImpellerSolid(
                        ImpellerShape.of(result.edits().get(0).content(), UnitSystem.METRIC), UnitSystem.METRIC)
                .machined(1)
                .mesh()
                .isOneSolid());
        assertEquals(
                0.70 - 0.035,
                result.curves()
                        .get(0)
                        .performance()
                        .bestEfficiency()
                        .orElseThrow()
                        .efficiency(),
                0.001);
        assertTrue(
                run("k=0.41 diameter=145", pump.build()).number("stepanoff_n").orElseThrow() < 0.9 * 1293.7);
    }
}
