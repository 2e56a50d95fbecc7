package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RevisionsTest extends WorkbenchCase {
    private static final String TWO =
            Bench.PARABOLA.replace("Diameter", "Pump,Diameter").replace("\n200", "\nA,200")
                    + "B,300,0,90,0\nB,300,60,80,60\nB,300,120,50,70\n";

    @AfterEach
    void close() {
        Bench.closeAnalysis("org.pumpbench.compare");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    @Test
    void onePumpIsComparedWithItsRevisionAndTakenBackWithoutTheRest() throws IOException {
        Bench.importCurves(folder, "Revised", TWO);
        Robot.menu("File", "Save Revision...");
        Robot.fill("Revision note", "Sent to the foundry");
        Robot.answer("As cast");
        Bench.navigate("My pumps", "Revised.pump", "B");
        Robot.enter("Diameter", "310");
        Bench.navigate("My pumps", "Revised.pump", "A");
        Robot.enter("Diameter", "190");
        Robot.menu("File", "Compare with Earlier Versions");
        Robot.awaitText("From version", "Revision: As cast");
        Robot.awaitText("Revision note", "Sent to the foundry");
        StudiesTest.awaitRow("Curves 190 mm: Diameter", "200 mm", "190 mm", "−10 mm");
        Robot.press("Take back this pump");
        Robot.awaitText("Diameter", "200");
        Robot.awaitText("Findings", "Nothing differs");
        Robot.choose("To pump", "The whole file");
        StudiesTest.awaitRow("B: Curves 310 mm: Diameter", "300 mm", "310 mm");
        Robot.menu("Edit", "Undo");
        Table both = Robot.find(Table.class, "Result table");
        Robot.await(
                "the differences",
                () -> Robot.rows(both).toString(),
                rows -> rows.contains("A: Curves 190 mm: Diameter, 200 mm, 190 mm"));
    }

    @Test
    void twoPumpsThatAreSelectedAreDrawnOverEachOther() {
        Bench.navigate("Examples", "Study of two blades.pump", "At 1450 rpm");
        WorkspaceTest.selectAlso("At 1750 rpm");
        WorkspaceTest.choose("Compare");
        StudiesTest.awaitRow("Speed", "1450 rpm", "1750 rpm", "+300 rpm");
        Robot.find(Canvas.class, "Impeller");
        Robot.tab("Curves");
        assertEquals(2, Robot.get(() -> Bench.panel("Curves", 0).getSeriesSet().getSeries().length));
    }
}
