package org.pumpbench.model.file;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A new file beside the one that it will replace. Its writer holds a lock on it, which ends with the process, so what a killed
 * save has left can be told from a save that is going on.
 */
final class Temporary implements AutoCloseable {
    private static final String START = ".pumpbench-";
    private static final String END = ".tmp";

    /** Where a file system has no locks, only its age tells that a file was left. */
    private static final long STALE_MS = 3_600_000;

    /** To close any channel to a file ends all locks of the process on it, so its own are never opened a second time. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel channel;

    private Temporary(Path path) throws IOException {
        this.path = path;
        this.channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    static Temporary in(Path folder) throws IOException {
        String name = START + UUID.randomUUID() + END;
        OWN.add(name);
        Temporary made = new Temporary(folder.resolve(name));
        // Another process may have cleared it away before it was locked.
        if (lock(made.channel) && !Files.exists(made.path)) {
            made.close();
            return in(folder);
        }
        return made;
    }

    /** Waits for a lock, and returns whether the file system has any. */
    static boolean lock(FileChannel channel) {
        try {
            channel.lock();
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    /** Removes what killed saves have left. */
    static void clear(Path folder) {
        File[] found = folder.toFile()
                .listFiles((parent, name) -> name.startsWith(START) && name.endsWith(END) && !OWN.contains(name));
        Stream.of(found == null ? new File[0] : found).forEach(Temporary::removeIfLeft);
    }

    Path path() {
        return path;
    }

    /** Returns once the bytes are on the disk. */
    void write(byte[] bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        channel.force(true);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(path);
        OWN.remove(path.getFileName().toString());
    }

    private static synchronized void removeIfLeft(File file) {
        try (FileChannel left = FileChannel.open(file.toPath(), StandardOpenOption.WRITE)) {
            if (left.tryLock() != null) {
                Files.deleteIfExists(file.toPath());
            }
        } catch (IOException noLock) {
            if (file.lastModified() < System.currentTimeMillis() - STALE_MS) {
                file.delete();
            }
        }
    }
}
