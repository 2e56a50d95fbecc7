package org.pumpbench.ui.tests;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Re-rating and the range plan, with the mouse. */
class RerateViewsTest extends WorkbenchCase {
    @AfterEach
    void close() {
        Bench.closeAnalysis("org.pumpbench.rerate");
        Bench.closeAnalysis("org.pumpbench.plan");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    /** The source has its best point at 100 m³/h and 30 m. */
    @Test
    void aSisterIsAddedAsOneStepOfUndo() throws IOException {
        Bench.importCurves(folder, "Known", Bench.PARABOLA);
        Robot.menu("Analysis", "Re-rate");
        Robot.awaitText("Findings", "Nothing differs");
        Robot.enter("Scale", "1.5");
        Robot.awaitNumber("diameter_mm", 300, 0);
        Robot.awaitNumber("head_m", 2.25 * 30, 2);
        Bench.awaitIdle();
        Robot.press("Add pump");
        Bench.awaitSubject(Bench.views("Re-rate", 1).get(0), "Known × 1.5");
        Bench.awaitPumpLine(Bench.views("Re-rate", 1).get(0), "Re-rated at 300 mm (from Known)");
        Robot.menu("Edit", "Undo");
        Bench.navigate("My pumps", "Known.pump", "Known");
        Robot.awaitText("Scale", "1.5");
    }

    @Test
    void aDraggedSizeOpensAGapAndThePlanBecomesPumps() throws IOException {
        Bench.importCurves(folder, "Planned", Bench.PARABOLA);
        Robot.menu("Analysis", "Range plan");
        Robot.enter("Flows", "50:150");
        Robot.enter("Heads", "25:45");
        Robot.enter("Speeds", "2900");
        Robot.awaitNumber("covered_pct", 100, 0.5);
        Bench.awaitIdle();
        Robot.tab("Result tabs", "Tables");
        Robot.choose("Table", "Sizes");
        Table sizes = Robot.find(Table.class, "Result table");
        List<List<String>> rows = Robot.get(() -> Robot.rows(sizes));
        Robot.tab("Result tabs", "Coverage");
        Canvas chart = Robot.find(Canvas.class, "Coverage");
        Point ring = Bench.grip(chart, rows.get(0).get(1));
        Point to = new Point(ring.x + 60, ring.y);
        Robot.mouse(chart, SWT.MouseDown, ring);
        Robot.mouse(chart, SWT.MouseMove, to);
        Robot.mouse(chart, SWT.MouseUp, to);
        Robot.awaitText("Findings", "is not covered");
        Robot.press("Search again");
        Robot.awaitNumber("covered_pct", 100, 0.5);
        Bench.awaitIdle();
        Robot.press("Add " + rows.size() + " pumps");
        Robot.awaitNumber("new_sizes", 0, 0);
        Robot.awaitNumber("size_count", rows.size(), 0);
    }
}
