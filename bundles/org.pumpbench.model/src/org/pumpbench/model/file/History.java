package org.pumpbench.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The earlier versions of a file, kept in a hidden folder beside it. */
public final class History {
    /** The name of that folder. */
    public static final String FOLDER = ".pumpbench-history";

    private static final int KEPT = 20;

    private History() {}

    /** A file as it was, and when it was saved. */
    public record Version(Path file, Instant saved) {}

    /** Saves atomically, and keeps what the file held. That no copy can be kept does not stop the save. */
    public static void save(Path file, byte[] bytes) throws FileProblem {
        try {
            if (Files.isRegularFile(file) && Files.size(file) > 0) {
                keep(file, bytes);
            }
        } catch (IOException | FileProblem noCopy) {
            System.getLogger(History.class.getName())
                    .log(System.Logger.Level.DEBUG, "No earlier version was kept", noCopy);
        }
        WholeFiles.write(file, bytes);
    }

    /** The newest first. */
    public static List<Version> of(Path file) {
        String[] names = folder(file).toFile().list((parent, name) -> name.matches("\\d{1,18}\\.pump"));
        return Stream.of(names == null ? new String[0] : names)
                .map(name -> new Version(
                        folder(file).resolve(name), Instant.ofEpochMilli(Long.parseLong(name.replace(".pump", "")))))
                .sorted(Comparator.comparing(Version::saved).reversed())
                .toList();
    }

    /** Lets the versions follow a file that was renamed. Returns whether they did. */
    public static boolean follow(Path from, Path to) {
        return folder(from).toFile().renameTo(folder(to).toFile());
    }

    private static void keep(Path file, byte[] next) throws IOException, FileProblem {
        byte[] old = Files.readAllBytes(file);
        if (Arrays.equals(old, next)) {
            return;
        }
        long time = Math.max(
                Files.getLastModifiedTime(file).toMillis(),
                of(file).stream()
                        .findFirst()
                        .map(newest -> newest.saved().toEpochMilli() + 1)
                        .orElse(0L));
        Path copy = Files.createDirectories(folder(file)).resolve(time + ".pump");
        WholeFiles.write(copy, old);
        if (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(file));
        }
        for (Version surplus : of(file).stream().skip(KEPT).toList()) {
            Files.deleteIfExists(surplus.file());
        }
    }

    private static Path folder(Path file) {
        return file.toAbsolutePath().resolveSibling(FOLDER).resolve(file.getFileName());
    }
}
