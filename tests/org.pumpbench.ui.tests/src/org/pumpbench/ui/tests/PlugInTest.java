package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;

/** {@link HeadMargin} gets its menu entry, view, form and saved case with no UI code. */
class PlugInTest extends WorkbenchCase {
    @Test
    void aDeclaredAnalysisGetsItsView() throws IOException {
        Bench.importCurves(folder, "Plugged", Bench.PARABOLA);
        Robot.menu("Analysis", "Head margin");
        try {
            Robot.awaitText("Result message", "Margin flow is needed");
            Robot.enter("Margin flow", "100");
            Robot.awaitNumber("margin_m", 10, 0);
            Robot.awaitText("Findings", "Warning: Only an example.");
            assertEquals(1, Bench.panel("Head", 0).getSeriesSet().getSeries().length);
            Bench.save();
            assertTrue(Files.readString(Bench.saved("Plugged")).contains("analysis=\"com.example.margin\""));
            Robot.send(
                    Robot.get(() -> {
                        Button box = Robot.find(Button.class, "Fail");
                        box.setSelection(true);
                        return box;
                    }),
                    SWT.Selection,
                    event -> {});
            Robot.awaitText("Result message", "Head margin (com.example.margin) failed");
        } finally {
            Robot.menu("Analysis", "Trimming");
            Bench.closeEditor();
        }
    }

    @Test
    void aFaultyPageOrViewSpoilsOnlyItself() throws IOException {
        Bench.importCurves(folder, "Fatal", Bench.PARABOLA);
        Robot.tab("Editor tabs", "Faulty");
        Robot.awaitText("Page fault", "Faulty (com.example.page) failed: java.lang.NoClassDefFoundError");
        Robot.tab("Editor tabs", "Curves");
        Robot.menu("Analysis", "Faulty view");
        Robot.awaitText("Page fault", "(com.example.view) failed");

        Robot.enter("Diameter", "205");
        Bench.activateEditor();
        Bench.save();
        assertTrue(Files.readString(Bench.saved("Fatal")).contains("205 mm"));
        Bench.closeEditor();

        Bench.importCurves(folder, "Harmless", Bench.PARABOLA);
        Robot.press("Try again");
        Robot.awaitText("Faulty subject", "Harmless");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }
}
