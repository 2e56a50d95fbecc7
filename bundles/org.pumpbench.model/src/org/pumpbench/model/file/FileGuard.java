package org.pumpbench.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import java.util.zip.CRC32;

/**
 * Knows the files that were read, and how each was then. Every write goes through it. It never replaces an input, a model of which
 * no copy is kept, or a model that has changed since it was read.
 */
public final class FileGuard {
    private static final FileGuard OF_THE_PROCESS = new FileGuard();
    private static final ThreadLocal<Optional<FileGuard>> OF_A_COMMAND = new InheritableThreadLocal<>() {
        @Override
        protected Optional<FileGuard> initialValue() {
            return Optional.empty();
        }
    };

    /** Stands for the checksum of a file that was read as a stream, or by a plug-in. */
    private static final long UNKNOWN = -1;

    private final Map<Path, Long> read = new ConcurrentHashMap<>();
    private final Map<Path, Long> exported = new ConcurrentHashMap<>();

    /** What a model that is saved may take the place of. */
    public enum Replace {
        /** Only a file with the same content, or an empty one. */
        NOTHING,
        /** The model as it was read, or as it was last saved. */
        ITSELF,
        /** Any file that was not read. */
        ANOTHER,
        /** Whatever is there, since the user has been asked. */
        ANYTHING
    }

    /** That of the command on this thread, or else the workbench's. */
    public static FileGuard current() {
        return OF_A_COMMAND.get().orElse(OF_THE_PROCESS);
    }

    /** Runs a command with a guard of its own, which the threads that it starts share. */
    public static int forCommand(IntSupplier command) {
        OF_A_COMMAND.set(Optional.of(new FileGuard()));
        try {
            return command.getAsInt();
        } finally {
            OF_A_COMMAND.remove();
        }
    }

    /** Writes a file that only the product reads, such as a copy against a crash. */
    public static void writeOwn(Path file, byte[] bytes) throws FileProblem {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException failure) {
            throw FileProblem.of(file, failure);
        }
        WholeFiles.write(file, bytes);
    }

    /** All the bytes of a file that is not empty. */
    public byte[] read(Path file) throws FileProblem {
        byte[] bytes = WholeFiles.read(file);
        long checksum = checksum(bytes);
        read.put(key(file), checksum);
        current().read.put(key(file), checksum);
        return bytes;
    }

    /** Notes a file that is read in another way. */
    public void noteRead(Path file) {
        read.putIfAbsent(key(file), UNKNOWN);
    }

    /** Follows a file that was renamed. */
    public void moved(Path from, Path to) {
        Optional.ofNullable(read.remove(key(from))).ifPresent(checksum -> read.put(key(to), checksum));
    }

    /** Whether a file is there, and is not as it was read or saved. */
    public boolean hasChanged(Path file) {
        try {
            return checksum(WholeFiles.read(file)) != read.getOrDefault(key(file), UNKNOWN);
        } catch (FileProblem unreadable) {
            return Files.exists(file);
        }
    }

    /** Refuses before any work is done what {@link #export} would refuse. */
    public void checkExport(Path file, boolean overModel) throws FileProblem {
        refuseInput(file);
        if (!overModel && isModel(file)) {
            throw new FileProblem(file
                    + " is a model, and this would not be one. Choose another name, or add --force to replace it.");
        }
    }

    /**
     * Writes something that is no model. It may take the place of an earlier export.
     *
     * @param overModel whether the user wants a model replaced, which then stays in its history
     */
    public void export(Path file, byte[] bytes, boolean overModel) throws FileProblem {
        checkExport(file, overModel);
        if (isModel(file)) {
            History.save(file, bytes, () -> {});
        } else {
            WholeFiles.write(file, bytes);
        }
        exported.put(key(file), checksum(bytes));
        read.remove(key(file));
    }

    /** Refuses before anything is written what {@link #save} would refuse. */
    public void checkSave(Path file, byte[] bytes, Replace replace) throws FileProblem {
        if (replace == Replace.ITSELF && hasChanged(file)) {
            throw new FileProblem(file + " was changed by another program after it was read, and is left as it is. "
                    + "Nothing was saved; run the command again.");
        }
        if (replace == Replace.NOTHING || replace == Replace.ANOTHER) {
            refuseInput(file);
        }
        if (replace == Replace.NOTHING && file.toFile().length() > 0 && !Arrays.equals(bytes, WholeFiles.read(file))) {
            throw new FileProblem(file + " exists already; choose another name, or add --force to replace it.");
        }
    }

    /** Saves a model that can be read back, and keeps the version before it. */
    public void save(Path file, byte[] bytes, Replace replace) throws FileProblem {
        try {
            ModelReader.read(file.toString(), bytes);
        } catch (FileProblem unreadable) {
            throw new FileProblem(file + " was not saved, since it could not be opened again: " + unreadable.reason());
        }
        if (!Files.exists(file) && !read.containsKey(key(file))) {
            History.setAside(file);
        }
        History.save(file, bytes, () -> checkSave(file, bytes, replace));
        read.put(key(file), checksum(bytes));
    }

    /** Whether two names lead to one file. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }

    private void refuseInput(Path file) throws FileProblem {
        if (read.entrySet().stream()
                .anyMatch(input -> !input.getValue().equals(exported.get(input.getKey()))
                        && Files.exists(file)
                        && isSame(file, input.getKey()))) {
            throw new FileProblem(
                    file + " is a file that was read, and would lose some of its content; choose another name.");
        }
    }

    private static boolean isModel(Path file) {
        return Files.isRegularFile(file)
                && file.toFile().length() > 0
                && (PumpFile.isNamedSo(file) || History.format(file).isPresent());
    }

    private static Path key(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return Files.exists(absolute)
                    ? absolute.toRealPath()
                    : absolute.getParent().toRealPath().resolve(absolute.getFileName());
        } catch (IOException noFolder) {
            return absolute;
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return (long) bytes.length << 32 | sum.getValue();
    }
}
