package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;

/** Runs first in the second process, on the workspace that {@link FirstStartTest} left. */
class AfterRestartTest extends WorkbenchCase {
    @Test
    void everythingIsThereAgain() {
        Robot.press("Restore");
        Robot.awaitText("Speed", "2950");
        Bench.awaitDirty(true);
        Robot.menu("Edit", "Undo");
        Robot.awaitText("Machine", "Story");
        assertEquals(2, Robot.get(() -> Robot.page().getEditorReferences().length));
        assertEquals(38, Bench.points().get(3), 0.5);
        Robot.awaitText("Duty flow", "60");
        Robot.awaitText("Law", "Square");
        Robot.awaitNumber("diameter_mm", FirstStartTest.draggedDiameter(), 0.06);
        Bench.awaitDirty(false);

        Robot.menu("Window", "Operation");
        List<Composite> views = Bench.views("Thrust", 2);
        Bench.awaitSubject(views.get(0), "Sewage, two blades");
        Bench.awaitSubject(views.get(1), "Story");
        Bench.closeViews("org.pumpbench.ui.beside");
        Robot.menu("Window", "Design");
    }
}
