package org.pumpbench.design.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.Blade;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.ImpellerSolid;
import org.pumpbench.geometry.impeller.PlainShape;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.units.UnitSystem;

class SizingTest {
    static Result size(String arguments) throws AnalysisException {
        return new SizingAnalysis()
                .run(Request.of(
                        List.of(),
                        Stream.of(arguments.split(" "))
                                .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]))));
    }

    private static String findings(Result result) {
        return result.findings().stream().map(Finding::message).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "180, 20, 103.11, 0.8547, 282.2, 117.3, 56.2, 96.9, 67.7, 1.526",
        "60, 32, 41.84, 1.0771, 317.9, 74.9, 37.0, 82.1, 56.4, 1.111"
    })
    void checkValues(
            double flow,
            double head,
            double nsf,
            double coefficient,
            double d2,
            double d0,
            double b2,
            double d1,
            double efficiency,
            double rise)
            throws AnalysisException {
        Result result = size("speed=1450 flow=" + flow + " head=" + head);
        assertEquals(nsf, result.number("nsf").orElseThrow(), 0.005);
        assertEquals(coefficient, result.number("head_coefficient").orElseThrow(), 0.00005);
        Map.of("d2", d2, "d0", d0, "b2", b2, "d1", d1)
                .forEach((key, mm) -> assertEquals(
                        mm,
                        1000 * result.number(key + "_mm").orElseThrow(),
                        Math.max(0.5, 0.004 * mm),
                        key + " is rounded, and d2 may grow to meet the duty"));
        assertEquals(efficiency, 100 * result.number("efficiency_pct").orElseThrow(), 0.05);
        assertEquals(rise, result.number("shutoff_head_m").orElseThrow() / head, 0.0005);
        assertFalse(findings(result).contains("outside"));

        Performance curves = result.curves().get(0).performance();
        assertEquals(Origin.ESTIMATED, curves.origin());
        // The curves are the loss model's. The regression itself knows the head to about a tenth.
        assertEquals(flow, 3600 * curves.bestEfficiency().orElseThrow().flow(), 0.02 * flow);
        assertEquals(head, curves.head().at(flow / 3600), 0.1 * head);
        assertEquals(
                curves.head().at(flow / 3600), result.number("predicted_head_m").orElseThrow(), 1e-9);
        assertEquals(curves.head().at(0), curves.head().peak().value(), 0.005 * head);
    }

    /** 160 · 960/1450 = 106. */
    @Test
    void outOfRangeItNamesASpeedThatFits() throws AnalysisException {
        Result result = size("flow=500 head=22 speed=1450");
        assertEquals(160.0, result.number("nsf").orElseThrow(), 0.05);
        assertTrue(findings(result).contains("Use 960 rpm (50 Hz, n_sf 106)"));
        AnalysisException far = assertThrows(AnalysisException.class, () -> size("flow=500 head=22 speed=2900"));
        assertEquals(AnalysisException.Kind.NO_SOLUTION, far.kind());
        assertTrue(far.getMessage().contains("960 rpm"));
    }

    /** By hand at n_sf 103.11: ξH = 0.89936; Kc0 = 0.23839; the two other efficiencies. */
    @Test
    void theAlternativesCanBeChosen() throws AnalysisException {
        String duty = "flow=180 head=20 speed=1450 ";
        assertEquals(
                0.89936,
                size(duty + "d2-rule=exponential").number("head_coefficient").orElseThrow(),
                2e-5);
        assertEquals(0.11612, size(duty + "d0-rule=velocity").number("d0_mm").orElseThrow(), 5e-4);
        assertEquals(
                0.72702,
                size(duty + "efficiency-rule=speed").number("efficiency_pct").orElseThrow(),
                2e-5);
        assertEquals(
                0.65891,
                size(duty + "efficiency-rule=flow").number("efficiency_pct").orElseThrow(),
                2e-5);
        Result eye = size(duty + "d2-rule=eye");
        assertEquals(
                1.163
                        - 0.00514 * 103.11
                        + 0.541
                                * eye.number("d0_mm").orElseThrow()
                                / eye.number("d2_mm").orElseThrow(),
                eye.number("head_coefficient").orElseThrow(),
                1.5e-3,
                "Half a millimetre of each diameter is rounding");
    }

    /** With d1 of 97 and b1 of 60 mm, c1m = 0.05/(π · 0.097 · 0.06) = 2.735 m/s and u1 = 7.364 m/s give 20.37°. */
    @Test
    void incidenceAndSphere() throws AnalysisException {
        Result result = size("flow=180 head=20 speed=1450 sphere=60 b2=56");
        assertEquals(14 - 20.37, Math.toDegrees(result.number("incidence_deg").orElseThrow()), 0.01);
        assertTrue(findings(result).contains("does not pass")
                && findings(result).contains("Use 960 rpm")
                && findings(result).contains("widen b1 and b2"));
        assertTrue(findings(size("flow=180 head=20 speed=1450 sphere=50")).contains("50 mm passes"));
        assertEquals(
                "thickness",
                assertThrows(AnalysisException.class, () -> size("flow=180 head=20 speed=1450 thickness=200"))
                        .inputKey()
                        .orElseThrow());
    }

    /** The angles are measured on the points of the camber line: tan β = dR/(R dθ). Each solid is closed and in one piece. */
    @Test
    void everyDesignInRangeMeetsItsAnglesAndIsOneSolid() throws Exception {
        Random random = new Random(4);
        for (int run = 0; run < 25; run++) {
            double flow = random.nextDouble(30, 900);
            double head = random.nextDouble(8, 45);
            double speed =
                    60 * (40 + 90 * run / 24.0) * Math.pow(9.80665 * head, 0.75) / (1000 * Math.sqrt(flow / 3600));
            double[] angles = {random.nextDouble(10, 18), random.nextDouble(28, 36), random.nextDouble(140, 170)};
            MachineData pump = size("flow=%s head=%s speed=%s beta1=%s beta2=%s wrap=%s"
                            .formatted(flow, head, speed, angles[0], angles[1], angles[2]))
                    .edits()
                    .get(0)
                    .content();
            ImpellerShape shape = ImpellerShape.of(pump, UnitSystem.METRIC);
            List<Drawing.Spot> line = ((PlainShape) shape)
                    .blade().stations().stream().map(Blade.Station::middle).toList();
            assertEquals(angles[0], 1.5 * angle(line, 0) - 0.5 * angle(line, 1), 0.05);
            assertEquals(angles[1], 1.5 * angle(line, line.size() - 2) - 0.5 * angle(line, line.size() - 3), 0.05);
            assertEquals(
                    angles[2],
                    Math.toDegrees(Math.atan2(
                            line.get(line.size() - 1).y(),
                            line.get(line.size() - 1).x())),
                    0.05);
            Map<List<Vertex>, Integer> edges = new HashMap<>();
            List<Mesh.Facet> facets = new ImpellerSolid(shape, UnitSystem.METRIC)
                    .machined(1)
                    .mesh()
                    .facets();
            facets.forEach(facet -> List.of(
                            List.of(facet.a(), facet.b()), List.of(facet.b(), facet.c()), List.of(facet.c(), facet.a()))
                    .forEach(edge -> edges.merge(edge, 1, Integer::sum)));
            edges.forEach(
                    (edge, count) -> assertTrue(count == 1 && edges.containsKey(List.of(edge.get(1), edge.get(0)))));
            // One piece with three handles, the two channels and the bore, has V − E + F = −4.
            assertEquals(
                    -4,
                    edges.keySet().stream().map(edge -> edge.get(0)).distinct().count()
                            - edges.size() / 2
                            + facets.size());
        }
    }

    private static double angle(List<Drawing.Spot> line, int index) {
        Drawing.Spot from = line.get(index);
        Drawing.Spot to = line.get(index + 1);
        return Math.toDegrees(Math.atan2(
                Math.log(Math.hypot(to.x(), to.y()) / Math.hypot(from.x(), from.y())),
                Math.atan2(to.y(), to.x()) - Math.atan2(from.y(), from.x())));
    }
}
