package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The first start on an empty workspace. {@link AfterRestartTest} goes on from where this ends, in a new process. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FirstStartTest extends WorkbenchCase {
    private static final Path UNSAVED = Platform.getStateLocation(Platform.getBundle("org.pumpbench.ui"))
            .append("unsaved")
            .toPath();
    private static final Map<Path, byte[]> LEFT = new HashMap<>();

    @Test
    @Order(1)
    void theExamplesAreOpenWithAResult() {
        Robot.awaitText("Machine", "Process 65-200");
        Robot.awaitText("Best efficiency point", "78 % at 105 m³/h");
        Robot.awaitText("diameter_mm", "mm");
        Robot.awaitText("Subject", "Process 65-200");
        Bench.awaitDirty(false);
    }

    /** By the square law, r² · 50 − 0.002 · 60²/r² = 35 gives r² = 0.86623, and so D = 186.14 mm. */
    @Test
    @Order(2)
    void importDragTrimUndoAndSave() throws IOException {
        Bench.importCurves(folder, "Story", Bench.PARABOLA);
        Robot.awaitText("Result message", "Give a duty");
        Robot.choose("Law", "Square");
        Robot.enter("Duty flow", "60");
        Robot.enter("Duty head", "35");
        Robot.awaitNumber("diameter_mm", 186.14, 0.06);

        Bench.mouse(SWT.MouseDown, 60, 42.8);
        Bench.mouse(SWT.MouseMove, 60, 40.5);
        Bench.mouse(SWT.MouseMove, 60, 38);
        Robot.awaitNumber("diameter_mm", draggedDiameter(), 0.06);
        Bench.mouse(SWT.MouseUp, 60, 38);
        assertEquals(38, Bench.points().get(3), 0.5);

        Robot.menu("Edit", "Undo");
        Bench.awaitPoints(0, 50, 60, 42.8, 120, 21.2);
        Robot.awaitNumber("diameter_mm", 186.14, 0.06);
        Robot.menu("Edit", "Redo");
        Robot.await("the head", () -> Bench.points().get(3), head -> head < 39);
        Robot.awaitNumber("diameter_mm", draggedDiameter(), 0.06);

        Bench.awaitDirty(true);
        Bench.save();
        assertTrue(Files.readString(Bench.saved("Story")).contains("<input key=\"duty-head\" value=\"35 m\"/>"));
    }

    /** The copy against a crash is written once edits pause. An orderly exit removes it, so the test keeps its own. */
    @Test
    @Order(3)
    void unsavedEditsAreKept() throws IOException {
        Robot.enter("Speed", "2950");
        File[] copies = Robot.await(
                "the copy",
                () -> Objects.requireNonNullElse(
                        UNSAVED.toFile().listFiles((parent, name) -> !name.startsWith(".")), new File[0]),
                files -> files.length == 2);
        for (File copy : copies) {
            LEFT.put(copy.toPath(), Files.readAllBytes(copy.toPath()));
        }
        Robot.menu("Edit", "Undo");
        Bench.awaitDirty(false);
        assertFalse(copies[0].exists());
    }

    @Test
    @Order(5)
    void aViewIsPinnedToAnExample() {
        Robot.menu("Window", "Operation");
        Robot.menu("Analysis", "Thrust");
        Bench.navigate("Examples", "Synthetic pumps.pump", "Sewage, two blades");
        Robot.tool(Bench.views("Thrust", 1).get(0), "Open this case in a further view");
        Bench.views("Thrust", 2);
        Bench.navigate("My pumps", "Story.pump", "Story");
        Robot.menu("Window", "Design");
    }

    @Test
    @Order(4)
    void noRandomEditIsLost() throws IOException {
        Robot.menu("Window", "Operation");
        RandomEdits edits = new RandomEdits(23);
        edits.begin(folder);
        edits.go(25);
        Bench.navigate("My pumps", "Story.pump", "Story");
        Robot.menu("Window", "Design");
    }

    private static void leaveUnsavedEdits() {
        LEFT.forEach((file, bytes) -> assertDoesNotThrow(() -> Files.write(file, bytes)));
    }

    /**
     * The harness would only stop the event loop, which saves no state. So this leaves by File > Exit, and holds the
     * workbench at its last step until the harness has its results.
     */
    @AfterAll
    static void exit() throws InterruptedException {
        CountDownLatch closed = new CountDownLatch(1);
        Thread harness = Thread.currentThread();
        PlatformUI.getWorkbench().addWorkbenchListener(new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench workbench, boolean forced) {
                return true;
            }

            @Override
            public void postShutdown(IWorkbench workbench) {
                leaveUnsavedEdits();
                closed.countDown();
                long deadline = System.currentTimeMillis() + Robot.PATIENCE_MS;
                while (harness.isAlive() && System.currentTimeMillis() < deadline) {
                    if (!Robot.display().readAndDispatch()) {
                        LockSupport.parkNanos(5_000_000);
                    }
                }
            }
        });
        Robot.menu("File", "Exit");
        assertTrue(closed.await(Robot.PATIENCE_MS, TimeUnit.MILLISECONDS));
    }

    /** For the parabola a + bQ + cQ² through the table's points, the square law is a quadratic in s = r². */
    static double draggedDiameter() {
        List<Double> p = Bench.points();
        double near = (p.get(3) - p.get(1)) / p.get(2);
        double c = ((p.get(5) - p.get(1)) / p.get(4) - near) / (p.get(4) - p.get(2));
        double linear = (near - c * p.get(2)) * 60 - 35;
        double s = (-linear + Math.sqrt(linear * linear - 4 * p.get(1) * c * 3600)) / (2 * p.get(1));
        return 200 * Math.sqrt(s);
    }
}
