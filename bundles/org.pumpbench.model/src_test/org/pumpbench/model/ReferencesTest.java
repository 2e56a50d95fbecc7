package org.pumpbench.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;

/** The file was made by release 1's trim and thrust, so its checksums are real ones of format 1. */
class ReferencesTest {
    private static final Path FILE = Path.of("src_test/format-1-linked.pump");

    private static Model read(UnaryOperator<String> edit) throws Exception {
        return PumpFile.read("a", edit.apply(Files.readString(FILE)).getBytes(StandardCharsets.UTF_8));
    }

    private static Model reopened(Model model, UnaryOperator<String> edit) throws FileProblem {
        return PumpFile.read(
                "a",
                edit.apply(new String(PumpFile.bytes(model), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> problems(Model model) {
        return Provenance.problems(model.getPumps()).stream()
                .map(Problem::message)
                .toList();
    }

    @Test
    void migrationKeepsWhatWasUpToDateAndWhatWasNot() throws Exception {
        assertEquals(List.of(), problems(reopened(read(text -> text), text -> text)));
        assertEquals(
                2,
                problems(read(text -> text.replaceFirst("\"48 m\"", "\"47 m\"")))
                        .size());
        assertEquals(
                1, problems(read(text -> text.replace("0.32 mm", "0.4 mm"))).size());
        assertEquals(1, problems(read(text -> text.replace("200 N", "300 N"))).size());
    }

    @Test
    void referencesSurviveARenameInTheWorkbenchOrByHand() throws Exception {
        Model byHand = reopened(
                read(text -> text),
                text -> text.replace("name=\"P\"", "name=\"Q\"").replace("name=\"Thrust\"", "name=\"Axial\""));
        Model renamed = read(text -> text);
        References.rename(renamed.getPumps().get(0), "Q");
        References.rename(renamed.getPumps().get(0).getCases().get(1), "Axial");
        assertArrayEquals(PumpFile.bytes(byHand), PumpFile.bytes(renamed));
        assertEquals(List.of(), problems(renamed));
        Models.setInput(renamed.getPumps().get(0).getCases().get(1), "target", "0 N");
        assertTrue(problems(renamed).get(0).contains("the inputs of Axial changed"));
        renamed.getPumps().get(0).getImpeller().getBlades().setBladeCount(5);
        assertTrue(problems(renamed).get(0).contains("the impeller of Q changed"));
    }

    @Test
    void aDeletedSourceIsSaidUntilTheCurvesAreAccepted() throws Exception {
        Model model = read(text -> text);
        model.getPumps().remove(0);
        assertTrue(problems(reopened(model, text -> text))
                .get(0)
                .contains("made from P, which is no longer in the model"));
        Provenance.accept(model.getPumps().get(0).getCurveSets().get(0));
        assertEquals(List.of(), problems(model));
    }

    @Test
    void theFluidOfCurvesIsWatchedAndThatOfThePumpIsNot() throws Exception {
        Model model = read(text -> text);
        model.getPumps().get(0).getFluid().setDensity(1400.0);
        assertEquals(List.of(), problems(model));
        model.getPumps().get(0).getCurveSets().get(0).getFluid().setDensity(1400.0);
        assertEquals(2, problems(model).size());
    }

    @Test
    void noSpeedRewritesAPoint() throws Exception {
        Pump scaled = read(text -> text).getPumps().get(0);
        Speeds.rate(scaled, 1450 / 60.0);
        Performance curves = Curves.snapshot(scaled.getCurveSets().get(0));
        assertEquals(42, curves.head().at(90 / 3600.0), 1e-9);
        assertEquals(2900 / 60.0, curves.speed().orElseThrow(), 1e-9);
        Pump corrected = read(text -> text).getPumps().get(0);
        Speeds.relabel(corrected, 2950 / 60.0);
        assertEquals(42, Curves.snapshot(corrected.getCurveSets().get(0)).head().at(90 / 3600.0), 1e-9);
        assertEquals(
                Optional.of(2950 / 60.0), Curves.speed(corrected.getCurveSets().get(0)));
    }
}
