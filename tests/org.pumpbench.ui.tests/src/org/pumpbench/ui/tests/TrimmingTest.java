package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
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

    /** Both pumps have H = (50 − 0.002 (Q/r²)²) r², which is 35 m at 60 m³/h for 186.14 mm, and 37.15 m for 190 mm. */
    @Test
    void aSeriesAndATestLeadToTheFinalDiameter() throws IOException {
        Robot.menu("Analysis", "Trimming");
        Bench.importCurves(folder, "Sisters", """
         Pump,Diameter (mm),Flow (m3/h),Head (m)
         One,200,0,50
         One,200,60,42.8
         One,200,120,21.2
         Two,200,0,50
         Two,200,60,42.8
         Two,200,120,21.2
         Two,160,0,32
         Two,160,38.4,27.392
         Two,160,76.8,13.568
         """);
        Robot.enter("Duty flow", "60");
        Robot.enter("Duty head", "35");
        Robot.awaitText("Findings", "first, and test near 60 m³/h");
        Tree tree = Bench.navigate("My pumps", "Sisters.pump", "One");
        Robot.menu(Robot.get(tree::getMenu), "Set Series...");
        Robot.fill("Series name", "Ours");
        Robot.press("All");
        Robot.press("OK");
        Robot.awaitText("Findings", "1 sister pump");
        Robot.press("Test");
        Robot.enter("Cut to", "190");
        Robot.enter("Tested flow", "60");
        Robot.enter("Tested head", "37.15");
        Robot.awaitNumber("diameter_mm", 186.14, 0.2);
        Robot.awaitText("Findings", "finish at 187 mm");
        Robot.press("Test");
        Bench.closeEditor();
    }
}
