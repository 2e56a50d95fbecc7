package org.pumpbench.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The earlier versions of a file, kept in a hidden folder beside it. */
public final class History {
    /** The name of that folder. */
    public static final String FOLDER = ".pumpbench-history";

    private static final String LOCK = "lock";
    private static final int KEPT = 20;
    private static final int HEAD = 4096;
    private static final Pattern VERSION = Pattern.compile("<pumpbench\\s[^>]*?formatVersion\\s*=\\s*[\"'](\\d{1,9})");

    private History() {}

    /** A file as it was, and when it was saved. */
    public record Version(Path file, Instant saved) {}

    /** A last look at the file, while no other save can change it. */
    interface Check {
        void run() throws FileProblem;
    }

    /** Saves atomically, and keeps what the file held. Saves of one file take turns, also those of other processes. */
    static synchronized void save(Path file, byte[] bytes, Check check) throws FileProblem {
        if (!Files.exists(file)) {
            create(file, bytes, check);
            return;
        }
        if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
            throw new FileProblem(
                    file.toString(),
                    0,
                    Files.isRegularFile(file) ? "permission is denied" : "this is not a plain file");
        }
        check.run();
        try (FileChannel turn = FileChannel.open(
                Files.createDirectories(folder(file.toRealPath())).resolve(LOCK),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            Temporary.lock(turn);
            check.run();
            keep(file, bytes);
            WholeFiles.write(file, bytes);
        } catch (IOException noCopy) {
            throw noCopy(file, FileProblem.of(file, noCopy));
        }
    }

    /** The name is taken first, so that of two saves at once the second sees the first. */
    private static void create(Path file, byte[] bytes, Check check) throws FileProblem {
        Path folder = file.toAbsolutePath().getParent();
        Temporary.clear(folder);
        try (Temporary temporary = Temporary.in(folder)) {
            temporary.write(bytes);
            try {
                Files.createLink(file, temporary.path());
            } catch (IOException | UnsupportedOperationException takenOrNoLinks) {
                if (Files.exists(file)) {
                    save(file, bytes, check);
                } else {
                    WholeFiles.write(file, bytes);
                }
            }
        } catch (IOException failure) {
            throw FileProblem.of(file, failure);
        }
    }

    private static FileProblem noCopy(Path file, FileProblem cause) {
        return new FileProblem(
                file.toString(),
                0,
                "it is not replaced, since no copy of it can be kept in " + folder(file) + " (" + cause.reason()
                        + "); save it under another name");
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

    /** Lets the versions and the named revisions follow a file that was renamed or moved. Returns whether the versions did. */
    public static boolean follow(Path from, Path to) {
        if (Files.isDirectory(Revisions.folder(from)) || Files.isDirectory(folder(from))) {
            setAside(to);
        }
        Revisions.folder(from).toFile().renameTo(Revisions.folder(to).toFile());
        return Files.isDirectory(folder(from))
                && (folder(to).getParent().toFile().mkdirs()
                        || Files.isDirectory(folder(to).getParent()))
                && folder(from).toFile().renameTo(folder(to).toFile());
    }

    /** A new file must not inherit what a deleted one of its name has left. That is kept under another name. */
    public static void setAside(Path file) {
        for (Path left : List.of(folder(file), Revisions.folder(file))) {
            if (Files.isDirectory(left) && (!left.equals(folder(file)) || !of(file).isEmpty())) {
                IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> left.resolveSibling("deleted " + number + " " + left.getFileName()))
                        .filter(free -> !Files.exists(free))
                        .findFirst()
                        .ifPresent(free -> left.toFile().renameTo(free.toFile()));
            }
        }
    }

    private static void keep(Path file, byte[] next) throws IOException, FileProblem {
        byte[] old = Files.readAllBytes(file);
        if (old.length == 0 || Arrays.equals(old, next)) {
            return;
        }
        long time = Math.max(
                Files.getLastModifiedTime(file).toMillis(),
                of(file).stream()
                        .findFirst()
                        .map(newest -> newest.saved().toEpochMilli() + 1)
                        .orElse(0L));
        Path copy = Files.createDirectories(folder(file)).resolve(time + ".pump");
        try {
            WholeFiles.write(copy, old);
        } catch (FileProblem problem) {
            throw noCopy(file, problem);
        }
        if (Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(file));
        }
        List<Version> versions = of(file);
        for (int index = versions.size() - 1; index >= KEPT; index--) {
            // The last version of each older format stays for good, and so does one that might be it.
            Optional<Integer> format = format(versions.get(index).file());
            if (format.isPresent()
                    && (format.get() >= PumpFile.FORMAT_VERSION
                            || format.equals(format(versions.get(index - 1).file())))) {
                Files.deleteIfExists(versions.get(index).file());
            }
        }
    }

    /** The format of a model; empty for a file that is none, or cannot be read. */
    static Optional<Integer> format(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            // Without the zeros, UTF-16 reads as ASCII too.
            return VERSION.matcher(new String(stream.readNBytes(HEAD), StandardCharsets.ISO_8859_1).replace("\0", ""))
                    .results()
                    .findFirst()
                    .map(found -> Integer.valueOf(found.group(1)));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static Path folder(Path file) {
        return file.toAbsolutePath().resolveSibling(FOLDER).resolve(file.getFileName());
    }
}
