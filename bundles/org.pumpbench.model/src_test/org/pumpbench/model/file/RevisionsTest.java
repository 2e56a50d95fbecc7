package org.pumpbench.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pumpbench.model.pump.Model;

class RevisionsTest {
    @TempDir
    Path folder;

    private static Model model(String description) {
        Model model = PumpFile.newModel();
        model.setDescription(description);
        return model;
    }

    @Test
    void aRevisionOutlastsAnyNumberOfSavesAndFollowsItsFile() throws Exception {
        Path file = folder.resolve("a.pump");
        PumpFile.write(model("first"), file);
        Revisions.save(file, PumpFile.bytes(model("cast")), "As cast: 1/2", "Two\nlines");
        for (int save = 0; save < 25; save++) {
            PumpFile.write(model("save " + save), file);
        }
        assertThrows(FileProblem.class, () -> Revisions.save(file, PumpFile.bytes(model("other")), "as cast: 1/2", ""));
        Path moved =
                Files.move(file, Files.createDirectory(folder.resolve("done")).resolve("b.pump"));
        assertTrue(History.follow(file, moved));
        Revisions.Revision kept = Revisions.of(moved).get(0);
        assertEquals(
                List.of("As cast: 1/2", "Two\nlines", "cast"),
                List.of(kept.name(), kept.note(), PumpFile.read(kept.file()).getDescription()));
        assertEquals(20, History.of(moved).size());
    }

    @Test
    void aNewModelInheritsNothingOfADeletedOneAndThatIsKept() throws Exception {
        Path file = folder.resolve("a.pump");
        PumpFile.write(model("one"), file);
        PumpFile.write(model("two"), file);
        Revisions.save(file, PumpFile.bytes(model("two")), "Old", "");
        Files.delete(file);
        PumpFile.write(model("new"), file);
        assertEquals(List.of(), History.of(file));
        assertEquals(List.of(), Revisions.of(file));
        assertTrue(Files.exists(folder.resolve("deleted 1 a.revisions/Old.pump")));
    }
}
