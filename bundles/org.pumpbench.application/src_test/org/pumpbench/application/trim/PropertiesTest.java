package org.pumpbench.application.trim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.laws.SquareLaw;

class PropertiesTest {
    private static MachineData random(Random random) {
        return Pumps.family(
                "P",
                Math.exp(random.nextDouble(-3.5, 1.5)),
                random.nextDouble(1.2, 2.3),
                random.nextDouble(2, 2.5),
                random.nextDouble(0.6),
                1,
                0.9,
                0.78);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fitted", "calibrated", "affinity", "square", "inlet-edge", "exponent"})
    void everyLaw(String id) throws AnalysisException {
        Random random = new Random(id.hashCode());
        String law = "inlet-diameter=70 law=" + id;
        for (int run = 0; run < 8; run++) {
            MachineData pump = random(random);
            Performance full = pump.curves().get(0);
            List<Performance> sets = Pumps.trim(pump, law + " to=200;195;181;179;165;150;130").curves().stream()
                    .map(Result.MachineCurves::performance)
                    .toList();
            for (Quantity quantity : List.of(Quantity.HEAD, Quantity.EFFICIENCY, Quantity.POWER)) {
                for (CurvePoint point : full.curve(quantity).orElseThrow().sample(9)) {
                    assertEquals(
                            point.value(),
                            sets.get(0).curve(quantity).orElseThrow().at(point.flow()),
                            1e-6 * (1 + point.value()),
                            "r = 1 returns the input");
                }
            }
            for (int i = 1; i < sets.size(); i++) {
                for (CurvePoint point : sets.get(i).head().sample(9)) {
                    assertTrue(point.value() < sets.get(i - 1).head().at(point.flow()), "head falls with the diameter");
                    assertTrue(sets.get(i).curve(Quantity.POWER).orElseThrow().at(point.flow()) > 0);
                }
            }
            double flow = random.nextDouble(0.1, 0.6) * full.head().maxFlow();
            double head = random.nextDouble(0.65, 0.99) * full.head().at(flow);
            double diameter = Pumps.trim(pump, law + " duty-flow=" + 3600 * flow + " duty-head=" + head)
                    .number("diameter_mm")
                    .orElseThrow();
            assertEquals(
                    head,
                    Pumps.curves(pump, law + " to=" + 1000 * diameter).head().at(flow),
                    1e-7,
                    "it passes through the duty");
        }
    }

    @Test
    void calibratedIsTheDefaultAndFindsAPumpsOwnExponents() throws AnalysisException {
        MachineData pump = Pumps.family("P", 1, 1.4, 2.3, 0.4, 1, 0.8);
        for (double ratio : new double[] {0.9, 0.8, 0.75}) {
            Performance predicted = Pumps.curves(pump, "to=" + 200 * ratio);
            double flow = Math.pow(ratio, 1.4) * 100 / 3600;
            assertEquals(30 * Math.pow(ratio, 2.3), predicted.head().at(flow), ratio == 0.8 ? 1e-9 : 0.01);
            assertEquals(
                    0.8 * Math.pow(ratio, 0.4),
                    predicted.curve(Quantity.EFFICIENCY).orElseThrow().at(flow),
                    ratio < 0.8 ? 0.01 : 0.001);
        }
        assertTrue(Pumps.says(Pumps.trim(pump, "to=150"), "below the smallest known diameter of 160 mm"));
    }

    @Test
    void aPredictedCurveIsNeverEvidence() throws AnalysisException {
        Performance wrong =
                Pumps.scaled(0.17, 0.5, 0.5, 1).copy().origin(Origin.PREDICTED).build();
        Result result = Pumps.trim(Pumps.single().curves(wrong).build(), "to=180");
        assertEquals("fitted", result.values().get(2).content());
        assertEquals(
                Pumps.curves(Pumps.single().build(), "to=180").head().at(0.01),
                result.curves().get(0).performance().head().at(0.01));
        assertEquals(
                Origin.PREDICTED,
                result.edits().get(0).content().curves().get(2).origin());
    }

    @Test
    void theBandHoldsTheDiameterAndTheFirstCutIsAboveIt() throws AnalysisException {
        Result result = Pumps.trim(Pumps.single().build(), "duty-flow=60 duty-head=32");
        List<Double> rising = Stream.of("diameter_low", "diameter", "diameter_high", "first_cut")
                .map(key -> result.number(key + "_mm").orElseThrow())
                .toList();
        assertEquals(rising.stream().sorted().distinct().toList(), rising);
        assertTrue(rising.get(3) - rising.get(2) < rising.get(2) - rising.get(1));
    }

    /** Five stages give five times the head of one, whether or not the model says so. */
    @Test
    void fittedIsTheSameForEachStageAndNeedsOnlyAHeadCurve() throws AnalysisException {
        Curve head = Pumps.full().head();
        Performance bare =
                Performance.builder().diameter(0.2).curve(Quantity.HEAD, head).build();
        Performance five = Performance.builder()
                .diameter(0.2)
                .speed(2900 / 60.0)
                .curve(Quantity.HEAD, head.scaled(1, 5))
                .build();
        double one = Pumps.curves(MachineData.builder("P").curves(bare).build(), "to=170")
                .head()
                .at(0.015);
        assertEquals(
                5 * one,
                Pumps.curves(MachineData.builder("P").curves(five).build(), "to=170")
                        .head()
                        .at(0.015),
                1e-6);
        assertEquals(
                5 * Pumps.curves(Pumps.single().build(), "to=170").head().at(0.015),
                Pumps.curves(MachineData.builder("P").stages(5).curves(five).build(), "to=170")
                        .head()
                        .at(0.015),
                1e-6);
    }

    @Test
    void aBrokenLawSpoilsOnlyItself() throws AnalysisException {
        Laws laws = new Laws(List.of(
                Contribution.of("square", "Square", SquareLaw::new),
                Contribution.of(
                        "broken",
                        "Broken",
                        () -> (basis, request) -> Prediction.similar(basis, r -> r, r -> Double.NaN))));
        TrimAnalysis analysis = new TrimAnalysis(laws);
        assertEquals(
                0.18,
                analysis.run(Pumps.request(List.of(Pumps.single().build()), "law=square to=180"))
                        .number("diameter_mm")
                        .orElseThrow(),
                1e-12);
        assertTrue(assertThrows(
                        AnalysisException.class,
                        () -> analysis.run(Pumps.request(List.of(Pumps.single().build()), "law=broken to=180")))
                .getMessage()
                .startsWith("Broken (broken) failed"));
    }
}
