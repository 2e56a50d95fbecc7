package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HelpTest extends WorkbenchCase {
    private static void awaitHelp(String part) {
        Composite pane = Robot.find(Composite.class, "Help text");
        Robot.await(
                part,
                () -> Robot.descendants(pane)
                        .anyMatch(control -> control instanceof StyledText text
                                && text.getText().contains(part)),
                Boolean::booleanValue);
    }

    @AfterEach
    void closeTheHelp() {
        Composite pane = Robot.find(Composite.class, "Help text");
        Robot.run(() -> pane.getShell().close());
    }

    @Test
    void theWelcomePageLeadsIntoTasksAndTheManual() {
        Robot.menu("Help", "Welcome");
        Robot.send(Robot.find(Link.class, "Compare energy costs"), SWT.Selection, event -> {});
        Bench.views("Energy", 1);
        assertEquals("Operation", Robot.get(() -> Robot.page().getPerspective().getLabel()));
        Robot.find(Link.class, "Size an impeller");
        Robot.menu("Window", "Design");
        Robot.menu("Analysis", "Trimming");
        Robot.send(Robot.find(Link.class, "New here? Take the tutorial"), SWT.Selection, event -> {});
        awaitHelp("Tutorial");
        org.eclipse.swt.widgets.List pages = Robot.find(org.eclipse.swt.widgets.List.class, "Help pages");
        Robot.run(() -> pages.select(pages.indexOf("Thrust")));
        Robot.send(pages, SWT.Selection, event -> {});
        awaitHelp("Pfleiderer");
        Robot.enter("Search the manual", "smoothing SPLINE");
        awaitHelp("penalised cubic spline");
        assertEquals("The workbench: Fits", Robot.get(() -> pages.getItem(0)));
        Robot.press("Back");
        awaitHelp("Pfleiderer");

        Text search = Robot.find(Text.class, "Search the manual");
        Robot.run(() -> search.setText(""));
        Robot.send(search, SWT.DefaultSelection, event -> event.detail = SWT.ICON_CANCEL);
        awaitHelp("Pfleiderer");
        Robot.run(() -> pages.select(pages.indexOf("Contents")));
        Robot.send(pages, SWT.Selection, event -> {});
        awaitHelp("Compare and hand on");
    }

    @Test
    void aboutLeadsToTheLicences() {
        Robot.menu("Help", "About PumpBench");
        Robot.press("Third-Party Licences");
        awaitHelp("Apache-2.0");
    }

    @Test
    void thePlugInsAreListed() {
        Robot.menu("Help", "Plug-ins");
        awaitHelp("Head margin");
    }
}
