package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SafeFilesTest extends WorkbenchCase {
    private static final String MODEL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pumpbench formatVersion="1">
              <pump name="Kept">
                <curves diameter="200 mm"/>
                <case name="Theirs" analysis="com.example.absent">
                  <input key="factor" value="1.25 bananas"/>
                </case>
              </pump>
            </pumpbench>
            """;

    @AfterEach
    void close() {
        Bench.closeEditor();
    }

    @Test
    void aCaseOfAnAbsentPlugInIsNamedAndKept() throws IOException {
        Path file = Bench.open(Files.writeString(folder.resolve("Absent.pump"), MODEL));
        Bench.awaitProblem("No installed plug-in has the analysis com.example.absent", true);
        Robot.enter("Diameter", "190");
        Bench.save();
        assertTrue(Files.readString(file).contains("<input key=\"factor\" value=\"1.25 bananas\"/>"));
    }

    @Test
    void aBadNumberIsReportedWithItsLine() throws IOException {
        Path file = Bench.open(Files.writeString(folder.resolve("Damaged.pump"), MODEL.replace("200 mm", "2OO mm")));
        Bench.awaitProblem("line 4", true);
        Bench.awaitDirty(false);
        Files.writeString(file, MODEL);
        Robot.awaitText("Diameter", "200");
    }

    @Test
    void aFailedSaveLeavesTheEditorDirty() throws IOException {
        Path place = Files.createDirectory(folder.resolve("share"));
        Bench.open(Files.writeString(place.resolve("Lost.pump"), MODEL));
        Robot.enter("Diameter", "190");
        Path away = Files.move(place, folder.resolve("away"));
        Files.writeString(place, "in the way");
        Robot.menu("File", "Save");
        Robot.press("OK");
        Bench.awaitDirty(true);
        assertEquals(MODEL, Files.readString(away.resolve("Lost.pump")));
    }

    @Test
    void aChangeOnDiskIsFollowedOrAskedAbout() throws IOException {
        Path file = Bench.open(Files.writeString(folder.resolve("Shared.pump"), MODEL));
        Files.writeString(file, MODEL.replace("200 mm", "210 mm"));
        Robot.awaitText("Diameter", "210");
        Robot.enter("Diameter", "190");
        String theirs = MODEL.replace("200 mm", "220 mm");
        Files.writeString(file, theirs);
        Link banner = Robot.find(Link.class, "Changed on disk");
        Robot.menu("File", "Save");
        Robot.press("No");
        Bench.awaitDirty(true);
        assertEquals(theirs, Files.readString(file));
        Robot.send(banner, SWT.Selection, event -> {});
        Robot.awaitText("Diameter", "220");
    }

    @Test
    void anEarlierVersionComesBackAsAnEdit() throws IOException {
        Bench.open(Files.writeString(folder.resolve("Versions.pump"), MODEL));
        Robot.enter("Diameter", "190");
        Bench.save();
        Robot.menu("File", "Compare with Earlier Versions");
        Robot.press("Take back");
        Robot.awaitText("Diameter", "200");
        Robot.menu("Edit", "Undo");
        Robot.awaitText("Diameter", "190");
        Bench.closeAnalysis("org.pumpbench.compare");
    }
}
