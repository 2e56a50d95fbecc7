package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.junit.jupiter.api.Test;

/** From a move of the mouse on a handle to the painted drawing, with the trimming view following. */
class ImpellerDragBenchmark extends WorkbenchCase {
    @Test
    void drag() throws IOException {
        Bench.importCurves(folder, "Dragged", Bench.PARABOLA);
        Bench.sizeAnImpeller();
        Robot.menu("Analysis", "Trimming");
        Robot.enter("Trim to", "240");
        Canvas canvas = Robot.find(Canvas.class, "Impeller Drawing");
        double[] floor = Timing.of(index -> Timing.untilPainted(canvas, canvas::redraw));
        for (String handle : List.of("Outer diameter", "Wrap angle")) {
            Point start = Bench.grip(handle);
            String before = Robot.get(() -> Robot.textOf(handle));
            Robot.mouse(canvas, SWT.MouseDown, start);
            Timing.report(
                    "dragging the " + handle.toLowerCase(Locale.ROOT),
                    Timing.of(index -> Timing.untilPainted(
                            canvas,
                            () -> Robot.mouse(canvas, SWT.MouseMove, new Point(start.x, start.y - 4 - index % 12)))),
                    floor);
            Robot.mouse(canvas, SWT.MouseUp, start);
            assertNotEquals(before, Robot.get(() -> Robot.textOf(handle)));
        }
        Bench.closeEditor();
    }
}
