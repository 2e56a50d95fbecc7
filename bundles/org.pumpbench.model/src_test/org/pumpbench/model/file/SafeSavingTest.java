package org.pumpbench.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeSavingTest {
    @TempDir
    Path folder;

    private static List<String> saver(Path file) throws URISyntaxException {
        List<String> path = new ArrayList<>();
        for (Class<?> type : List.of(Saver.class, History.class)) {
            path.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xshare:auto",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                String.join(File.pathSeparator, path),
                Saver.class.getName(),
                file.toString());
    }

    @Test
    void twoHundredKillsLeaveTheOldFileOrTheNew() throws Exception {
        Path file = Files.write(folder.resolve("a.pump"), Saver.content(0));
        Random random = new Random(14);

        for (int kill = 0; kill < 200; kill++) {
            Process process = new ProcessBuilder(saver(file)).start();
            for (int save = 0; save <= kill % 2; save++) {
                assertEquals("saved", process.inputReader().readLine());
            }
            LockSupport.parkNanos(random.nextInt(20_000_000));
            process.destroyForcibly().waitFor();
            byte[] found = Files.readAllBytes(file);
            assertArrayEquals(Saver.content(found[0] - 'a'), found);
        }
        // Each save that changed the file has left a version, wherever the kills fell.
        assertTrue(History.of(file).size() >= 20);
        History.save(file, Saver.content(2), () -> {});
        try (Stream<Path> all = Files.walk(folder)) {
            assertEquals(
                    List.of(),
                    all.filter(each -> each.toString().endsWith(".tmp")).toList());
        }
        for (History.Version version : History.of(file)) {
            byte[] found = Files.readAllBytes(version.file());
            assertArrayEquals(Saver.content(found[0] - 'a'), found);
        }
    }

    /** A limit on the size of files fails a write halfway, as a full disk does. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFullDiskLeavesTheFileIntact() throws Exception {
        Path file = Files.writeString(folder.resolve("a.pump"), "precious");
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 100 && exec \"$@\"", "sh"));
        command.addAll(saver(file));
        Process process = new ProcessBuilder(command).start();
        String said = process.inputReader().readLine();
        process.destroyForcibly().waitFor();
        assertTrue(said.startsWith(file + ": "), said);
        assertEquals("precious", Files.readString(file));
        assertEquals(0, folder.toFile().list((parent, name) -> name.endsWith(".tmp")).length);
    }

    /** A file in the place of the history's folder stops root too. */
    @Test
    void aModelOfWhichNoCopyCanBeKeptStays() throws Exception {
        Path file = Files.writeString(folder.resolve("a.pump"), "precious");
        Files.writeString(folder.resolve(History.FOLDER), "in the way");
        String message = assertThrows(FileProblem.class, () -> History.save(file, Saver.content(0), () -> {}))
                .getMessage();
        assertTrue(message.contains("no copy of it can be kept"), message);
        assertEquals("precious", Files.readString(file));
    }

    @Test
    void aVersionThatCannotBeReadIsKept() throws Exception {
        Path file = Files.writeString(folder.resolve("a.pump"), "cut off in the middle of");
        for (int version = 0; version <= 25; version++) {
            History.save(file, ("<pumpbench formatVersion='3'/>" + version).getBytes(StandardCharsets.UTF_8), () -> {});
        }
        assertEquals(
                "cut off in the middle of",
                Files.readString(History.of(file).get(20).file()));
    }

    @Test
    void theLastTwentyVersionsAreKept() throws Exception {
        Path file = folder.resolve("a.pump");
        for (int version = 0; version <= 25; version++) {
            History.save(file, ("<pumpbench formatVersion='3'/>" + version).getBytes(StandardCharsets.UTF_8), () -> {});
        }
        assertEquals(20, History.of(file).size());
        assertEquals(
                "<pumpbench formatVersion='3'/>24",
                Files.readString(History.of(file).get(0).file()));
        assertEquals(
                "<pumpbench formatVersion='3'/>5",
                Files.readString(History.of(file).get(19).file()));
    }
}
