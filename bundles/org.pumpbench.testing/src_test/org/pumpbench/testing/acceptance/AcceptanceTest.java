package org.pumpbench.testing.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.Part;

/** Expected values are the method's check values. */
class AcceptanceTest {
    private static Result accept(String flags) throws AnalysisException {
        return Records.run(new AcceptAnalysis(), Records.pump(Records.test()), flags);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100 | 48 | duty-efficiency=72 | 3.84 | 1.67 | 101.17 | pass; pass; pass; pass; pass; pass",
                "100 | 48 | duty-power=17.64 | 3.84 | 1.67 | 101.17 | pass; power; power; pass; pass; pass",
                "100 | 49.5 | duty-efficiency=74 | -3.50 | -1.42 | 99.00 | cross, efficiency; efficiency; pass; pass; cross; pass",
                "100 | 50.5 | duty-efficiency=74 | -8.76 | -3.37 | 97.59 | cross, efficiency; cross, efficiency; cross; pass (head bar only); cross; pass",
                "100 | 45 | duty-efficiency=72 | 17.04 | 8.44 | 105.75 | cross; cross; cross; cross; pass (head bar only); cross",
                "125 | 41.6 | duty-efficiency=70 | 4.22 | 3.37 | 127.35 | pass; pass (flow bar only); pass (flow bar only); pass; pass; pass"
            })
    void theSixGrades(
            String flow, String head, String more, double offFlow, double offHead, double crossing, String verdicts)
            throws AnalysisException {
        Result result = accept("duty-flow=" + flow + " duty-head=" + head + " " + more);
        assertEquals(offFlow, 100 * result.number("flow_deviation_pct").orElseThrow(), 0.02);
        assertEquals(offHead, 100 * result.number("head_deviation_pct").orElseThrow(), 0.01);
        assertEquals(crossing, 3600 * result.number("read_at_m3h").orElseThrow(), 0.02);
        assertEquals(
                verdicts,
                result.tables().get(0).rows().stream()
                        .limit(6)
                        .map(row -> row.get(2)
                                .orElseThrow()
                                .toString()
                                .replace("fails: ", "")
                                .replace(Verdict.CROSS, "cross"))
                        .collect(Collectors.joining("; ")));
        assertEquals("125".equals(flow), result.findings().toString().contains("within 5 % below"));
    }

    @Test
    void api610AndSmallPumps() throws AnalysisException {
        Result result = accept("grade=API610 duty-flow=100 duty-head=48 duty-shutoff=56 duty-power=17.64");
        assertEquals("pass", Records.text(result, "verdict"));
        assertArrayEquals(
                new double[] {1.67, 3.57, 3.7},
                result.tables().get(1).rows().stream()
                        .mapToDouble(row -> 100 * (Double) row.get(1).orElseThrow())
                        .toArray(),
                0.05);
        assertEquals(125.7, 3600 * result.number("preferred_to_m3h").orElseThrow(), 0.1);
        assertEquals("fails: head", Records.text(accept("grade=API610 duty-flow=100 duty-head=50.5"), "verdict"));
        assertEquals(-0.13, Grade.small(4000).efficiency(), 1e-9);
        assertEquals(0.1476, Grade.small(4000).power(), 5e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "duty-flow=140 duty-head=39",
                "duty-flow=132 duty-head=38",
                "duty-flow=100 duty-head=48 duty-npsh=4"
            })
    void thereIsNoVerdictFromWhatWasNotMeasured(String flags) {
        assertTrue(assertThrows(AnalysisException.class, () -> accept(flags))
                .getMessage()
                .startsWith("There is no verdict"));
    }

    @Test
    void aPumpThatRunsHighIsCutAndTheNextTestTeachesTheLaw() throws AnalysisException {
        String duty = "duty-flow=100 duty-head=45 grade=1B";
        Result result = accept(duty + " inlet-diameter=90");
        assertEquals(0.2044, result.number("inlet_edge_diameter_mm").orElseThrow(), 5e-5);
        assertEquals(0.514, result.number("type_number").orElseThrow(), 5e-4);
        assertEquals("no", Records.text(result, "new_test"));
        // The standard's rule and the affinity laws, which give 203.1 mm, are independent of the trimming law.
        assertEquals(0.2037, result.number("cut_diameter_mm").orElseThrow(), 0.002);
        assertTrue(result.number("least_diameter_mm").orElseThrow() < 0.2031
                && result.number("most_diameter_mm").orElseThrow() > 0.2044);
        assertTrue(result.number("chance_pct").orElseThrow() > 0.8);

        // At 204 mm it has lost only 2 % of its head, so more must come off than of a pump that is not known.
        Part again = Records.bench()
                .with("diameter", 0.204)
                .withChildren(
                        "reading",
                        Stream.of(Records.RECORD)
                                .map(row -> Records.reading(row[0], row[1], row[2], 0.98 * row[3], 0.97 * row[4]))
                                .toList());
        Result second = Records.run(new AcceptAnalysis(), Records.pump(Records.test(), again), duty);
        assertTrue(second.number("cut_diameter_mm").orElseThrow()
                < Records.run(new AcceptAnalysis(), Records.pump(again), duty)
                        .number("cut_diameter_mm")
                        .orElseThrow());
    }

    /** 1U needs the guarantee point itself: k² H(100/k) = 50.5 m, with H(97.6) = 49.29 m and a slope of −0.197 m per m³/h. */
    @Test
    void aPumpThatRunsLowIsGivenASpeed() throws AnalysisException {
        assertEquals(
                2900 * 1.015,
                60
                        * accept("duty-flow=100 duty-head=50.5 grade=1U")
                                .number("passing_speed_rpm")
                                .orElseThrow(),
                4);
    }

    @Test
    void aUsersTolerancesReplaceOurs(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("own.csv"), "# ours\n2B, -1, 1, -1, 1, 8, -5\n");
        Request request = Request.of(
                List.of(Records.pump(Records.test())),
                Map.of("duty-flow", "100", "duty-head", "48", "tolerances", file.toString()));
        assertEquals(
                "fails: head and flow (tolerance cross)", Records.text(new AcceptAnalysis().run(request), "verdict"));
        Files.writeString(file, "\n2B, -1, one\n");
        assertTrue(assertThrows(AnalysisException.class, () -> new AcceptAnalysis().run(request))
                .getMessage()
                .contains("own.csv: line 2"));
    }

    @Test
    void theIndexOfTheRecord() throws AnalysisException {
        Result result = Records.run(new MeiAnalysis(), Records.pump(Records.test()), "type=ESOB");
        assertEquals(0.21, result.number("mei").orElseThrow());
        assertEquals(133.15, result.number("c").orElseThrow(), 0.02);
        assertEquals(0.7549 - 0.7261, result.number("missing_040_pct").orElseThrow(), 2e-4);
        assertEquals("yes", Records.text(result, "in_scope"));
        assertEquals(
                "no",
                Records.text(Records.run(new MeiAnalysis(), Records.pump(Records.test()), "type=MSS"), "in_scope"));
    }

    @ParameterizedTest
    @CsvSource({
        "ESCC, 1450, 1, 200, 20, 74, 82, 81, 132.156, 0.13, part load",
        "MS-V, 2900, 3, 16, 30, 61, 65, 64.5, 132.371, 0.56, part load"
    })
    void theIndex(
            String type,
            double rpm,
            int stages,
            double flow,
            double head,
            double part,
            double best,
            double over,
            double constant,
            double index,
            String governs)
            throws AnalysisException {
        Curve efficiency = new Curve(
                0.5,
                1.3,
                share -> (best
                                - (share < 1
                                        ? (best - part) * Math.pow((1 - share) / 0.25, 2)
                                        : (best - over) * Math.pow((share - 1) / 0.1, 2)))
                        / 100);
        MachineData pump = MachineData.builder("P")
                .stages(stages)
                .curves(Performance.builder()
                        .speed(rpm / 60)
                        .curve(Quantity.HEAD, new Curve(0, flow / 2000, at -> head))
                        .curve(Quantity.EFFICIENCY, efficiency.scaled(flow / 3600, 1))
                        .build())
                .build();
        Result result = Records.run(new MeiAnalysis(), pump, "type=" + type);
        assertEquals(constant, result.number("c").orElseThrow(), 0.02);
        assertEquals(index, result.number("mei").orElseThrow());
        assertEquals(governs, Records.text(result, "governs"));
    }
}
