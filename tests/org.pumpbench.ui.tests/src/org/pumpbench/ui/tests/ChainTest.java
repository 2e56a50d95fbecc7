package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

/** Size an impeller, reshape it, trim it to a second duty, find its yearly energy, balance its thrust, and report. */
class ChainTest extends WorkbenchCase {
    private static final String PUMP = "Sized";

    @Test
    void anEditUpstreamUpdatesWhatFollowsOrMarksItOutOfDate() throws IOException {
        Bench.importCurves(folder, "Chain", Bench.PARABOLA);
        Bench.sizeAnImpeller();

        Robot.enter("Outlet width", "60");
        Robot.awaitText("Free passage", "60 mm");
        Bench.awaitProblem("Out of date: the impeller changed", true);
        // The curves follow the width. They do not depend on the wrap angle, so the numbers below are those of the
        // sizing.
        Robot.menu("Edit", "Undo");
        Bench.awaitProblem("Out of date", false);
        Robot.enter("Wrap angle", "170");
        Bench.awaitProblem("Out of date: the impeller changed", true);

        // The estimate passes through 180 m³/h at 20 m, so by the affinity laws 0.9 of it passes through this duty.
        Robot.menu("Analysis", "Trimming");
        Robot.choose("Law", "Affinity");
        Robot.enter("Duty flow", "162");
        Robot.enter("Duty head", "16.2");
        Robot.awaitNumber("diameter_mm", 0.9 * 282.2, 0.06);
        Robot.awaitText("Findings", "Out of date: the impeller changed");
        Tree tree = Bench.navigate("My pumps", "Chain.pump", PUMP, "Out of date: 282.2 mm (estimated)");
        Robot.menu(Robot.get(tree::getMenu), "Mark as Up to Date");
        Bench.awaitProblem("Out of date", false);
        Robot.await("the findings", () -> Robot.textOf("Findings"), text -> !text.contains("Out of date"));
        Bench.awaitIdle();
        Robot.press("Add curves");

        Robot.menu("Analysis", "Energy");
        Bench.giveSystem("8", "180", "20");
        Robot.awaitNumber("operating_point.flow_m3h", 180, 0.1);
        Bench.addLoadStep("179.9", "8760");
        // 998.2 · 9.80665 · 0.05 · 20/0.677 W for a year.
        Robot.awaitNumber("methods.throttle.energy_kwh", 126_660, 150);
        Bench.addLoadStep("100", "1");

        Robot.menu("Analysis", "Thrust");
        Robot.awaitText("proposal.holes", "6");
        Bench.awaitIdle();
        Robot.press("Apply");
        Robot.awaitNumber("residual_thrust_n", 0, 2);
        Bench.awaitProblem("Out of date", false);

        // What leaks through the holes is lost to the system.
        Robot.menu("Analysis", "Energy");
        Robot.await("the flow", () -> Robot.textOf("operating_point.flow_m3h"), flow -> flow.matches("17[0-8].*"));

        Robot.menu("Analysis", "Sizing");
        Robot.enter("Head", "21");
        Bench.awaitProblem("Out of date: the inputs of Sizing changed", true);
        Bench.awaitProblem("(predicted): Out of date: the curves that these were made from", true);

        Path report = folder.resolve("chain.html");
        Robot.menu("File", "Report...");
        Robot.choose("Report of", PUMP);
        Robot.fill("Report file", report.toString());
        Robot.press("Write");
        Robot.await(
                "the report",
                () -> Files.exists(report) && Robot.textOf("Report file").isEmpty(),
                Boolean::booleanValue);
        String html = Files.readString(report);
        for (String expected : List.of(
                "<h2>Sizing",
                "<h2>Trimming",
                "<h2>Thrust",
                "<h2>Energy",
                "Load profile",
                "6 holes",
                "254 mm (predicted)",
                "Out of date")) {
            assertTrue(html.contains(expected), expected);
        }
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }
}
