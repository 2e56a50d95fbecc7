package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BenchTest extends WorkbenchCase {
    private static final String RECORD = """
        Flow (m3/h),Speed (rpm),Inlet pressure (kPa),Outlet pressure (kPa),Torque (Nm)
        0,2982,12.0,607.7,26.4
        30,2974,10.0,597.9,37.9
        60,2966,4.1,562.7,48.7
        80,2961,-2.1,525.3,55.4
        99,2956,-9.6,479.3,61.6
        105,2955,-12.3,462.9,63.5
        120,2952,-19.7,417.3,68.1
        135,2949,-28.1,365.3,72.5
        """;

    @Test
    void aRecordThatRunsHighGoesToACutAndAReport() throws IOException {
        Bench.importCurves(folder, "Record", RECORD);
        Robot.tab("Editor tabs", "Test");
        Robot.awaitText("Test findings", "equal bores");
        Map.of(
                        "rated speed",
                        "2900",
                        "inlet bore",
                        "100",
                        "outlet bore",
                        "80",
                        "gauge height",
                        "0.4",
                        "temperature",
                        "25")
                .forEach((field, value) -> Robot.enter("Test " + field, value));
        Robot.enter("Test impeller", "210");
        Robot.menu("Analysis", "Acceptance");
        Robot.enter("Duty flow", "100");
        Robot.enter("Duty head", "45");
        Robot.awaitText("verdict", "fails: head and flow");
        Robot.awaitNumber("head_deviation_pct", 8.44, 0.01);
        Robot.awaitText("cut_diameter_mm", "mm");

        // One metre more between the gauges is 0.962 m more head at the rated speed.
        Robot.enter("Test gauge height", "1.4");
        Robot.awaitNumber("head_deviation_pct", 8.44 + 96.2 / 45, 0.06);
        Bench.awaitProblem("(measured): Out of date", false);
        Robot.menu("Edit", "Undo");
        Robot.awaitNumber("head_deviation_pct", 8.44, 0.01);

        Path report = folder.resolve("test.html");
        Robot.menu("File", "Report...");
        Bench.writeReport(report);
        assertTrue(Files.readString(report).contains("Test report, not a certificate"));
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }
}
