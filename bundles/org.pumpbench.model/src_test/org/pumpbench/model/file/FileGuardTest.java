package org.pumpbench.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pumpbench.model.pump.Model;

class FileGuardTest {
    @TempDir
    Path folder;

    private static byte[] model(String description) {
        Model model = PumpFile.newModel();
        model.setDescription(description);
        return PumpFile.bytes(model);
    }

    @Test
    void aFileThatChangedSinceItWasReadStays() throws Exception {
        Path file = Files.write(folder.resolve("a.pump"), model("old"));
        FileGuard first = new FileGuard();
        FileGuard second = new FileGuard();
        first.read(file);
        second.read(folder.resolve("./a.pump"));
        second.save(file, model("second"), FileGuard.Replace.ITSELF);
        assertThrows(FileProblem.class, () -> first.save(file, model("first"), FileGuard.Replace.ITSELF));
        assertArrayEquals(model("second"), Files.readAllBytes(file));
    }

    @Test
    void whatWouldNotLoadIsNotSaved() {
        Model model = PumpFile.newModel();
        model.setFormatVersion(99);
        assertTrue(assertThrows(FileProblem.class, () -> PumpFile.write(model, folder.resolve("a.pump")))
                .getMessage()
                .contains("could not be opened again"));
        assertFalse(Files.exists(folder.resolve("a.pump")));
    }

    @Test
    void anExportThatWasReadBackMayBeExportedAgainAndNoOtherInput() throws Exception {
        FileGuard guard = new FileGuard();
        Path own = folder.resolve("own.csv");
        guard.export(own, new byte[] {1}, false);
        guard.read(own);
        guard.export(own, new byte[] {2}, false);
        assertArrayEquals(new byte[] {2}, Files.readAllBytes(own));
        Path other = Files.write(folder.resolve("other.csv"), new byte[] {3});
        guard.read(other);
        assertThrows(FileProblem.class, () -> guard.export(other, new byte[] {4}, true));
    }
}
