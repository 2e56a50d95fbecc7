package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

class SelectionTest extends WorkbenchCase {
    @Test
    void aCandidateGoesToItsDataSheet() throws IOException {
        Bench.navigate("Examples", "Synthetic range.pump", "R 32-125");
        Robot.menu("Analysis", "Selection");
        Robot.enter("Duty flow", "85");
        Robot.enter("Duty head", "30");
        Robot.awaitText("best", "R 65-160");
        Robot.tab("Result tabs", "Tables");
        Robot.choose("Table", "Candidates");
        Table table = Robot.find(Table.class, "Result table");
        Robot.run(() -> table.setSelection(1));
        Robot.send(table, SWT.Selection, event -> {});
        Robot.awaitText("Machine", "R 80-160");
        Bench.awaitIdle();
        Robot.press("Take R 80-160");

        Path sheet = folder.resolve("sheet.html");
        Robot.menu("File", "Report...");
        Robot.choose("Report kind", "Data sheet");
        Robot.awaitText("Report file", "R 80-160, data sheet.pdf");
        Robot.fill("Report customer", "Town works");
        Robot.fill("Report file", sheet.toString());
        Robot.pressForDialog("Write");
        // Its author is told of the warning on it.
        Robot.press("OK");
        Robot.await(
                "the sheet",
                () -> Files.exists(sheet) && Robot.textOf("Report file").isEmpty(),
                Boolean::booleanValue);
        Robot.await(
                "the status line",
                () -> Robot.look(
                        control -> control instanceof CLabel line && ("Saved " + sheet).equals(line.getText())),
                Optional::isPresent);
        String html = Files.readString(sheet);
        Stream.of(
                        "R 80-160",
                        "Customer: Town works",
                        "85 m³/h",
                        "Predicted for the trim",
                        "outside the preferred region")
                .forEach(expected -> assertTrue(html.contains(expected), expected));
        IntStream.range(0, 4).forEach(step -> Robot.menu("Edit", "Undo"));
        Bench.awaitDirty(false);
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    @Test
    void aModelStaysClosedWhenTheNavigatorGetsTheFocus() {
        Tree tree = Bench.navigate("Examples", "Synthetic range.pump", "R 32-125");
        Robot.awaitText("Machine", "R 32-125");
        Robot.run(() -> Robot.page().closeAllEditors(false));
        Robot.run(tree::forceFocus);
        Bench.awaitIdle();
        // With no selection, a window manager's focus would select the file, and so open it.
        assertEquals(
                List.of("Synthetic range.pump"),
                Robot.get(() ->
                        Stream.of(tree.getSelection()).map(TreeItem::getText).toList()));
        assertEquals(0, Robot.get(() -> Robot.page().getEditorReferences().length));
        Bench.navigate("Examples", "Synthetic pumps.pump", "Process 65-200");
    }
}
