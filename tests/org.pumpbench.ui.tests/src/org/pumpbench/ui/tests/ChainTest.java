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

        Robot.menu("Edit", "Undo");
        Bench.awaitProblem("Out of date", false);
        Robot.enter("Wrap angle", "170");
        Bench.awaitProblem("Out of date: the impeller changed", true);

        // By the affinity laws, 0.9 of the impeller passes through 0.9 of a flow at 0.81 of its head.
        double head = predicted("head_m");
        Robot.menu("Analysis", "Trimming");
        Robot.choose("Law", "Affinity");
        Robot.enter("Duty flow", "162");
        Robot.enter("Duty head", String.valueOf(0.81 * head));
        Robot.awaitNumber("diameter_mm", 0.9 * 282, 0.1);
        Robot.awaitText("Findings", "Out of date: the impeller changed");
        Tree tree = Bench.navigate("My pumps", "Chain.pump", PUMP, "Out of date: 282 mm (estimated)");
        Robot.menu(Robot.get(tree::getMenu), "Mark as Up to Date");
        Bench.awaitProblem("Out of date", false);
        Robot.await("the findings", () -> Robot.textOf("Findings"), text -> !text.contains("Out of date"));
        Bench.awaitIdle();
        Robot.press("Add curves");

        double kept = predicted("head_m");
        double power = predicted("power_kw");
        Robot.menu("Analysis", "Energy");
        Bench.giveSystem("8", "180", String.valueOf(kept));
        Robot.awaitNumber("operating_point.flow_m3h", 180, 0.1);
        Bench.addLoadStep("179.8", "8760");
        Robot.awaitNumber("methods.throttle.energy_kwh", 8760 * power, 150);
        Bench.addLoadStep("100", "1");

        Robot.menu("Analysis", "Thrust");
        Robot.choose("Balance by", "Relief holes");
        Robot.awaitText("proposal.holes", "6");
        Bench.awaitIdle();
        Robot.press("Apply proposal");
        Robot.awaitNumber("residual_thrust_n", 0, 4);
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
        Bench.writeReport(report);
        String html = Files.readString(report);
        for (String expected : List.of(
                "<h2>Sizing",
                "<h2>Trimming",
                "<h2>Thrust",
                "<h2>Energy",
                "Load profile",
                "6 holes",
                "253.8 mm (predicted)",
                "Out of date")) {
            assertTrue(html.contains(expected), expected);
        }
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    /** At the design flow, in the view Prediction. */
    private static double predicted(String key) {
        Robot.menu("Analysis", "Prediction");
        Robot.enter("At flow", "180");
        Bench.awaitIdle();
        String text = Robot.await(key, () -> Robot.textOf(key), shown -> shown.matches("\\d.*"));
        Bench.closeAnalysis("org.pumpbench.predict");
        return Double.parseDouble(text.split(" ")[0]);
    }
}
