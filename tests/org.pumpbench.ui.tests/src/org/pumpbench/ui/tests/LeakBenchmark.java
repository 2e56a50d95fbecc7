package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.junit.jupiter.api.Test;

/** Opens an editor, visits its pages and closes it, 200 times. */
class LeakBenchmark extends WorkbenchCase {
    @Test
    void editors() {
        Robot.run(() -> Robot.page().closeAllEditors(false));
        Robot.run(() -> Robot.display().setTracking(true));
        Image counted = new Image(Robot.display(), 1, 1);
        cycles(30);
        long[] before = census();
        cycles(200);
        long[] after = census();
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK 200 editors: graphics handles %d to %d, widgets %d to %d, heap %.1f to %.1f MB, which is %.3f times%n",
                before[0],
                after[0],
                before[1],
                after[1],
                before[2] / 1048576.0,
                after[2] / 1048576.0,
                (double) after[2] / before[2]);
        Timing.reportMemory("after these editors");
        Robot.run(() -> Robot.display().setTracking(false));
        counted.dispose();
        assertTrue(before[0] > 0, "Handles are being counted");
        assertEquals(List.of(before[0], before[1]), List.of(after[0], after[1]));
    }

    private static void cycles(int count) {
        for (int cycle = 0; cycle < count; cycle++) {
            Bench.navigate("Examples", "Synthetic pumps.pump", "Sewage, two blades");
            for (String page : List.of("Impeller", "System", "Curves")) {
                Robot.tab("Editor tabs", page);
            }
            Bench.awaitIdle();
            Robot.run(() -> Robot.page().closeAllEditors(false));
        }
    }

    private static long[] census() {
        long heap = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            LockSupport.parkNanos(1_000_000_000);
            System.gc();
            heap = Math.min(
                    heap,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return new long[] {
            Robot.get(() -> Robot.display().getDeviceData().objects.length),
            Robot.get(() -> Stream.of(Robot.display().getShells())
                    .flatMap(Robot::descendants)
                    .count()),
            heap
        };
    }
}
