package org.pumpbench.application.trim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.application.study.FitCommand;
import org.pumpbench.application.study.StudyAnalysis;

class StudyTest {
    private static final List<MachineData> CATALOGUE = IntStream.range(0, 4)
            .mapToObj(i -> Pumps.family("P" + i, 0.3 + 0.4 * i, 1.4, 2.3, 0.4, 1, 0.92, 0.85, 0.8))
            .toList();

    @Test
    void findsTheExponentsThatACatalogueWasMadeWith() throws AnalysisException {
        Result study = new StudyAnalysis(Pumps.LAWS).run(Pumps.request(CATALOGUE, "mq=1.4 mh=2.3"));
        assertEquals(1.4, Pumps.cell(study, "exponents", "P1", "mq"), 1e-4);
        assertEquals(2.3, Pumps.cell(study, "exponents", "P1", "mh"), 1e-4);
        assertEquals(0.4, Pumps.cell(study, "exponents", "P1", "meta"), 1e-4);
        assertEquals(1.4 + 2.3 - 0.4, Pumps.cell(study, "exponents", "P1", "mp"), 1e-4);
        assertEquals(
                (0.7 - 0.75 * 2.3) * Math.log(0.92) / Math.log(8), Pumps.cell(study, "exponents", "P1", "ms"), 1e-4);
        assertEquals(0, Pumps.cell(study, "laws", "exponent", "head_error_pct"), 1e-9);
        assertEquals(
                List.of("By trim", "By ns", "Δη", "Rules", "mP, mη", "Limits", "ms", "Errors"),
                study.plots().stream().map(Plot::title).toList());
    }

    @Test
    void aCatalogueWithHeadAloneHasItsExponentsDrawnAndEachPointNamesItsPump() throws AnalysisException {
        List<MachineData> heads = CATALOGUE.stream()
                .map(pump -> pump.copy()
                        .change(part -> part.withChild(
                                "curves",
                                set -> set.withChildren(
                                        "curve",
                                        set.children("curve").stream()
                                                .filter(curve ->
                                                        curve.text("quantity").equals(Optional.of("head")))
                                                .toList())))
                        .build())
                .toList();
        Result study = new StudyAnalysis(Pumps.LAWS).run(Pumps.request(heads, ""));
        assertEquals(
                List.of("By trim", "By ns", "Errors"),
                study.plots().stream().map(Plot::title).toList());
        Series dots = study.plots().get(0).panels().get(1).series().get(1);
        assertEquals(List.of("P0", "P0", "P0", "P1"), dots.machines().subList(0, 4));
        assertEquals(0.08, dots.x(0), 1e-9);
        assertEquals(2.3, dots.y(0), 0.02);
    }

    /** Heads 10 % lower at every flow: the affinity law at r = 0.9 misses by 0.09 · 50 + 0.1 · 0.002 Q², of 45 m. */
    @Test
    void theScoreIsTheRmsMissOverThePointsInRange() throws AnalysisException {
        MachineData pump = Pumps.single().curves(Pumps.scaled(0.18, 1, 0.9, 1)).build();
        Result study = new StudyAnalysis(Pumps.LAWS).run(Pumps.request(List.of(pump), ""));
        double rms = Math.sqrt(IntStream.rangeClosed(0, 10)
                .mapToDouble(i -> Math.pow(4.5 + 0.0002 * 100 * i * i, 2))
                .average()
                .orElseThrow());
        assertEquals(rms / 45, Pumps.cell(study, "laws", "affinity", "head_error_pct"), 1e-9);
        assertEquals(11 / 13.0, Pumps.cell(study, "laws", "affinity", "covered_pct"), 1e-9);
    }

    @Test
    void aRefittedLawIsSavedAndCanBeChosen(@TempDir Path home) throws AnalysisException, IOException {
        Properties before = (Properties) System.getProperties().clone();
        System.setProperty("pumpbench.home", home.toString());
        try {
            new FitCommand().run(Pumps.request(CATALOGUE, "name=ours"));
            assertEquals(
                    30 * Math.pow(0.85, 2.3),
                    Pumps.curves(Pumps.single().build(), "law=ours to=170")
                            .head()
                            .at(Math.pow(0.85, 1.4) / 36),
                    0.02);
            assertThrows(AnalysisException.class, () -> new FitCommand().run(Pumps.request(CATALOGUE, "name=ours")));
            assertThrows(AnalysisException.class, () -> new FitCommand().run(Pumps.request(CATALOGUE, "name=../out")));

            Files.copy(Path.of("src_test/format-1.law"), home.resolve("laws/old.law"));
            assertEquals(
                    50 * 0.81 * 0.9,
                    Pumps.curves(Pumps.single().build(), "law=old to=180")
                            .head()
                            .at(0),
                    1e-9);
            Files.copy(Path.of("src_test/format-2.law"), home.resolve("laws/second.law"));
            assertEquals(
                    30 * Math.pow(0.9, 2.5),
                    Pumps.curves(Pumps.single().build(), "law=second to=180")
                            .head()
                            .at(Math.pow(0.9, 1.5) / 36),
                    1e-9);

            Files.writeString(home.resolve("laws/ours.law"), "format = 1\nflowExponent = two\n");
            assertTrue(assertThrows(
                            AnalysisException.class,
                            () -> Pumps.trim(Pumps.single().build(), "law=ours to=170"))
                    .getMessage()
                    .contains("ours.law: flowExponent: \"two\" is not a number"));
        } finally {
            System.setProperties(before);
        }
    }

    /** Series A has mH = 2.6, and B and C have 2; all have mQ = 1.5. So A is predicted by 2, and B by the mean of 2.3. */
    @Test
    void aSeriesIsScoredByALawThatHasNotSeenIt() throws AnalysisException {
        List<MachineData> pumps = new ArrayList<>();
        Map.of("A", 2.6, "B", 2.0, "C", 2.0, "W", 4.0)
                .forEach((series, exponent) -> IntStream.range(0, series.equals("C") ? 9 : 2)
                        .forEach(i -> pumps.add(Pumps.family(series + i, 1, 1.5, exponent, 0, 1, 0.9)
                                .copy()
                                .change(pump -> pump.with("series", series))
                                .build())));
        Result study = new StudyAnalysis(Pumps.LAWS).run(Pumps.request(pumps, "weak=w"));
        double rms = Math.sqrt(IntStream.rangeClosed(0, 12)
                .mapToDouble(i -> Math.pow(1 - 0.004 * i * i, 2))
                .average()
                .orElseThrow());
        double ofA = rms * (Math.pow(0.9, -0.6) - 1);
        double ofB = rms * (1 - Math.pow(0.9, 0.3));
        List<Double> errors = study.tables().get(0).rows().stream()
                .limit(5)
                .map(row -> (Double) row.get(3).orElseThrow())
                .toList();
        // The last point lies on the edge of the predicted flows, and so may be left out.
        assertEquals(ofA, errors.get(0), 0.04 * ofA);
        assertEquals(ofB, errors.get(1), 0.04 * ofB);
        assertEquals((errors.get(0) + errors.get(1) + errors.get(2)) / 3, errors.get(4), 1e-12);
        assertThrows(AnalysisException.class, () -> new StudyAnalysis(Pumps.LAWS).run(Pumps.request(pumps, "weak=X")));
    }
}
