package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The two design jobs of the tutorial, from the duty to a pump that meets its requirements. */
class DesignJobsTest extends WorkbenchCase {
    @AfterEach
    void close() {
        Bench.closeAnalysis("org.pumpbench.optimiser");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    private void size(String name, String kind, String flow, String head, String speed) throws IOException {
        Bench.importCurves(folder, name, Bench.PARABOLA);
        Robot.menu("Analysis", "Sizing");
        Robot.choose("Kind", kind);
        Robot.enter("Flow", flow);
        Robot.enter("Head", head);
        Robot.fill(Robot.find(Composite.class, "Sizing"), "Speed", speed);
    }

    @Test
    void requirementsFollowADragAndTheOptimiserMeetsThem() throws IOException {
        size("Required", "Clean liquid", "180", "45", "2950");
        Robot.awaitNumber("nq", 37.97, 0);
        Bench.addPump("Sized");
        Robot.awaitText("Requirement Can be made", "✓");
        Robot.tab("Editor tabs", "Requirements");
        Robot.enter("Motor", "29");
        Robot.enter("Least head rise", "15");
        Robot.awaitText("Requirement Greatest power", "✗");
        Robot.awaitText("Requirement Head rise", "✓");

        Robot.tab("Editor tabs", "Impeller");
        Canvas canvas = Robot.find(Canvas.class, "Impeller Drawing");
        Point rim = Bench.grip("Outer diameter");
        Robot.mouse(canvas, SWT.MouseDown, rim);
        Robot.mouse(canvas, SWT.MouseMove, new Point(rim.x, rim.y + 8));
        Robot.awaitText("Requirement Head at the duty", "✗");
        Robot.awaitText("Requirement Greatest power", "✓");
        Robot.mouse(canvas, SWT.MouseUp, rim);
        Robot.menu("Edit", "Undo");
        Robot.awaitText("Requirement Greatest power", "✗");

        Robot.menu("Analysis", "Optimiser");
        Robot.press("Start");
        Robot.awaitText("Optimiser status", "trying 2000 designs");
        Robot.press("Cancel");
        Robot.awaitText("Optimiser status", "press Start");
        Robot.press("Start");
        Robot.awaitText("Optimiser status", "Click one");
        clickTheLastDesign();
        Robot.press("Take design");
        Robot.awaitText("Requirement Greatest power", "✓");
        Robot.awaitText("Requirement Head at the duty", "✓");
        Robot.awaitText("Optimiser findings", "The pump has this design now");
        Robot.menu("Edit", "Undo");
        Robot.awaitText("Requirement Greatest power", "✗");
        Robot.awaitNumber("Outer diameter", 203, 0);
        Robot.enter("Outlet width", "22");
        Robot.awaitText("Optimiser status", "has changed since");
    }

    /** The head rises by 17 % from the duty to shut-off, which alone would meet the limit. */
    @Test
    void aHeadRiseThatFailsForAHumpSaysSo() throws IOException {
        Bench.openWithDuty(
                folder,
                "Hump",
                "Diameter (mm),Flow (m3/h),Head (m)\n200,0,48\n200,25,50.5\n200,50,48\n200,75,41\n200,100,30\n",
                75,
                41);
        Robot.tab("Editor tabs", "Requirements");
        Robot.enter("Least head rise", "10");
        Robot.awaitText("Requirement Head rise", "✗ Head rise. The curve has a hump of");
        Robot.enter("Least head rise", "20");
        Robot.awaitText("Requirement Head rise", "(≥ 20)");
    }

    private static void clickTheLastDesign() {
        Chart chart = Bench.panel("Front", 0);
        Combo designs = Robot.find(Combo.class, "Design");
        int last = Robot.get(designs::getItemCount) - 1;
        String[] figures =
                Robot.get(() -> designs.getItem(last)).replaceFirst(".*: ", "").split("[^\\d.]+");
        Point at = Robot.get(() -> new Point(
                chart.getAxisSet().getXAxis(0).getPixelCoordinate(Double.parseDouble(figures[1])),
                chart.getAxisSet().getYAxis(0).getPixelCoordinate(Double.parseDouble(figures[0]))));
        Control area = Robot.get(() -> chart.getPlotArea().getControl());
        Robot.mouse(area, SWT.MouseDown, at);
        Robot.mouse(area, SWT.MouseUp, at);
        Robot.await("the last design", designs::getSelectionIndex, index -> index == last && last > 0);
    }

    @Test
    void aSewagePumpGetsBackVanesAndItsThrustBecomesARequirement() throws IOException {
        size("Sewage", "Sewage", "150", "14", "1450");
        Robot.enter("Must pass", "80");
        Robot.awaitNumber("b2_mm", 82, 0);
        Bench.addPump("Sized");
        Robot.awaitText("Requirement Free passage", "✓");
        Robot.menu("Analysis", "Thrust");
        Robot.press("Balance at the duty");
        Robot.awaitText("Runs at", "150");
        Bench.awaitIdle();
        Robot.press("Apply back vanes");
        Label thrust = Robot.find(Label.class, "present_thrust_n");
        Robot.menu(Robot.get(thrust::getMenu), "Make It a Requirement...");
        Text most = Robot.find(Text.class, "Limit At most");
        Robot.press("OK");
        Robot.awaitText("Limit complaint", "at least one limit");
        Robot.run(() -> most.setText("100"));
        Robot.press("OK");
        Robot.awaitText("Requirement Thrust as it is", "✓");

        Robot.tab("Shape tabs", "Vanes");
        Robot.enter("Back vanes diameter", "120");
        Robot.awaitText("Requirement Thrust as it is", "✗");
        Robot.tab("Shape tabs", "3D");
        Robot.choose("Impeller material", "Hard iron");
        Robot.awaitText("Requirement Cast wall", "✗");
        Robot.tab("Editor tabs", "Requirements");
        Robot.enter("Thrust as it is at most", "900");
        Robot.awaitText("Requirement Thrust as it is", "(≤ 900)");
        Bench.save();
        assertTrue(Files.readString(Bench.saved("Sewage"))
                .contains("most=\"900 N\" analysis=\"org.pumpbench.thrust\" result=\"present_thrust_n\""));
        Robot.press("Remove");
        Bench.awaitDirty(true);
        Bench.save();
        assertFalse(Files.readString(Bench.saved("Sewage")).contains("<limit"));
    }
}
