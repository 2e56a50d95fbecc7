package org.pumpbench.ui.tests;

import java.io.IOException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A multistage pump with the mouse: its diffuser in the editor, its drum, and its trimmed stages. */
class MultistageViewsTest extends WorkbenchCase {
    @AfterEach
    void close() {
        Bench.closeAnalysis("org.pumpbench.stack");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    @Test
    void fromTheDutyToABalancedRotor() throws IOException {
        Bench.importCurves(folder, "Feed", Bench.PARABOLA);
        Robot.menu("Analysis", "Sizing");
        Robot.choose("Kind", "Clean liquid");
        Robot.enter("Flow", "60");
        Robot.enter("Head", "300");
        Robot.fill(Robot.find(Composite.class, "Sizing"), "Speed", "2950");
        Robot.press("Layout");
        Robot.choose("Casing", "Diffuser");
        Robot.enter("Stages", "7");
        Robot.enter("Allow for leakage", "12");
        Robot.awaitText("Findings", "sized for 67.2 m³/h");
        Robot.press("Layout");
        Bench.addPump("Seven");

        Robot.tab("Shape tabs", "Diffuser");
        Canvas canvas = Robot.find(Canvas.class, "Impeller Diffuser");
        String before = Robot.get(() -> Robot.textOf("Diffuser outlet diameter"));
        Point rim = Bench.grip(canvas, "Diffuser outlet diameter");
        Robot.mouse(canvas, SWT.MouseDown, rim);
        Robot.mouse(canvas, SWT.MouseMove, new Point(rim.x, rim.y + 6));
        Robot.mouse(canvas, SWT.MouseUp, rim);
        Robot.await(
                "a larger diffuser",
                () -> Robot.textOf("Diffuser outlet diameter"),
                now -> Double.parseDouble(now) > Double.parseDouble(before));
        Robot.menu("Edit", "Undo");
        Robot.awaitText("Diffuser outlet diameter", before);

        Robot.menu("Analysis", "Thrust");
        Robot.awaitText("drum_mm", "mm");
        Bench.awaitIdle();
        Robot.press("Apply proposed drum");
        awaitInPumpLine("Thrust", "with a drum of");
        Robot.menu("Analysis", "Stages");
        Robot.awaitText("discharge_pressure_kpa", "kPa");
        Bench.awaitIdle();
        Robot.press("Trim to the duty");
        awaitInPumpLine("Stages", "6 stages trimmed to");
        Robot.awaitNumber("head_m", 301.2, 1.2);
        Robot.find(Canvas.class, "Rotor");
    }

    private static void awaitInPumpLine(String view, String words) {
        Link line = Bench.pumpLine(Bench.views(view, 1).get(0));
        Robot.await("the pump line", line::getText, text -> text.contains(words));
    }
}
