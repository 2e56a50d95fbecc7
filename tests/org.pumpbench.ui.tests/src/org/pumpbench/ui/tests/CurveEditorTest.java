package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.internal.axis.AxisTick;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CurveEditorTest extends WorkbenchCase {
    @AfterEach
    void close() {
        Bench.closeEditor();
    }

    @BeforeEach
    void showTrimming() {
        Robot.menu("Analysis", "Trimming");
    }

    private static void typeCell(String text) {
        Robot.fill("Cell", text);
        Robot.send(Robot.find(Text.class, "Cell"), SWT.Traverse, event -> event.detail = SWT.TRAVERSE_RETURN);
    }

    @Test
    void aNewPumpIsTypedIn() {
        Robot.menu("File", "New Model...");
        Robot.fill("Name", "By hand");
        Robot.fill("Impeller diameter", "8 in");
        Robot.press("Finish");
        Robot.awaitText("Diameter", "203.2");
        Robot.send(Robot.find(Table.class, "Points"), SWT.KeyDown, event -> event.character = SWT.CR);
        List.of("0", "40", "10 L/s", "-3").forEach(CurveEditorTest::typeCell);
        Robot.awaitText("Editor message", "Head must not be negative");
        List.of("31,5", "").forEach(CurveEditorTest::typeCell);
        Bench.awaitPoints(0, 40, 36, 31.5);
    }

    @Test
    void aCatalogueTableIsTypedAndPastedIntoOneGrid() throws IOException {
        Bench.importCurves(folder, "Grid", Bench.PARABOLA);
        Table table = Robot.find(Table.class, "Points");
        Robot.send(table, SWT.KeyDown, event -> event.character = SWT.CR);
        for (String cell : List.of("90", "33.8", "79.2", "", "3.5")) {
            Robot.fill("Cell", cell);
            Robot.send(Robot.find(Text.class, "Cell"), SWT.Traverse, event -> event.detail = SWT.TRAVERSE_TAB_NEXT);
        }
        Robot.send(Robot.find(Text.class, "Cell"), SWT.Traverse, event -> event.detail = SWT.TRAVERSE_ESCAPE);
        Bench.awaitPoints(0, 50, 60, 42.8, 90, 33.8, 120, 21.2);
        assertEquals(List.of(0.0, 0.0, 60.0, 67.2, 90.0, 79.2, 120.0, 76.8), Bench.points(2));
        assertEquals(List.of(90.0, 3.5), Bench.points(4));
        paste("0\t40\t0\t3\t\n50\t35\t70\t6.8\t2\n90\t22\t65\t8.3\t4\n");
        Bench.awaitPoints(0, 40, 50, 35, 90, 22);
        assertEquals(List.of(0.0, 3.0, 50.0, 6.8, 90.0, 8.3), Bench.points(3));
        assertEquals(List.of(50.0, 2.0, 90.0, 4.0), Bench.points(4));
    }

    @Test
    void everyEditIsOneStepOfUndoAndRedo() throws IOException {
        Bench.importCurves(folder, "History", Bench.PARABOLA);
        Table table = Robot.find(Table.class, "Points");
        List<Runnable> edits = List.of(
                () -> Bench.mouse(SWT.MouseDoubleClick, 30, 40),
                () -> Robot.menu(Robot.get(table::getMenu), "Insert Point"),
                () -> Robot.menu(Robot.get(table::getMenu), "Delete Points"),
                () -> Robot.choose("Fit", "Straight segments"),
                () -> Robot.enter("Diameter", "210"),
                () -> Robot.enter("Speed", "1450"),
                () -> paste("0\t44,5\r\n50\t40\r\n100\t30\r\n"),
                () -> paste("D (mm)\tQ (m3/h)\tH (m)\n180\t0\t36\n180\t80\t22\n"),
                () -> Robot.menu(
                        Robot.get(Bench.navigate("My pumps", "History.pump", "History")::getMenu), "Add", "Duty point"),
                () -> Robot.menu(
                        Robot.get(Bench.navigate("My pumps", "History.pump", "History", "180 mm")::getMenu), "Delete"));
        List<String> states = new ArrayList<>(List.of(Files.readString(Bench.saved("History"))));
        for (Runnable edit : edits) {
            edit.run();
            states.add(saveAndRead());
            assertNotEquals(states.get(states.size() - 2), states.get(states.size() - 1));
        }
        for (int step = edits.size() - 1; step >= 0; step--) {
            Robot.menu("Edit", "Undo");
            assertEquals(states.get(step), saveAndRead());
        }
        for (int step = 1; step <= edits.size(); step++) {
            Robot.menu("Edit", "Redo");
            assertEquals(states.get(step), saveAndRead());
        }
        Bench.awaitPoints(0, 44.5, 50, 40, 100, 30);
    }

    private static String saveAndRead() throws IOException {
        Bench.awaitDirty(true);
        Bench.save();
        return Files.readString(Bench.saved("History"));
    }

    private static void paste(String text) {
        Robot.copy(text);
        Robot.menu(Robot.get(Robot.find(Table.class, "Points")::getMenu), "Paste");
    }

    @Test
    void badInputChangesNothing() throws IOException {
        Robot.menu("File", "Import Curves...");
        Robot.fill(
                "File",
                Files.writeString(folder.resolve("bad.csv"), "Q (m3/h),H (m)\n0,40\n10,oops\n")
                        .toString());
        Robot.await(
                "the wizard's message",
                () -> Robot.look(control ->
                        control instanceof Text text && text.getText().contains("line 3")),
                Optional::isPresent);
        Robot.press("Cancel");
        Bench.importCurves(folder, "Guarded", Bench.PARABOLA);
        Robot.enter("Diameter", "-200");
        Robot.awaitText("Editor message", "Diameter must be above zero, but is -200 mm");
        paste("0\t50\n60\tfast\n");
        Robot.awaitText("Editor message", "line 2: \"fast\" is not a number");
        Robot.enter("Duty flow", "-1");
        Robot.awaitText("Form message", "Duty flow must be above zero");
        Bench.awaitDirty(false);
        Robot.enter("Trim to", "230");
        Robot.awaitText("Result message", "230 mm is above the full diameter of 200 mm");
        Robot.enter("Trim to", "");
        Robot.enter("Duty flow", "60");
        Robot.enter("Duty head", "48");
        Robot.awaitText("Result message", "lies above the curve: the full diameter of 200 mm gives 42.8 m");
    }

    /** At 100 m³/h: H = 30 m, η = 80 %, P = 998.2 · 9.80665 · 30/36/0.8 = 10.2 kW, nq = 2900 · √(1/36)/30^0.75 = 37.7. */
    @Test
    void showsTheFitAndTheBestEfficiencyPointInTheChosenUnits() throws IOException {
        Bench.importCurves(folder, "Units", Bench.PARABOLA);
        Robot.enter("Speed", "2900");
        Bench.save();
        Robot.awaitText("Equation", "50 - 0.002*Q^2");
        Robot.awaitText("Best efficiency point", "80 % at 100 m³/h, 30 m, 10.2 kW.  Specific speed nq 37.7");
        try {
            Bench.chooseUnits("US");
            Robot.awaitText("Best efficiency point", "440.3 gpm, 98.43 ft");
            Bench.awaitDirty(false);
        } finally {
            Bench.chooseUnits("Metric");
        }
        Robot.choose("Quantity", "Power");
        Robot.send(Robot.find(Link.class, "Derivation"), SWT.Selection, event -> {});
        Robot.await("the points of power", () -> Bench.points(3), points -> points.size() > 20);
        Robot.awaitText("Best efficiency point", "80 % at");
    }

    @Test
    void validationFeedsTheProblemsView() throws IOException {
        Bench.importCurves(folder, "Doubtful", Bench.PARABOLA);
        Robot.choose("Fit", "Polynomial, order 5");
        Bench.awaitProblem("Doubtful, 200 mm, Head: Order 5 needs 6 different flows", true);
        Robot.menu("Edit", "Undo");
        Bench.awaitProblem("Order 5", false);
    }

    @Test
    void thePropertiesViewEditsThePump() throws IOException {
        Bench.importCurves(folder, "Staged", Bench.PARABOLA);
        Robot.enter("Speed", "2900");
        Robot.menu("Window", "Properties");
        Bench.navigate("My pumps", "Staged.pump", "Staged");
        Bench.setProperty("Stages", "3");
        // 37.7 · 3^0.75
        Robot.awaitText("Best efficiency point", "nq 86,");
    }

    @Test
    void gridLinesStandWhereTheirValuesAreDrawn() throws IOException {
        Bench.importCurves(folder, "Ticks", Bench.PARABOLA);
        Chart chart = Bench.panel("Curve chart", 0);
        Robot.run(() -> {
            chart.layout(true);
            IAxis axis = chart.getAxisSet().getYAxis(0);
            double[] values = axis.getTick().getTickLabelValues();
            List<Integer> places =
                    ((AxisTick) axis.getTick()).getAxisTickLabels().getTickLabelPositions();
            int top = values.length - 1;
            assertEquals(
                    axis.getPixelCoordinate(values[top]), chart.getPlotArea().getSize().y - places.get(top), 1.5);
        });
    }
}
