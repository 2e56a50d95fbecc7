package org.pumpbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.model.file.FileProblem;

class ProjectArchiveTest {
    @TempDir
    Path folder;

    private Path zip(String... names) throws Exception {
        Path content = Files.writeString(folder.resolve("content"), "x");
        return Files.write(
                folder.resolve("p.zip"),
                ProjectArchive.pack(Stream.of(names).collect(Collectors.toMap(name -> name, name -> content))));
    }

    @Test
    void aProjectComesBackWithoutItsHiddenFiles() throws Exception {
        ProjectArchive.unpack(zip("a.pump", "sub/b.pump", ".project"), folder.resolve("new"));
        assertEquals("x", Files.readString(folder.resolve("new/sub/b.pump")));
        assertEquals(2, folder.resolve("new").toFile().list().length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../out.pump", "a/../../out.pump", "/out.pump", "..\\out.pump", "C:/out.pump"})
    void nothingIsWrittenOutsideOrInPart(String name) throws Exception {
        Path archive = zip("+good.pump", name);
        assertTrue(assertThrows(FileProblem.class, () -> ProjectArchive.unpack(archive, folder.resolve("new")))
                .getMessage()
                .contains("outside the project"));
        assertEquals(Set.of("content", "p.zip"), Set.of(folder.toFile().list()));
    }
}
