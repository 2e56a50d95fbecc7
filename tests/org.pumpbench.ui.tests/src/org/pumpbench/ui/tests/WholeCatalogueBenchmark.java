package org.pumpbench.ui.tests;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** From opening a file to its painted chart, and an edit in it. By its name it runs after those that measure memory. */
class WholeCatalogueBenchmark extends WorkbenchCase {
    @Test
    void open() throws IOException {
        double[] seconds = new double[3];
        int[] sizes = {10, 1000, 10_000};
        long before = 0;
        for (int run = 0; run < sizes.length; run++) {
            Path file = catalogue(sizes[run]);
            long start = System.nanoTime();
            Bench.open(file);
            Robot.awaitText("Machine", "P0 of " + sizes[run]);
            Control chart = Bench.panel("Curve chart", 0).getPlotArea().getControl();
            Timing.untilPainted(chart, chart::redraw);
            seconds[run] = (System.nanoTime() - start) / 1e9;
            Text field = Robot.find(Text.class, "Diameter");
            Timing.report(
                    "an edit among " + sizes[run] + " pumps",
                    Timing.of(index -> Timing.untilPainted(chart, () -> Timing.enter(field, 251 + index % 9))),
                    Timing.of(index -> Timing.untilPainted(chart, chart::redraw)));
            Bench.save();
            Bench.closeEditor();
            before = run == 0 ? heap() : before;
        }
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK opening 1,000 pumps: %.2f s; 10,000: %.2f s, which is %.1f times%n",
                seconds[1],
                seconds[2],
                seconds[2] / seconds[1]);
        Timing.reportMemory("with these catalogues");
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK heap after closing them: %.2f times the %d MB before%n",
                (double) heap() / before,
                before >> 20);
    }

    /** Six diameters each, with ten points of head and ten of efficiency. */
    private Path catalogue(int pumps) throws IOException {
        Path file = folder.resolve(pumps + ".pump");
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.println("<pumpbench formatVersion=\"1\">");
            for (int pump = 0; pump < pumps; pump++) {
                out.println("<pump name=\"P" + pump + " of " + pumps + "\" speed=\"2900 rpm\">");
                for (int size = 0; size < 6; size++) {
                    out.println("<curves diameter=\"" + (250 - 10 * size) + " mm\"><curve quantity=\"head\">");
                    for (int flow = 0; flow < 100; flow += 10) {
                        out.println("<point flow=\"" + flow + " m3/h\" value=\""
                                + (70 + pump % 9 - 5 * size - flow * flow / 400.0) + " m\"/>");
                    }
                    out.println("</curve><curve quantity=\"efficiency\">");
                    for (int flow = 0; flow < 100; flow += 10) {
                        out.println(
                                "<point flow=\"" + flow + " m3/h\" value=\"" + flow * (140 - flow) / 64.0 + " %\"/>");
                    }
                    out.println("</curve></curves>");
                }
                out.println("</pump>");
            }
            out.println("</pumpbench>");
        }
        return file;
    }

    private static long heap() {
        Bench.awaitIdle();
        java.util.concurrent.locks.LockSupport.parkNanos(3_000_000_000L);
        System.gc();
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
