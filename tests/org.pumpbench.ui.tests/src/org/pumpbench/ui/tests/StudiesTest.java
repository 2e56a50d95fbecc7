package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** By the affinity laws, the parabola's diameter for 60 m³/h is 200 √((H + 7.2)/50) mm. */
class StudiesTest extends WorkbenchCase {
    private static final String HOLES = "Study of relief holes.pump";

    @AfterEach
    void close() {
        Bench.closeViews("org.pumpbench.ui.beside");
        Bench.closeViews("org.pumpbench.ui.sweep");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    /** Waits for a row of the table under the pictures. */
    static void awaitRow(String... cells) {
        Table table = Robot.find(Table.class, "Side by side");
        Robot.await(
                "the table",
                () -> Robot.rows(table),
                rows -> rows.stream()
                        .anyMatch(row -> row.size() >= cells.length
                                && row.subList(0, cells.length).equals(List.of(cells))));
    }

    private static void awaitLines(String chart, int count) {
        Chart panel = Bench.panel(chart, 0);
        Robot.await(
                "the lines",
                () -> Stream.of(panel.getSeriesSet().getSeries())
                        .map(line -> ((ILineSeries<?>) line).getLineColor().getRGB())
                        .distinct()
                        .count(),
                colours -> colours == count + 1);
    }

    private Composite trimToADuty(String name) throws IOException {
        Robot.menu("Analysis", "Trimming");
        Bench.importCurves(folder, name, Bench.PARABOLA);
        Robot.choose("Law", "Affinity");
        Robot.enter("Duty flow", "60");
        Robot.enter("Duty head", "33.3");
        Robot.awaitNumber("diameter_mm", 180, 0);
        return Bench.views("Trimming", 1).get(0);
    }

    @Test
    void stepsAreSavedFollowEditsAndAreUndone() throws IOException {
        Robot.tool(trimToADuty("Steps"), "Study");
        Robot.choose("Vary", "Duty head");
        Robot.enter("Vary from", "24.8; 33.3; 37.925");
        awaitRow("Trimmed diameter", "160 mm", "180 mm", "190 mm");
        awaitLines("Curves", 3);
        Robot.menu("Edit", "Undo");
        Robot.await("the list", () -> Robot.textOf("Vary from"), String::isEmpty);
        Robot.menu("Edit", "Redo");
        Robot.enter("Diameter", "400");
        awaitRow("Trimmed diameter", "320 mm", "360 mm", "380 mm");
        Bench.save();
        Bench.closeViews("org.pumpbench.ui.sweep");
        Bench.closeEditor();
        Bench.navigate("My pumps", "Steps.pump", "Steps", "Trimming", "Study");
        awaitRow("Trimmed diameter", "320 mm", "360 mm", "380 mm");
    }

    @Test
    void variantsAndPumpsStandSideBySide() throws IOException {
        Composite view = trimToADuty("Variants");
        for (String head : List.of("24.8", "37.925")) {
            Robot.tool(view, "Add a variant");
            Robot.enter("Duty head", head);
        }
        Robot.tool(view, "Study");
        awaitRow("Trimmed diameter", "180 mm", "160 mm", "190 mm");
        Table table = Robot.find(Table.class, "Side by side");
        assertEquals("Input: Duty head", Robot.get(() -> table.getItem(0).getText()));
        tick(0);
        awaitRow("Trimmed diameter", "160 mm", "190 mm");
        Tree tree = Bench.navigate("My pumps", "Variants.pump", "Variants");
        Robot.menu(Robot.get(tree::getMenu), "Duplicate");
        Robot.awaitText("Machine", "Variants 2");
        Robot.enter("Diameter", "400");
        Bench.navigate("My pumps", "Variants.pump", "Variants", "Variant 2", "Study");
        Robot.choose("Compare", "Pumps");
        tick(1);
        awaitRow("Trimmed diameter", "190 mm", "380 mm");
    }

    /** The parabola gives 42.8 m at 60 m³/h. */
    @Test
    void aWarningAboutTheSelectedPumpKeepsItsNameAmongOthers() throws IOException {
        Bench.openWithDuty(folder, "Weak", Bench.PARABOLA, 60, 45);
        String file = "Weak at its duty.pump";
        Robot.menu(Robot.get(Bench.navigate("Examples", file, "Weak")::getMenu), "Duplicate");
        Robot.menu(Robot.get(Bench.navigate("Examples", file, "Weak 2", "Duty")::getMenu), "Delete");
        Bench.navigate("Examples", file, "Weak");
        Robot.menu("Analysis", "Pump as it is");
        Robot.tool(Bench.views("Pump as it is", 1).get(0), "Study");
        Robot.choose("Compare", "Pumps");
        tick(1);
        Robot.awaitText("Findings", "Weak: The duty is missed");
        Bench.closeAnalysis("org.pumpbench.state");
    }

    private static void tick(int row) {
        Table members = Robot.find(Table.class, "Members");
        Robot.run(() -> members.getItem(row).setChecked(!members.getItem(row).getChecked()));
        Robot.send(members, SWT.Selection, event -> event.detail = SWT.CHECK);
    }

    @Test
    void chartsOfAPumpShareTheCursorAndComparedChartsTheirAxes() throws IOException {
        Composite view = trimToADuty("Cursor");
        Composite curves = Robot.find(Composite.class, "Curves");
        Bench.mouse(SWT.MouseMove, 80, 30);
        assertEquals(80, Robot.get(() -> ((OptionalDouble) curves.getData("cursor")).orElseThrow()), 1);
        Robot.tool(view, "Open this case in a further view");
        List<Composite> views = Bench.views("Trimming", 2);
        Robot.run(() -> Robot.page()
                .setPartState(
                        Robot.page().findViewReference("org.pumpbench.ui.navigator"), IWorkbenchPage.STATE_RESTORED));
        Bench.navigate("Examples", "Synthetic pumps.pump", "Process 65-200");
        Bench.awaitSubject(view, "Process 65-200");
        // Alone, the parabola's chart would end near 50 m, and the other pump has 62 m.
        Robot.await(
                "the axes",
                () -> views.stream()
                        .map(each -> Robot.descendants(each)
                                .filter(control -> control instanceof Chart && control.isVisible())
                                .findFirst()
                                .map(chart ->
                                        ((Chart) chart).getAxisSet().getYAxis(0).getRange().upper)
                                .orElse(0.0))
                        .distinct()
                        .toList(),
                tops -> tops.size() == 1 && tops.get(0) > 62);
        Bench.navigate("My pumps", "Cursor.pump", "Cursor");
    }

    @Test
    void theReliefHolesHaveALineEachThroughTheirTestsAndMoreArePasted() {
        Bench.navigate("Examples", HOLES, "Process 50-160", "Thrust", "Six sizes of hole");
        awaitLines("Flow", 6);
        // The example's tests at 45 m³/h with holes of 2 and 4 mm.
        awaitRow("Residual thrust", "1300 N", "1010 N");
        Robot.tab("Editor tabs", "Thrusts");
        Robot.copy("Flow (m3/h)\tHoles\tBack seal (mm)\tThrust (N)\n45\t5 x 6\t105\t600\n");
        Robot.press("Paste");
        awaitRow("Residual thrust", "1300 N", "1010 N", "600 N");
        Robot.choose("Study", "Five back seals");
        awaitLines("Flow", 5);
    }

    @Test
    void yourHolesAndTheProposalAreAppliedApartAndAWarningHasItsCure() {
        Bench.navigate("Examples", HOLES, "Process 50-160", "Thrust");
        Robot.tab("Editor tabs", "Impeller");
        Robot.tab("Shape tabs", "Seals");
        Robot.press("Holes");
        Robot.fill(Bench.views("Thrust", 1).get(0), "Hole size", "8");
        Robot.awaitText("Findings", "ko is 2.63");
        Robot.press("Apply your holes");
        Robot.awaitNumber("Relief holes diameter", 8, 0);
        Robot.awaitText("Done", "Done");
        Robot.awaitNumber("Back seal diameter", 105, 0);
        Robot.press("Take holes of");
        Robot.await("the warning", () -> Robot.textOf("Findings"), text -> !text.contains("ko is"));
        Bench.awaitIdle();
        Robot.press("Apply proposal");
        Robot.awaitNumber("residual_thrust_n", 0, 2);
        Robot.press("Holes");
    }

    /** The diameters are those of the published regression: 282.2 mm at 1450 rpm is its check value, and is rounded. */
    @Test
    void threeTwoBladeImpellersAreDrawnOverEachOther() {
        Bench.navigate("Examples", "Study of two blades.pump", "Sizing", "Three speeds");
        Robot.find(Canvas.class, "Impeller");
        Table table = Robot.find(Table.class, "Side by side");
        Robot.await(
                "the table",
                () -> Robot.rows(table).toString(),
                rows -> rows.contains("282 mm") && rows.contains("Free passage") && rows.contains("Efficiency"));
        Robot.tab("Curves");
        awaitLines("Curves", 2);
    }

    @Test
    void aPointOfTheExponentsNamesItsPumpAndSelectsIt() {
        Bench.navigate("Examples", "Study of trimming.pump", "Exponents of the range");
        Robot.tab("By ns");
        Chart chart = Bench.panel("By ns", 1);
        Control area = chart.getPlotArea().getControl();
        // The pump with the greatest specific speed is the last, and its points are those furthest to the right.
        Point size = Robot.get(area::getSize);
        Point at = IntStream.iterate(size.x, x -> x > size.x / 2, x -> x - 6)
                .boxed()
                .flatMap(x -> IntStream.iterate(0, y -> y < size.y, y -> y + 6).mapToObj(y -> new Point(x, y)))
                .filter(place -> {
                    Robot.mouse(area, SWT.MouseMove, place);
                    return !"".equals(Robot.get(() -> area.getData("pointed")));
                })
                .findFirst()
                .orElseThrow();
        assertEquals("S 100-160", Robot.get(() -> area.getData("pointed")));
        Robot.mouse(area, SWT.MouseDown, at);
        Robot.mouse(area, SWT.MouseUp, at);
        Robot.awaitText("Machine", "S 100-160");
        Bench.closeAnalysis("org.pumpbench.trimStudy");
    }
}
