package org.pumpbench.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;

/** Zooming in the chart of a year's log, which a model keeps as 1,000 slices. */
class YearChartBenchmark extends WorkbenchCase {
    @Test
    void zoom() throws IOException {
        Random random = new Random(4);
        String trace = IntStream.range(0, 1000)
                .mapToObj(slice -> random.nextInt(10, 40) + " " + random.nextInt(50, 90))
                .collect(Collectors.joining(" "));
        Bench.importCurves(folder, "Logged", Bench.PARABOLA);
        Bench.closeEditor();
        Bench.open(Files.writeString(
                folder.resolve("Year.pump"),
                Files.readString(Bench.saved("Logged")).replace("</pumpbench>", """
                <system name="S" knownFlow="100 m3/h" knownHead="30 m">
                <profile name="Year" start="2026-01-01T00:00" span="8760 h" trace="%s"><step flow="50 m3/h" duration="8760 h"/></profile>
                </system></pumpbench>""".formatted(trace))));
        Robot.menu("Analysis", "Energy");
        Robot.tab("Log");
        Control area = Bench.panel("Log", 0).getPlotArea().getControl();
        Timing.report(
                "zooming in a year's log",
                Timing.of(index -> Timing.untilPainted(
                        area,
                        () -> Robot.send(area, SWT.MouseVerticalWheel, event -> {
                            event.count = index % 8 < 4 ? 1 : -1;
                            event.x = 200;
                            event.y = 100;
                        }))),
                Timing.of(index -> Timing.untilPainted(area, area::redraw)));
        Bench.closeEditor();
    }
}
