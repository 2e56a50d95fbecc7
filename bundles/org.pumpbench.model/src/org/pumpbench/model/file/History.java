package org.pumpbench.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The earlier versions of a file, kept in a hidden folder beside it. */
public final class History {
    /** The name of that folder. */
    public static final String FOLDER = ".pumpbench-history";

    private static final int KEPT = 20;
    private static final int HEAD = 4096;
    private static final Pattern VERSION = Pattern.compile("formatVersion\\s*=\\s*[\"'](\\d{1,9})");

    private History() {}

    /** A file as it was, and when it was saved. */
    public record Version(Path file, Instant saved) {}

    /**
     * Saves atomically, and keeps what the file held. That no copy can be kept stops the save only if the file has an
     * older format, since the release that wrote it could not open the new one.
     */
    public static void save(Path file, byte[] bytes) throws FileProblem {
        try {
            if (Files.isRegularFile(file) && Files.size(file) > 0) {
                keep(file, bytes);
            }
        } catch (IOException | FileProblem noCopy) {
            if (olderFormat(file).isPresent()) {
                throw new FileProblem(
                        file.toString(),
                        0,
                        "it has an older format, and no copy of it can be kept in " + folder(file)
                                + "; save it under another name");
            }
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
        List<Version> versions = of(file);
        for (int index = versions.size() - 1; index >= KEPT; index--) {
            // The last version of each older format stays for good.
            Optional<Integer> format = olderFormat(versions.get(index).file());
            if (format.isEmpty()
                    || format.equals(olderFormat(versions.get(index - 1).file()))) {
                Files.deleteIfExists(versions.get(index).file());
            }
        }
    }

    private static Optional<Integer> olderFormat(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return VERSION.matcher(new String(stream.readNBytes(HEAD), StandardCharsets.UTF_8))
                    .results()
                    .findFirst()
                    .map(found -> Integer.valueOf(found.group(1)))
                    .filter(format -> format < PumpFile.FORMAT_VERSION);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static Path folder(Path file) {
        return file.toAbsolutePath().resolveSibling(FOLDER).resolve(file.getFileName());
    }
}
