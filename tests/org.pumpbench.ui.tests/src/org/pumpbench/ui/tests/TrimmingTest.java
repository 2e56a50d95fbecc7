package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class TrimmingTest extends WorkbenchCase {
    @Test
    void aPredictedCurveIsAddedInOneStepAndIsNoEvidence() throws IOException {
        Robot.menu("Analysis", "Trimming");
        Bench.importCurves(folder, "Cut", Bench.PARABOLA);
        Robot.enter("Trim to", "180");
        Robot.awaitNumber("diameter_mm", 180, 0);
        Robot.awaitText("law", "fitted");
        Robot.press("Add curves");
        Bench.save();
        assertTrue(Files.readString(Bench.saved("Cut")).contains("<curves diameter=\"180 mm\" origin=\"predicted\""));
        Robot.enter("Trim to", "190");
        Robot.awaitNumber("diameter_mm", 190, 0);
        Robot.awaitText("law", "fitted");
        Robot.tab("Laws and rules");
        assertEquals(4, Bench.panel("Laws and rules", 0).getSeriesSet().getSeries().length);
        Robot.choose("Law", "Cube");
        Robot.tab("Tables");
        Robot.choose("Table", "Curves at 190 mm");
        // 50 · 0.95³
        Robot.await(
                "the shut-off head",
                () -> Robot.rows(Robot.find(Table.class, "Result table")).get(0).get(1),
                "42.87"::equals);
        Robot.tab("Curves");
        for (int step = 0; step < 3; step++) {
            Robot.menu("Edit", "Undo");
        }
        Bench.save();
        assertFalse(Files.readString(Bench.saved("Cut")).contains("predicted"));
        Bench.closeEditor();
    }

    /** Heads of 0.81 times at flows of 0.81 times, for 0.9 times the diameter. */
    @Test
    void theStudyFollowsTheFile() throws IOException {
        Bench.importCurves(
                folder, "Range", Bench.PARABOLA + "180,0,40.5,0\n180,48.6,34.668,67.2\n180,97.2,17.172,76.8\n");
        Robot.menu("Analysis", "Catalogue study");
        Robot.awaitNumber("median_mp", 4, 0.001);
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }
}
