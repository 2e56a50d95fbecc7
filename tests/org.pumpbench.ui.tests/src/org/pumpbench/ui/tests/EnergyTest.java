package org.pumpbench.ui.tests;

import java.io.IOException;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class EnergyTest extends WorkbenchCase {
    /** H = 50 − 0.002 Q² meets 10 + 0.002 Q² at 100 m³/h. */
    @Test
    void theResultFollowsTheSystemAndTheCurveButNotTheUnits() throws IOException {
        Bench.importCurves(folder, "Running", Bench.PARABOLA);
        Robot.menu("Analysis", "Energy");
        Robot.awaitText("Result message", "Give the system");
        Bench.giveSystem("10", "50", "15");
        Robot.awaitNumber("operating_point.flow_m3h", 100, 0);

        Bench.addLoadStep("60", "1000");
        // 998.2 · 9.80665 · 42.8/60/0.672 W for 1000 h.
        Robot.awaitNumber("methods.throttle.energy_kwh", 10_391, 1);

        try {
            Bench.chooseUnits("US");
            Robot.awaitNumber("operating_point.flow_m3h", 440.3, 0);
            Robot.awaitNumber("methods.throttle.energy_kwh", 10_391, 1);
        } finally {
            Bench.chooseUnits("Metric");
        }
        Robot.tab("Editor tabs", "Curves");
        Robot.copy("0\t34\n60\t26.8\n120\t5.2\n");
        Robot.menu(Robot.get(Robot.find(Table.class, "Points")::getMenu), "Paste");
        Robot.awaitNumber("operating_point.flow_m3h", Math.sqrt(24 / 0.004), 0.01);
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }
}
