package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Runs first in the second process, on the workspace that {@link FirstStartTest} left. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AfterRestartTest extends WorkbenchCase {
    @Test
    @Order(3)
    void theExitAndTheStartLoggedNothing() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        // The test harness notes its own start there.
        assertEquals(
                List.of(),
                Stream.of((Files.exists(log) ? Files.readString(log) : "").split("!ENTRY "))
                        .skip(1)
                        .filter(entry -> !entry.startsWith("org.eclipse.tycho."))
                        .toList());
    }

    @Test
    @Order(2)
    void noRandomEditIsLostInEditorsThatWereNeverShown() throws IOException {
        Robot.menu("Window", "Operation");
        RandomEdits edits = new RandomEdits(24);
        try {
            edits.typeInPinned(0);
            edits.typeInPinned(1);
            edits.go(25);
        } finally {
            edits.end();
            Bench.navigate("My pumps", "Story.pump", "Story");
            Robot.menu("Window", "Design");
        }
    }

    @Test
    @Order(1)
    void everythingIsThereAgain() {
        Robot.press("Restore");
        Robot.awaitText("Speed", "2950");
        Bench.awaitDirty(true);
        Robot.menu("Edit", "Undo");
        Robot.awaitText("Machine", "Story");
        assertTrue(Robot.get(() -> Robot.page().getEditorReferences().length) >= 4);
        assertEquals(38, Bench.points().get(3), 0.5);
        Robot.awaitText("Duty flow", "60");
        Robot.awaitText("Law", "Square");
        Robot.awaitNumber("diameter_mm", FirstStartTest.draggedDiameter(), 0.06);
        Bench.awaitDirty(false);

        Robot.menu("Window", "Operation");
        List<Composite> views = Bench.views("Thrust", 2);
        Bench.awaitSubject(views.get(0), "Sewage, two blades");
        Bench.awaitSubject(views.get(1), "Story");
        Robot.run(() -> Robot.page()
                .hideView(Robot.page().findViewReference("org.pumpbench.ui.beside", "org.pumpbench.thrust#1")));
        Robot.menu("Window", "Design");
    }
}
