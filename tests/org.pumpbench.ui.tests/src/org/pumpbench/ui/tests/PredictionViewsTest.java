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
}
