package org.pumpbench.application.trim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;

/** The true pump has Q ∝ r^1.4 and H ∝ r^2.4, so at r = 0.8 its best point of 100 m³/h and 30 m is the duty. */
class LearningTest {
    private static final double FLOW = 100 * Math.pow(0.8, 1.4);
    private static final double HEAD = 30 * Math.pow(0.8, 2.4);
    private static final String DUTY = "duty-flow=" + FLOW + " duty-head=" + HEAD;
    private static final MachineData PUMP = Pumps.single().build();

    private static double trueHead(double ratio) {
        return Math.pow(ratio, 2.4) * (50 - 0.002 * Math.pow(FLOW / Math.pow(ratio, 1.4), 2));
    }

    private static String tested(double millimetres, double head) {
        return DUTY + " tested-diameter=" + millimetres + " tested-flow=" + FLOW + " tested-head=" + head;
    }

    private static double millimetres(Result result, String key) {
        return 1000 * result.number(key + "_mm").orElseThrow();
    }

    private static double width(Result result) {
        return millimetres(result, "diameter_high") - millimetres(result, "diameter_low");
    }

    private static Performance cut(double ratio, double casting, Origin origin) {
        return Pumps.scaled(0.2 * ratio, Math.pow(ratio, 1.4), casting * Math.pow(ratio, 2.4), 1)
                .copy()
                .origin(origin)
                .build();
    }

    @Test
    void eachLevelNarrowsTheBandAndHoldsTheTruth() throws AnalysisException {
        List<MachineData> sisters = IntStream.range(0, 8)
                .mapToObj(i -> Pumps.family("S" + i, 0.6 + 0.1 * i, 1.4, 2.4, 0, 1, 0.9, 0.8))
                .toList();
        Result alone = Pumps.trim(PUMP, DUTY);
        Result withSisters = Pumps.trim(PUMP.withSisters(sisters), DUTY);
        Result withOwn = Pumps.trim(Pumps.family("P", 1, 1.4, 2.4, 0, 1, 0.77).withSisters(sisters), DUTY);
        Result afterTest = Pumps.trim(PUMP, tested(166, trueHead(0.83)));
        assertTrue(width(withSisters) < 0.5 * width(alone));
        assertTrue(width(withOwn) < width(withSisters));
        assertTrue(width(afterTest) < 0.5 * width(alone));
        assertEquals(160, millimetres(withSisters, "diameter"), 0.4);
        assertEquals(160, millimetres(afterTest, "diameter"), 1, "within one machining step");
        for (Result result : List.of(alone, withSisters, withOwn, afterTest)) {
            assertEquals(160, millimetres(result, "diameter"), width(result) / 2);
            assertTrue(millimetres(result, "first_cut") >= 160);
        }
        assertTrue(Pumps.says(withSisters, "8 sister pumps"));
        assertTrue(Pumps.says(alone, "deep cut") && !Pumps.says(afterTest, "deep cut"));
        assertTrue(Pumps.says(alone, "first, and test") && Pumps.says(afterTest, "finish at"));
    }

    @Test
    void aCastingThatTestsLowMovesTheCatalogue() throws AnalysisException {
        MachineData pump = Pumps.family("P", 1, 1.4, 2.4, 0, 1, 0.9, 0.8);
        double flow = FLOW / 3600;

        assertEquals(
                0.97 * HEAD,
                Pumps.curves(pump, tested(180, 0.97 * trueHead(0.9)).replace(DUTY, "to=160"))
                        .head()
                        .at(flow),
                0.005 * HEAD);
        for (double ratio : new double[] {0.9, 0.86}) {
            MachineData measured =
                    pump.copy().curves(cut(ratio, 0.97, Origin.MEASURED)).build();
            assertEquals(0.97 * HEAD, Pumps.curves(measured, "to=160").head().at(flow), 0.001 * HEAD);
            assertTrue(Pumps.says(Pumps.trim(measured, DUTY), "After the test at"));
        }
    }

    @Test
    void aTestThatCannotBeRightOrComesTooLateSaysSo() throws AnalysisException {
        assertTrue(Pumps.says(Pumps.trim(PUMP, tested(155, trueHead(0.775))), "cut no further"));
        assertTrue(Pumps.says(Pumps.trim(PUMP, tested(190, 0.8 * trueHead(0.95))), "far from the expected"));
        Map.of(
                        tested(210, 30),
                        "tested-diameter",
                        tested(170, 75),
                        "tested-head",
                        DUTY + " tested-diameter=170 tested-head=22",
                        "tested-flow",
                        DUTY + " tested-diameter=170 tested-head=9 tested-flow=200",
                        "tested-flow")
                .forEach((inputs, blamed) -> assertEquals(
                        Optional.of(blamed),
                        assertThrows(AnalysisException.class, () -> Pumps.trim(PUMP, inputs))
                                .inputKey()));
    }

    @Test
    void whatIsNotLearnedFromIsNamed() throws AnalysisException {
        MachineData withIdle = PUMP.withSisters(List.of(PUMP));
        assertTrue(Pumps.says(Pumps.trim(withIdle, "to=180"), "Nothing is learned from 1 of the 1"));
        assertTrue(Pumps.says(Pumps.trim(withIdle, "to=180 law=square"), "sister pumps are not used"));
        assertTrue(
                Pumps.says(Pumps.trim(Pumps.family("P", 1, 2, 2, 0, 1, 0.8), "to=180 law=fitted"), "other diameters"));
        assertTrue(Pumps.says(Pumps.trim(Pumps.family("Wide", 9, 2, 2, 0, 1), "to=190"), "unlike any"));
    }

    /** The true efficiency stays 80 %. */
    @Test
    void powerAndEfficiencyHaveBands() throws AnalysisException {
        Result result = Pumps.trim(PUMP, DUTY);
        Map.of("power_%s_kw", 998.2 * 9.80665 * FLOW / 3600 * HEAD / 0.8, "efficiency_%s_pct", 0.8)
                .forEach((key, truth) -> {
                    double low = result.number(key.formatted("low")).orElseThrow();
                    double high = result.number(key.formatted("high")).orElseThrow();
                    assertTrue(0.5 * truth < low && low < truth && truth < high && high < 1.5 * truth, key);
                });
        assertTrue(Pumps.trim(PUMP, DUTY + " efficiency-rule=ukhin")
                .number("power_low_kw")
                .isEmpty());
    }
}
