package org.pumpbench.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/** Times what the workbench does, for the benchmarks. */
final class Timing {
    private static final int WARM_UP = 60;
    private static final int TIMED = 200;

    private Timing() {}

    /** The median and the 95th percentile in ms, after a warm-up. */
    static double[] of(IntConsumer step) {
        return of(index -> {}, step);
    }

    /** The same with something to do before each step, which is not timed. */
    static double[] of(IntConsumer prepare, IntConsumer step) {
        double[] times = IntStream.range(0, WARM_UP + TIMED)
                .mapToDouble(index -> {
                    prepare.accept(index);
                    long start = System.nanoTime();
                    step.accept(index);
                    return (System.nanoTime() - start) / 1e6;
                })
                .skip(WARM_UP)
                .sorted()
                .toArray();
        return new double[] {times[TIMED / 2], times[TIMED * 95 / 100]};
    }

    /** Does something on the UI thread, and waits until a control has been painted after it. */
    static void untilPainted(Control control, Runnable action) {
        untilPainted(control, action, () -> true);
    }

    /** The same, where only a paint counts at which a condition holds. */
    static void untilPainted(Control control, Runnable action, BooleanSupplier isNew) {
        CompletableFuture<Boolean> painted = new CompletableFuture<>();
        Listener listener = event -> {
            if (isNew.getAsBoolean()) {
                painted.complete(true);
            }
        };
        Robot.run(() -> {
            action.run();
            control.addListener(SWT.Paint, listener);
        });
        painted.orTimeout(Robot.PATIENCE_MS, TimeUnit.MILLISECONDS).join();
        Robot.run(() -> control.removeListener(SWT.Paint, listener));
    }

    /** Types a number and presses Enter, on the UI thread. */
    static void enter(Text field, double number) {
        field.setText(String.valueOf(number));
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    static void report(String what, double[] times, double[] floor) {
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK %s: median %.1f ms, 95th percentile %.1f ms, which is %.2f times the %.1f ms of a bare repaint%n",
                what,
                times[0],
                times[1],
                times[1] / floor[1],
                floor[1]);
    }

    /** Only Linux tells. */
    static void reportMemory(String when) {
        try (Stream<String> status = Files.lines(Path.of("/proc/self/status"))) {
            status.filter(line -> line.startsWith("VmHWM"))
                    .forEach(line -> System.out.println("BENCHMARK most resident " + when + ": "
                            + Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB"));
        } catch (IOException absent) {
            System.out.println("BENCHMARK resident memory is not known on this system");
        }
    }
}
