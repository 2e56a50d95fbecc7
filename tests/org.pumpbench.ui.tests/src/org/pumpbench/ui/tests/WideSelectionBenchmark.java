package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** From a typed duty, each with other candidates, to the selection's answer in its view. By its name it runs after those that measure memory. */
class WideSelectionBenchmark extends WorkbenchCase {
    private static final int WARM_UP = 4;
    private static final int TIMED = 7;
    private static final int SERIES = 20;

    @Test
    void tenTimesThePumps() throws IOException {
        Times few = measure(1000);
        Times many = measure(10_000);
        report("the view opened, until its first answer", few.first, many.first);
        report("a duty typed, until it is calculated", few.calculated, many.calculated);
        report("a duty typed, until the coverage chart is painted", few.painted, many.painted);
    }

    /** In ms. */
    private record Times(double first, double calculated, double painted) {}

    private static void report(String what, double few, double many) {
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK %s: %.0f ms among 1,000 pumps; 10,000 take %.1f times that%n",
                what,
                few,
                many / few);
    }

    private Times measure(int pumps) throws IOException {
        Bench.open(catalogue(pumps));
        Robot.awaitText("Machine", "P0 of " + pumps);
        long opened = System.nanoTime();
        Robot.menu("Analysis", "Selection");
        Robot.enter("Duty flow", "59");
        Robot.enter("Duty head", "35");
        Robot.awaitText("power_kw", "kW");
        double first = since(opened);
        Bench.awaitIdle();
        Text field = Robot.find(Text.class, "Duty flow");
        Label power = Robot.find(Label.class, "power_kw");
        double[] calculated = new double[WARM_UP + TIMED];
        double[] painted = new double[WARM_UP + TIMED];
        for (int run = 0; run < painted.length; run++) {
            String before = Robot.get(power::getText);
            double flow = Math.round(15 * Math.pow(1.4, run));
            long start = System.nanoTime();
            Robot.run(() -> Timing.enter(field, flow));
            while (Job.getJobManager().find("org.pumpbench.ui").length > 0) {
                LockSupport.parkNanos(1_000_000);
            }
            calculated[run] = since(start);
            Robot.await("the answer", power::getText, text -> !text.equals(before));
            Timing.untilPainted(power, power::redraw);
            painted[run] = since(start);
            assertTrue(Integer.parseInt(Robot.get(() -> Robot.textOf("count"))) > pumps / 100);
        }
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
        return new Times(first, median(calculated), median(painted));
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(double[] times) {
        return Arrays.stream(times).skip(WARM_UP).sorted().toArray()[TIMED / 2];
    }

    /** In series, with three diameters each, spread evenly over 5 to 2000 m³/h and 8 to 150 m. */
    private Path catalogue(int pumps) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("<pumpbench formatVersion='1'>");
        for (int pump = 0; pump < pumps; pump++) {
            double flow = 5 * Math.pow(400, random.nextDouble());
            double head = 8 * Math.pow(150 / 8.0, random.nextDouble());
            text.append(
                    "<pump name='P" + pump + " of " + pumps + "' series='S" + pump / SERIES + "' speed='2900 rpm'>");
            for (double ratio : new double[] {1, 0.9, 0.8}) {
                text.append("<curves diameter='" + Math.round(200 * ratio) + " mm'>")
                        .append(curve(
                                "head",
                                ratio * flow,
                                share -> ratio * ratio * head * (1.2 - 0.2 * share * share) + " m"))
                        .append(curve("efficiency", ratio * flow, share -> 75 * share * (2 - share) + " %"))
                        .append("</curves>");
            }
            text.append("</pump>\n");
        }
        return Files.writeString(folder.resolve(pumps + ".pump"), text.append("</pumpbench>"));
    }

    private static String curve(String quantity, double bestFlow, DoubleFunction<String> value) {
        return IntStream.rangeClosed(0, 7)
                .mapToObj(point ->
                        "<point flow='" + bestFlow * point / 5 + " m3/h' value='" + value.apply(point / 5.0) + "'/>")
                .collect(Collectors.joining("", "<curve quantity='" + quantity + "'>", "</curve>"));
    }
}
