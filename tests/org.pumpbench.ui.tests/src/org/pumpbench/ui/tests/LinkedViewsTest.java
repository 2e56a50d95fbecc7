package org.pumpbench.ui.tests;

import java.io.IOException;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** H = 50 − 0.002 Q² at 200 mm and H = 40.5 − 0.002 Q² at 180 mm, against a system of 10 + 0.002 Q². */
class LinkedViewsTest extends WorkbenchCase {
    private static final String TWO_SIZES = Bench.PARABOLA + "180,0,40.5,0\n180,54,34.668,67.2\n180,108,17.172,76.8\n";

    @AfterEach
    void close() {
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    @Test
    void aViewFollowsTheSelectedDiameterAndSaysWhich() throws IOException {
        Bench.importCurves(folder, "Sizes", TWO_SIZES);
        Robot.menu("Analysis", "Energy");
        Bench.giveSystem("10", "50", "15");
        Composite view = Bench.views("Energy", 1).get(0);
        Robot.awaitNumber("operating_point.flow_m3h", 100, 0);
        Bench.awaitPumpLine(view, "Catalogue curves at 200 mm");
        Bench.navigate("My pumps", "Sizes.pump", "Sizes", "180 mm");
        Robot.awaitNumber("operating_point.flow_m3h", Math.sqrt(30.5 / 0.004), 0.01);
        Bench.awaitPumpLine(view, "Catalogue curves at 180 mm");
    }

    /** (79 495 − 2339 + 20 000)/(998.2 g) − 3 − 4 m, by the standard atmosphere at 2000 m and at twice the known flow. */
    @Test
    void theSuctionSideIsGivenOnTheSystemPage() throws IOException {
        Bench.importCurves(folder, "Lifting", Bench.PARABOLA);
        Robot.menu("Analysis", "Energy");
        Bench.giveSystem("10", "50", "15");
        Robot.tab("System tabs", "Suction");
        Robot.enter("System suction head", "-3");
        Robot.enter("System suction loss", "1");
        Robot.enter("System altitude", "2000");
        Robot.enter("System tank pressure", "20 kPa");
        Robot.awaitNumber("npsh_available_m", 2.925, 0.002);
    }

    @Test
    void anotherSpeedNeverRewritesThePoints() throws IOException {
        Bench.importCurves(folder, "Faster", Bench.PARABOLA);
        Robot.enter("Speed", "2900");
        Robot.menu("Window", "Properties");
        Bench.navigate("My pumps", "Faster.pump", "Faster");
        Bench.setProperty("Speed", "2950");
        Robot.press("Correct the label");
        Robot.awaitText("Speed", "2950");
        Bench.awaitPoints(0, 50, 60, 42.8, 120, 21.2);

        Bench.setProperty("Speed", "1475");
        Robot.press("Run at 1475 rpm");
        Robot.menu("Analysis", "Energy");
        Bench.giveSystem("4.5", "25", "5.75");
        // At half the speed, 12.5 − 0.002 Q² meets 4.5 + 0.002 Q².
        Robot.awaitNumber("operating_point.flow_m3h", Math.sqrt(2000), 0.01);
        Robot.tab("Editor tabs", "Curves");
        Bench.awaitPoints(0, 50, 60, 42.8, 120, 21.2);
        Robot.awaitText("Speed", "2950");
    }

    @Test
    void predictedCurvesWatchTheirPumpAfterARename() throws IOException {
        Robot.menu("Analysis", "Trimming");
        Bench.importCurves(folder, "Named", Bench.PARABOLA);
        Robot.enter("Trim to", "180");
        Robot.awaitNumber("diameter_mm", 180, 0);
        Robot.press("Add curves");
        Bench.rename("Renamed", "My pumps", "Named.pump", "Named");
        Bench.rename("Offer", "My pumps", "Named.pump", "Renamed", "Trimming");
        Bench.awaitProblem("Renamed, 180 mm (predicted): Out of date", false);
        Bench.navigate("My pumps", "Named.pump", "Renamed", "200 mm");
        Robot.enter("Diameter", "205");
        Bench.awaitProblem("Renamed, 180 mm (predicted): Out of date", true);
    }
}
