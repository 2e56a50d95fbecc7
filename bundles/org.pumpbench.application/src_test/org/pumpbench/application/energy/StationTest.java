package org.pumpbench.application.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;

class StationTest {
    private static final MachineData LARGE = Plants.pump("L", 160, q -> 40 - 0.001 * q * q);
    private static final MachineData SMALL = Plants.pump("S", 64, q -> 34 - 0.004 * q * q);

    /** At 25 m they give √15,000 and √2250; at 36 m the small one gives nothing. */
    @Test
    void unequalPumpsAddTheirFlowsAtEqualHead() throws AnalysisException {
        assertEquals(
                Math.sqrt(15_000) + Math.sqrt(2250),
                Plants.flow(Plants.run("static-head=25 system-flow=100 system-head=25 with=S", LARGE, SMALL)),
                1e-4);
        Result high = Plants.run("static-head=36 system-flow=100 system-head=36 with=S", LARGE, SMALL);
        assertEquals(Math.sqrt(4000), Plants.flow(high), 1e-4);
        assertTrue(Plants.says(high, "delivers nothing"));
    }

    @Test
    void theCheapestCombinationSwitchesWhereEachRunsOut() throws AnalysisException {
        Result result =
                Plants.run("static-head=25 system-flow=100 system-head=25 with=S flow=40 order=1;2", LARGE, SMALL);
        List<List<Object>> fixed = Plants.table(result, "switching").stream()
                .filter(row -> "none".equals(row.get(0)))
                .toList();
        assertEquals(
                List.of("2", "1", "1 + 2"),
                fixed.stream().map(row -> row.get(1)).toList());
        assertEquals(Math.sqrt(2250), 3600 * (Double) fixed.get(0).get(3), 0.01);
        assertEquals(Math.sqrt(15_000), 3600 * (Double) fixed.get(1).get(3), 0.01);
        // The small pump at its best point, against the large one at 38.4 m and 51.2 %.
        List<List<Object>> ways = Plants.table(result, "station");
        assertEquals(998.2 * 9.80665 * 27.6 / 0.8, (Double) ways.get(0).get(2), 1);
        assertEquals(998.2 * 9.80665 * 38.4 / 0.512, (Double) ways.get(1).get(2), 1);
        // Within 5 points of 80 %: from 75 to 125 m³/h.
        assertEquals(
                75,
                3600 * (Double) Plants.table(result, "efficient_fields").get(0).get(2),
                0.01);
    }

    /** The fixed one gives √15,000, and the other the rest at s² 40 − 0.001 Q² = 25. */
    @Test
    void oneOnADriveMakesUpTheRest() throws AnalysisException {
        double rest = 200 - Math.sqrt(15_000);
        assertEquals(
                Math.sqrt((25 + 0.001 * rest * rest) / 40),
                Plants.value(
                        Plants.run(
                                "static-head=25 system-flow=100 system-head=25 parallel=2 drives=one flow=200", LARGE),
                        "methods.speed.speed_ratio"),
                1e-9);
    }

    @Test
    void anyStationConvergesAndNoMethodBeatsTheLiftItself() throws AnalysisException {
        Random random = new Random(11);
        for (int run = 0; run < 12; run++) {
            double droop = random.nextDouble(-0.05, 0.15);
            MachineData other = Plants.pump("O", 120, q -> 37 + droop * q - 0.0022 * q * q);
            double still = random.nextDouble(15, 36);
            Result result = Plants.run(
                    "static-head=%s system-flow=150 system-head=%s with=O flow=45 %s"
                            .formatted(still, still + 12, run % 3 == 0 ? "series=1 system-head=90" : "parallel=2"),
                    LARGE,
                    other);
            if (run % 3 != 0) {
                assertEquals(
                        Plants.flow(result),
                        Plants.table(result, "machines").stream()
                                .mapToDouble(row -> 3600 * (Double) row.get(2))
                                .sum(),
                        1e-6);
            }
            assertTrue(Plants.specific(result, "speed") * Plants.KWH > 998.2 * 9.80665 * still / 0.8001);
            assertTrue(Plants.specific(result, "speed") <= Plants.specific(result, "throttle") * (1 + 1e-9));
        }
    }
}
