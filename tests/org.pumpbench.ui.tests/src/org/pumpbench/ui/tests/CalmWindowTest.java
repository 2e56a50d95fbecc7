package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CalmWindowTest extends WorkbenchCase {
    @AfterEach
    void close() {
        Bench.closeViews("org.pumpbench.ui.beside");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    private static boolean isShown(String name) {
        return Robot.get(() ->
                Robot.look(control -> name.equals(control.getData("name"))).isPresent());
    }

    @Test
    void thePictureHasMostOfTheRoomAndOnlyItsOwnFieldsAndNoTextCoversAnother() throws IOException {
        Bench.importCurves(folder, "Calm", Bench.PARABOLA);
        Bench.sizeSixBlades();
        Canvas drawing = Robot.find(Canvas.class, "Impeller Drawing");
        Point page = Robot.get(Robot.find(CTabFolder.class, "Editor tabs")::getSize);
        Robot.await("the picture", drawing::getSize, size -> size.x * size.y > page.x * page.y / 2);
        assertTrue(isShown("Outer diameter") && !isShown("Throat area"));
        Robot.tab("Shape tabs", "Volute");
        assertTrue(!isShown("Outer diameter") && isShown("Throat area"));
        Robot.tab("Shape tabs", "Seals");
        Robot.tool(Bench.views("Sizing", 1).get(0), "Open this case in a further view");
        Bench.views("Sizing", 2);
        Timing.untilPainted(drawing, drawing::redraw);
        List<Rectangle> boxes = Robot.get(() -> ((List<?>) drawing.getData("labels"))
                .stream()
                        .map(Rectangle.class::cast)
                        .map(box -> new Rectangle(box.x + 3, box.y + 3, box.width - 6, box.height - 6))
                        .toList());
        assertTrue(
                boxes.size() > 6
                        && boxes.stream()
                                .allMatch(one ->
                                        boxes.stream().filter(one::intersects).count() == 1),
                boxes.toString());

        // Three lines of notes and a dimension would fill so low a picture by themselves.
        Timing.untilPainted(drawing, () -> drawing.setSize(drawing.getSize().x, 70));
        Robot.await("a picture without texts", () -> drawing.getData("labels"), List.of()::equals);
    }

    @Test
    void aLowChartStillTellsItsScale() throws IOException {
        Bench.importCurves(folder, "Low", Bench.PARABOLA);
        Bench.sizeSixBlades();
        Robot.menu("Analysis", "Pump as it is");
        Composite chart = Robot.find(Composite.class, "Curves");
        Chart efficiency = Bench.panel("Curves", 1);
        Control area = Robot.get(() -> efficiency.getPlotArea().getControl());
        Robot.await("the plain title", () -> String.valueOf(area.getData("title")), "Efficiency (%)"::equals);
        Robot.run(() -> {
            for (int height = chart.getSize().y; height > 0 && area.getSize().y > 18; height -= 8) {
                chart.setSize(chart.getSize().x, height);
            }
        });
        Robot.await(
                "a scale that holds the best efficiency of about 80 %",
                () -> String.valueOf(area.getData("title")),
                title -> title.matches("Efficiency \\(%\\), scale 0 to [89]\\d\\.\\d"));
        Robot.run(() -> chart.setSize(chart.getSize().x, 60));
        Robot.await("no chart", efficiency::isVisible, visible -> !visible);
    }

    /** Two blades for 180 m³/h and 20 m have 282 mm at 1450 rpm. */
    @Test
    void eachSizedPumpHasItsNameAndItsOwnSizingAndCanBeResized() throws IOException {
        Bench.importCurves(folder, "Labelled", Bench.PARABOLA);
        Bench.sizeAnImpeller();
        Composite view = Bench.views("Sizing", 1).get(0);
        Robot.fill(view, "Speed", "960");
        Robot.await("the diameter", () -> Robot.textOf("d2_mm"), text -> text.startsWith("39"));
        Bench.addPump("Slow");
        Bench.navigate("My pumps", "Labelled.pump", "Sized");
        Robot.awaitNumber("d2_mm", 282, 0.05);
        Bench.awaitProblem("Out of date", false);
        Robot.fill(view, "Speed", "1750");
        Robot.await("the diameter", () -> Robot.textOf("d2_mm"), text -> text.startsWith("24"));
        Robot.press("Resize pump");
        Robot.await("the impeller", () -> Robot.textOf("Outer diameter"), text -> text.startsWith("24"));
        Bench.awaitProblem("Out of date", false);
        Bench.save();
        assertEquals(3, Files.readString(Bench.saved("Labelled")).split("<pump ").length - 1);
        Bench.navigate("My pumps", "Labelled.pump", "Labelled");
        Robot.await("the line", Bench.pumpLine(view)::getText, "A new impeller. Labelled stays as it is"::equals);
    }

    @Test
    void menusAndViewsHaveTheirNamesAndAGeometrysWarningIsAProblem() throws IOException {
        Bench.importCurves(folder, "Words", Bench.PARABOLA);
        Bench.sizeAnImpeller();
        Robot.enter("Inlet angle", "25");
        Bench.awaitProblem("outside the 10 to 18°", true);
        Bench.activateEditor();
        assertEquals(List.of("Undo", "Redo", "", "Cut", "Copy", "Paste", "Delete", "Select All"), Robot.get(() -> {
            Menu edit = Robot.page()
                    .getWorkbenchWindow()
                    .getShell()
                    .getMenuBar()
                    .getItem(1)
                    .getMenu();
            edit.notifyListeners(SWT.Show, new Event());
            return Stream.of(edit.getItems())
                    .map(item -> item.getText().replace("&", "").replaceFirst("\t.*", ""))
                    .toList();
        }));
        Bench.key("org.eclipse.ui.window.nextView");
        Menu views = Robot.await(
                        "the list of views",
                        () -> Optional.ofNullable((Menu)
                                Robot.page().getWorkbenchWindow().getShell().getData("views")),
                        Optional::isPresent)
                .orElseThrow();
        List<String> names = Robot.get(
                () -> Stream.of(views.getItems()).map(MenuItem::getText).toList());
        Robot.run(() -> views.setVisible(false));
        assertTrue(
                names.containsAll(List.of("Sizing", "Trimming", "Thrust")) && !names.contains("Analysis"),
                names::toString);
    }

    @Test
    void enterGoesOnInANewReading() throws IOException {
        Bench.importCurves(folder, "Typed", Bench.PARABOLA);
        Robot.tab("Editor tabs", "Test");
        Bench.activateEditor();
        Robot.press("Add test");
        Robot.press("Add reading");
        Robot.enter("Cell Flow", "10");
        Robot.await("the rows", Robot.find(Table.class, "Readings")::getItemCount, rows -> rows == 2);
    }
}
