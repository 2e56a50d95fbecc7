package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

/** By the affinity laws, the parabola's diameter for 60 m³/h is 200 √((H + 7.2)/50) mm. */
class ComparingTest extends WorkbenchCase {
    private Composite view;

    @BeforeEach
    void trimToADuty(TestInfo test) throws IOException {
        Robot.menu("Analysis", "Trimming");
        Bench.importCurves(folder, test.getTestMethod().orElseThrow().getName(), Bench.PARABOLA);
        Robot.choose("Law", "Affinity");
        Robot.enter("Duty flow", "60");
        Robot.enter("Duty head", "33.3");
        Robot.awaitNumber("diameter_mm", 180, 0);
        view = Bench.views("Trimming", 1).get(0);
    }

    @AfterEach
    void close() {
        Bench.closeViews("org.pumpbench.ui.beside");
        Bench.closeViews("org.pumpbench.ui.sweep");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    @Test
    void variant() {
        int lines = Bench.panel("Curves", 0).getSeriesSet().getSeries().length;
        Robot.tool(view, "Add a variant");
        Robot.awaitText("Case", "Variant");
        Robot.enter("Duty head", "24.8");
        Bench.awaitLabel(view, "change of diameter_mm", "−20 mm");
        assertEquals(lines + 1, Bench.panel("Curves", 0).getSeriesSet().getSeries().length);

        Bench.rename("Offer", "My pumps", "variant.pump", "variant", "Trimming");
        Robot.choose("Case", "Variant");
        Robot.tab("Tables");
        Robot.choose("Table", "Differences from Offer");
        assertEquals(
                List.of(
                        List.of("Input: Duty head", "33.3 m", "24.8 m", "", ""),
                        List.of("Diameter", "180 mm", "160 mm", "−20 mm", "−11.1 %")),
                Robot.get(() -> Robot.rows(Robot.find(Table.class, "Result table")))
                        .subList(0, 2));
        Robot.tab("Curves");
    }

    @Test
    void pinned() {
        Robot.tool(view, "Open this case in a further view");
        Composite pinned = Bench.views("Trimming", 2).get(0);
        Bench.navigate("Examples", "Synthetic pumps.pump", "Process 65-200");
        Bench.awaitSubject(view, "Process 65-200");
        Robot.fill(pinned, "Duty head", "24.8");
        Bench.awaitLabel(pinned, "diameter_mm", "160 mm");
        Bench.awaitDirty(false);

        Robot.tool(pinned, "Pin");
        Bench.awaitSubject(pinned, "Process 65-200");
        Bench.navigate("My pumps", "pinned.pump", "pinned");
    }

    @Test
    void explained() {
        Robot.send(Robot.find(Label.class, "trim_pct"), SWT.MouseUp, event -> {});
        Robot.awaitText("Steps", "1 − 180 mm/200 mm = 10 %");
        Robot.choose("Explained", "Diameter");
        Robot.awaitText("Steps", "H*(60 m³/h, r) = 33.3 m gives r = 0.9");
        assertFalse(Robot.get(() -> Robot.textOf("Steps")).contains("δ = 1"));
        Robot.tab("Curves");
    }

    @Test
    void swept() {
        Robot.tool(view, "Study");
        Robot.press("Second input");
        Robot.choose("Vary", "Duty head");
        Robot.enter("Vary from", "20");
        Robot.enter("Vary steps", "21");
        Robot.awaitText("Show", "Trimmed diameter");
        Bench.awaitIdle();
        Robot.enter("Goal", "160");
        Robot.awaitNumber("solution.duty_head_m", 24.8, 0);

        Robot.choose("And", "Duty flow");
        Robot.enter("And steps", "1000");
        Robot.send(Robot.find(Link.class, "Progress"), SWT.Selection, event -> {});
        Robot.awaitText("Result message", "Cancelled");
        Robot.enter("And steps", "5");
        Chart map = Bench.panel("Sweep", 0);
        Robot.await("the contours", () -> map.getSeriesSet().getSeries().length, lines -> lines > 5);

        Robot.choose("And", "–");
        Bench.awaitIdle();
        Robot.enter("Goal", "160");
        Robot.press("Use solution");
        Robot.awaitText("Duty head", "24.8");
        Robot.awaitNumber("diameter_mm", 160, 0);
    }
}
