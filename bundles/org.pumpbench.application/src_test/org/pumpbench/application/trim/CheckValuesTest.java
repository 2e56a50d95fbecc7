package org.pumpbench.application.trim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.trimming.solve.Limits;

class CheckValuesTest {
    private static final MachineData PUMP = Pumps.single().build();

    @Test
    void zlatarevsLimit() {
        double ns = Physics.ns(Physics.nq(2850 / 60.0, 0.75 / 60, 30.5));
        assertEquals(89.6, ns, 0.05);
        assertEquals(0.178, Limits.zlatarev(ns), 0.0005);
    }

    @ParameterizedTest
    @CsvSource({"78.5, 136.03, 0.2644, 0.1679, 124.4", "34.75, 39.78, 0.2146, 0.0441, 49.9"})
    void specificSpeedsOfTwoKsbPumps(double ns, double trimmed, double trim, double ms, double mikhailov) {
        assertEquals(ms, Limits.ms(ns, trimmed, 1 - trim).orElseThrow(), 0.00005);
        assertEquals(mikhailov, Limits.mikhailov(ns, 1 - trim), 0.05);
        assertTrue(Limits.ms(ns, trimmed, 0.99).isEmpty());
    }

    /** The point at 24.38 m moves along its parabola to 20.42 m. */
    @Test
    void theHydraulicInstitutesExample() throws AnalysisException {
        MachineData pump = MachineData.builder("HI")
                .curves(Pumps.scaled(0.27, 1, 24.38 / 30, 1))
                .build();
        assertEquals(
                0.247,
                Pumps.trim(pump, "law=affinity duty-head=20.42 duty-flow=" + 100 * Math.sqrt(20.42 / 24.38))
                        .number("diameter_mm")
                        .orElseThrow(),
                0.0005);
    }

    /** By hand, for r = 0.9. With D1 = 80 mm, R² = (0.81 − 0.16)/0.84. */
    @ParameterizedTest
    @CsvSource({
        "law=affinity, 90, 24.3, 80",
        "law=square, 81, 24.3, 80",
        "law=inlet-edge inlet-diameter=80, 87.966, 23.214, 77.5",
        "law=exponent mq=1.5 mh=2.5, 85.381, 23.053, 77.5",
        "law=square efficiency-rule=gulich epsilon=0.4, 81, 24.3, 76",
        "law=square efficiency-rule=ukhin, 81, 24.3, 76.4",
        "law=exponent efficiency-rule=constant, 81, 24.3, 80",
        "law=square efficiency-rule=efficiency-exponent meta=0.5, 81, 24.3, 75.895",
        "law=square efficiency-rule=power-exponent mp=3, 81, 24.3, 72"
    })
    void eachRuleMovesTheBestPoint(String rule, double flow, double head, double efficiency) throws AnalysisException {
        BestEfficiencyPoint best =
                Pumps.curves(PUMP, "to=180 " + rule).bestEfficiency().orElseThrow();
        assertEquals(flow, 3600 * best.flow(), 0.001);
        assertEquals(head, best.head(), 0.001);
        assertEquals(efficiency, 100 * best.efficiency(), 0.001);
    }

    /** ns = 3.65 · 2900 · √(1/36)/30^0.75 = 137.63. The square law gives ns r^−0.5; 10^0.1 = 1.2589. */
    @ParameterizedTest
    @CsvSource({"curves, 145.07", "mikhailov, 161.19", "study, 173.26"})
    void eachRuleForTheSpecificSpeed(String rule, double ns) throws AnalysisException {
        assertEquals(
                ns,
                Pumps.trim(PUMP, "to=180 law=square ms=0.1 ns-rule=" + rule)
                        .number("trimmed_ns")
                        .orElseThrow(),
                0.01);
    }

    /** D = 186.14 mm. Throttled: 42.8 m at 67.2 %. Trimmed: 35 m at η(60/0.86623) = 72.443 %. */
    @Test
    void theAdviceForADuty() throws AnalysisException {
        Result result = Pumps.trim(PUMP, "law=square duty-flow=60 duty-head=35 step=0.5");
        assertEquals(0.1865, result.number("machining_diameter_mm").orElseThrow(), 1e-12);
        assertEquals(
                998.2 * 9.80665 / 60 * (42.8 / 0.672 - 35 / 0.72443),
                result.number("power_saved_kw").orElseThrow(),
                0.2);
        assertEquals(0.18614, Pumps.cell(result, "laws", "square", "duty_diameter_mm"), 1e-5);
        assertEquals(0.2 * Math.sqrt(42.2 / 50), Pumps.cell(result, "laws", "affinity", "duty_diameter_mm"), 1e-9);
    }

    /** A spiral from 80 to 200 mm over 100° has 100° · ln 2/ln 2.5 = 75.65° left at 160 mm; four blades need 90°. */
    @Test
    void bladesThatNoLongerOverlap() throws AnalysisException {
        Result result = Pumps.trim(
                Pumps.single()
                        .dimension(Dimension.INLET_DIAMETER, 0.08)
                        .dimension(Dimension.BLADE_COUNT, 4)
                        .dimension(Dimension.WRAP_ANGLE, Math.toRadians(100))
                        .build(),
                "to=160");
        assertEquals(
                75.65 - 90, Math.toDegrees(result.number("blade_overlap_deg").orElseThrow()), 0.01);
        assertTrue(Pumps.says(result, "no longer overlap"));
        assertTrue(Pumps.says(result, "beyond the limit: Zlatarev's 14.6"));
    }

    /** For the square law η depends on Q/r² alone, and H/r² = 50 − 0.002 (Q/r²)², so a contour's points can be checked. */
    @Test
    void contoursLieAtTheirEfficiency() throws AnalysisException {
        List<Series> contours = Pumps.trim(PUMP, "law=square to=160").plots().get(1).panels().get(0).series().stream()
                .filter(series -> series.name().startsWith("Efficiency"))
                .toList();
        assertTrue(contours.size() >= 5);
        for (Series line : contours) {
            for (int i = 0; i < line.size(); i++) {
                double flow = 3600 * line.x(i);
                double similar = flow * 100 / (line.y(i) + Math.sqrt(line.y(i) * line.y(i) + 0.4 * flow * flow));
                assertEquals(Double.parseDouble(line.tag()), 1.6 * similar - 0.008 * similar * similar, 0.05);
            }
        }
    }
}
