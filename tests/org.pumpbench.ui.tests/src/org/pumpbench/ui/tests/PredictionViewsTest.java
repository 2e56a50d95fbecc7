package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.junit.jupiter.api.Test;

class PredictionViewsTest extends WorkbenchCase {
    @Test
    void theViewsFollowTheGeometry() throws IOException {
        Bench.importCurves(folder, "Followed", Bench.PARABOLA);
        Bench.sizeSixBlades();
        Robot.menu("Analysis", "Prediction");
        Robot.awaitNumber("head_m", 32, 0.2);
        Canvas canvas = Robot.find(Canvas.class, "Impeller Drawing");
        Point width = Bench.grip("Outlet width");
        Robot.mouse(canvas, SWT.MouseDown, width);
        Robot.mouse(canvas, SWT.MouseMove, new Point(width.x - 4, width.y));
        Robot.await("the head during the drag", () -> Robot.textOf("head_m"), head -> head.matches("3[3-9].*"));
        Robot.mouse(canvas, SWT.MouseUp, width);
        Robot.menu("Analysis", "Thrust");
        Robot.awaitText("Findings", "follows the present one");
        Robot.menu("Analysis", "Shaft");
        Robot.awaitText("Findings", "Relief holes take the bearings");

        Robot.menu("Analysis", "Simulation");
        Robot.enter("Simulation dir", folder.resolve("case").toString());
        Robot.press("Write only");
        Robot.awaitText("Simulation findings", "The case is written");
        assertTrue(Files.exists(folder.resolve("case/run.slurm")));
        Robot.enter("Outlet angle", "25");
        Robot.press("Read results");
        Robot.awaitText("Simulation status", "another geometry");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    @Test
    void aLoadingThatIsTooHighIsCuredWithItsHandle() throws IOException {
        Bench.importCurves(folder, "Loaded", Bench.PARABOLA);
        Bench.sizeSixBlades();
        Robot.menu("Analysis", "Flow");
        Robot.tab("Shape tabs", "Flow");
        Robot.enter("Wrap angle", "115");
        double high = Robot.await("the loading", PredictionViewsTest::loading, loading -> loading > 1.8);
        Robot.await(
                "the loading first",
                () -> Robot.textOf("Findings"),
                text -> text.startsWith("Warning: The loading") && text.contains("Out of date"));
        String head = Robot.get(() -> Robot.textOf("euler_head_m"));

        Canvas canvas = Robot.find(Canvas.class, "Impeller Flow");
        Point peak = Bench.grip(canvas, "Loading at the middle");
        Robot.mouse(canvas, SWT.MouseDown, peak);
        for (int step = 1; step <= 4; step++) {
            Robot.mouse(canvas, SWT.MouseMove, new Point(peak.x, peak.y + 3 * step));
        }
        Robot.await("the loading during the drag", PredictionViewsTest::loading, loading -> loading < high - 0.1);
        Robot.mouse(canvas, SWT.MouseUp, peak);
        Robot.awaitNumber("euler_head_m", Double.parseDouble(head.split(" ")[0]), 0.4);
        Robot.menu("Edit", "Undo");
        Robot.awaitNumber("max_loading", high, 0);

        Point angle = Bench.grip(canvas, "Blade angle at a quarter");
        Robot.mouse(canvas, SWT.MouseDown, angle);
        Robot.mouse(canvas, SWT.MouseMove, new Point(angle.x, angle.y + 8));
        Robot.mouse(canvas, SWT.MouseUp, angle);
        Robot.awaitText("Front bend angle", "-");
        Robot.tab("Shape tabs", "Drawing");
        Bench.closeAnalysis("org.pumpbench.flow");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    private static double loading() {
        return Double.parseDouble("0" + Robot.textOf("max_loading"));
    }
}
