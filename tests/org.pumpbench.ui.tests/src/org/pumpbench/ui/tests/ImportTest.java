package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ImportTest extends WorkbenchCase {
    @AfterEach
    void close() {
        Bench.closeEditor();
    }

    @Test
    void columnsWithoutNamesAreAssignedInTheWizard() throws IOException {
        Path file = Files.writeString(folder.resolve("Bare.csv"), "40;0\n35,5;10\n20;20\n");
        Robot.menu("File", "Import Curves...");
        Robot.fill("File", file.toString());
        Table preview = Robot.find(Table.class, "Preview");
        Robot.await("the preview", preview::getItemCount, rows -> rows == 3);
        Robot.choose("Column holds", "is head");
        Robot.choose("Column unit", "m");
        Robot.choose("Column", "Column 2");
        Robot.choose("Column holds", "is flow");
        Robot.choose("Column unit", "L/s");
        Robot.press("Finish");
        Robot.awaitText("Machine", "Bare");
        Bench.awaitPoints(0, 40, 36, 35.5, 72, 20);
    }

    @Test
    void aQuestionIsAskedInPlaceAndRememberedForTheSameHeader() throws IOException {
        String csv = "Flow (m3/h),Head per stage (m)\n0,10\n40,9\n80,6\n";
        Robot.menu("File", "Import Curves...");
        Robot.fill("File", Files.writeString(folder.resolve("Asked.csv"), csv).toString());
        Robot.awaitText("Import findings", "is per stage");
        Robot.fill("Stages", "4");
        Robot.press("Finish");
        Robot.awaitText("Machine", "Asked");
        Bench.awaitPoints(0, 40, 40, 36, 80, 24);
        Bench.closeEditor();
        Bench.importCurves(folder, "Recalled", csv.replace("80,6", "80,5"));
        Bench.awaitPoints(0, 40, 40, 36, 80, 20);
    }

    @Test
    void theClipboardIsAddedToTheOpenModel() throws IOException {
        Bench.importCurves(folder, "Host", Bench.PARABOLA);
        Robot.copy("Förderstrom\tFörderhöhe\nm³/h\tm\n0\t30\n10\t28,5\n20\t22\n");
        Robot.menu("File", "Import Curves...");
        Robot.press("Clipboard");
        Robot.press("Add to the open model");
        Robot.press("Finish");
        Robot.awaitText("Machine", "Pasted");
        Bench.awaitPoints(0, 30, 10, 28.5, 20, 22);
        assertEquals("Host.pump", Robot.get(() -> Robot.page().getActiveEditor().getTitle()));
    }

    /** H = 50 − 0.002 Q², with 5 pixels to a m³/h from 50, and 10 to a metre up from 20 m at 400. */
    @Test
    void aPictureIsTraced() {
        Path file = folder.resolve("Scanned.png");
        Robot.run(() -> draw(file));
        Robot.menu("File", "Digitise a Chart...");
        Robot.fill("Picture", file.toString());
        Robot.awaitText("Digitiser hint", "first flow tick");
        List.of(new Point(50, 400), new Point(550, 400), new Point(50, 400), new Point(50, 100))
                .forEach(ImportTest::click);
        Map.of("First flow tick", "0", "Second flow tick", "100", "First value tick", "20", "Second value tick", "50")
                .forEach(Robot::fill);
        click(new Point(300, 150));
        Robot.choose("Destination", "A new pump");
        Robot.awaitText("Digitiser hint", "25 points");
        Robot.press("Add curve");
        Robot.awaitText("Digitiser hint", "Added to Scanned");
        Robot.press("Close");
        List<Double> points = Bench.points();
        assertEquals(50, points.size());
        for (int at = 0; at < points.size(); at += 2) {
            assertEquals(50 - 0.002 * Math.pow(points.get(at), 2), points.get(at + 1), 0.005 * 35);
        }
    }

    private static void draw(Path file) {
        Image image = new Image(Robot.display(), 700, 450);
        GC gc = new GC(image);
        gc.setLineWidth(2);
        gc.setAntialias(SWT.ON);
        gc.drawPolyline(IntStream.rangeClosed(0, 22)
                .flatMap(step -> IntStream.of(50 + 25 * step, 100 + (step * step + 1) / 2))
                .toArray());
        gc.dispose();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        image.dispose();
        loader.save(file.toString(), SWT.IMAGE_PNG);
    }

    private static void click(Point inPicture) {
        Bench.clickPicture(inPicture.x, inPicture.y);
    }
}
