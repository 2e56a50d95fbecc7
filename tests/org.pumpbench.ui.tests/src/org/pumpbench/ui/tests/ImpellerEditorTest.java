package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ImpellerEditorTest extends WorkbenchCase {
    @AfterEach
    void close() {
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    @Test
    void aSizedImpellerIsReshapedAndEachDragIsOneStep() throws IOException {
        Bench.importCurves(folder, "Reshaped", Bench.PARABOLA);
        Bench.sizeAnImpeller();
        Canvas canvas = Robot.find(Canvas.class, "Impeller Drawing");
        Point rim = Bench.grip("Outer diameter");
        int radius = Bench.grip("Inlet diameter").y - rim.y;
        Robot.mouse(canvas, SWT.MouseDown, rim);
        Robot.mouse(canvas, SWT.MouseMove, new Point(rim.x, rim.y + 5));
        Robot.mouse(canvas, SWT.MouseMove, new Point(rim.x, rim.y + 12));
        // Inside the eye no impeller is left, so the drag stops at the last possible size.
        Robot.mouse(canvas, SWT.MouseMove, new Point(rim.x, rim.y + radius - 5));
        Robot.mouse(canvas, SWT.MouseUp, rim);
        Robot.awaitNumber("Outer diameter", 282 * (radius - 12) / radius, 2);
        Robot.menu("Edit", "Undo");
        Robot.awaitNumber("Outer diameter", 282, 0);

        Robot.enter("Inlet angle", "25");
        awaitMark("Inlet angle", "outside the 10 to 18°");
        Robot.enter("Blade count", "30");
        awaitMark("Blade thickness", "cross each other");
        Bench.awaitProblem("cross each other", true);
        Robot.enter("Blade count", "2");
        Robot.enter("Outlet width", "40");
        Robot.awaitText("Free passage", "40 mm");
        for (int step = 0; step < 5; step++) {
            Robot.menu("Edit", "Undo");
        }
        Bench.save();
        assertFalse(Files.readString(Bench.saved("Reshaped")).contains("<impeller"));
    }

    @Test
    void aCurvedImpellerAndItsVoluteAreReshaped() throws IOException {
        Bench.importCurves(folder, "Curved", Bench.PARABOLA);
        Bench.sizeSixBlades();
        Robot.tab("Shape tabs", "Meridian");
        Canvas canvas = Robot.find(Canvas.class, "Impeller Meridian");
        Point handle = Bench.grip(canvas, "Hub axial share");
        int eye = Bench.grip(canvas, "Hub diameter").x;
        Point halfway = new Point((eye + Bench.grip(canvas, "Outer diameter").x) / 2, handle.y);
        Robot.mouse(canvas, SWT.MouseDown, handle);
        Robot.mouse(canvas, SWT.MouseMove, halfway);
        Robot.mouse(canvas, SWT.MouseUp, halfway);
        Robot.awaitNumber("Hub axial share", 50, 2.5);

        Robot.tab("Shape tabs", "Volute");
        Robot.enter("Volute count", "2");
        Robot.enter("Cutwater diameter", "150");
        awaitMark("Cutwater diameter", "must be at least");
        Bench.awaitProblem("Cutwater diameter of 150 mm", true);
        Robot.menu("Edit", "Undo");
        Bench.awaitProblem("Cutwater diameter", false);
        Robot.choose("Area law", "Velocity");
        Bench.save();
        assertTrue(Files.readString(Bench.saved("Curved")).contains("areaLaw=\"velocity\""));
    }

    @Test
    void anyPumpGetsAGeometryAndASolidThatTurns() throws IOException {
        Bench.importCurves(folder, "Solid", Bench.PARABOLA);
        Robot.tab("Editor tabs", "Impeller");
        Robot.press("Fill in typical sizes");
        Robot.awaitNumber("Outer diameter", 200, 0);
        Robot.tab("Shape tabs", "3D");
        Canvas solid = Robot.find(Canvas.class, "Impeller 3D");
        long tilted = Robot.await("the share of metal", () -> metal(solid), pixels -> pixels > 100);
        Robot.mouse(solid, SWT.MouseDown, new Point(50, 50));
        Robot.mouse(solid, SWT.MouseMove, new Point(50, 250));
        Robot.mouse(solid, SWT.MouseUp, new Point(50, 250));
        Robot.await("the disc, seen from the front", () -> metal(solid), pixels -> pixels > 1.1 * tilted);

        Robot.tab("Shape tabs", "Casting");
        Robot.enter("Fillet radius", "30");
        Robot.awaitText("Warnings of the solid", "there is no room for 30 mm");
        Robot.enter("Least wall", "9");
        Robot.awaitText("Warnings of the solid", "too thin to cast");
        Robot.choose("Shown in 3D", "Casing");
        Robot.awaitText("Warnings of the solid", "has no volute yet");
    }

    private static long metal(Canvas canvas) {
        Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        GC gc = new GC(image);
        canvas.print(gc);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return IntStream.range(0, data.width * data.height)
                .filter(at -> data.getPixel(at % data.width, at / data.width) != data.getPixel(1, 1))
                .count();
    }

    private static void awaitMark(String field, String words) {
        Text text = Robot.find(Text.class, field);
        Robot.await("the mark of " + field, () -> String.valueOf(text.getData("mark")), mark -> mark.contains(words));
    }
}
