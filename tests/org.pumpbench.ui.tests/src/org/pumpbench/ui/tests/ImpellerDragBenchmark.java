package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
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
        drag("Drawing", "Outer diameter", "Wrap angle");
        Bench.closeEditor();
        Bench.importCurves(folder, "Twisted", Bench.PARABOLA);
        Bench.sizeSixBlades();
        Robot.menu("Analysis", "Trimming");
        Robot.enter("Trim to", "160");
        drag("Drawing", "Outlet angle");
        drag("Meridian", "Hub radial share");
        drag("Flow", "Blade angle at the middle", "Loading at the middle");
        drag("Volute", "Cone length");
        Bench.closeEditor();
    }

    private static void drag(String tab, String... handles) {
        Robot.tab("Shape tabs", tab);
        Canvas canvas = Robot.find(Canvas.class, "Impeller " + tab);
        double[] floor = Timing.of(index -> Timing.untilPainted(canvas, canvas::redraw));
        for (String handle : handles) {
            Point start = Bench.grip(canvas, handle);
            String field = "Flow".equals(tab) ? "Wrap angle" : handle;
            String before = Robot.get(() -> Robot.textOf(field));
            Robot.mouse(canvas, SWT.MouseDown, start);
            Timing.report(
                    "dragging the " + handle.toLowerCase(Locale.ROOT),
                    Timing.of(index -> Timing.untilPainted(
                            canvas,
                            () -> Robot.mouse(canvas, SWT.MouseMove, new Point(start.x, start.y - 4 - index % 12)))),
                    floor);
            Robot.mouse(canvas, SWT.MouseUp, start);
            assertNotEquals(before, Robot.get(() -> Robot.textOf(field)));
        }
    }
}
