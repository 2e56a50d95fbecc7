package org.pumpbench.model.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.locks.LockSupport;

/** Reads and writes files in one piece, for {@link FileGuard}. */
final class WholeFiles {
    /** Several times the size of a model of 10,000 pumps. */
    private static final long LARGEST = 1L << 30;

    /** The pauses between so many tries double from 10 ms, and add up to 1.3 s. */
    private static final int TRIES = 8;

    private WholeFiles() {}

    /** All the bytes of a file that is not empty. */
    static byte[] read(Path file) throws FileProblem {
        try {
            if (Files.isDirectory(file)) {
                throw new FileProblem(file.toString(), 0, "this is a folder, not a file");
            }
            if (Files.size(file) > LARGEST) {
                throw new FileProblem(file.toString(), 0, "the file is larger than the limit of 1 GiB");
            }
            byte[] bytes = Files.readAllBytes(file);
            if (bytes.length == 0) {
                throw new FileProblem(file.toString(), 0, "the file is empty");
            }
            return bytes;
        } catch (IOException failure) {
            throw FileProblem.of(file, failure);
        }
    }

    /**
     * Writes beside the file, flushes to the disk and then renames, so that the file is always the old one or the new
     * one. A symbolic link is followed, and permissions are kept.
     */
    static void write(Path file, byte[] bytes) throws FileProblem {
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isRegularFile(target)) {
                throw new FileProblem(file.toString(), 0, "this is not a plain file");
            }
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            Temporary.clear(target.getParent());
            try (Temporary temporary = Temporary.in(target.getParent())) {
                temporary.write(bytes);
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary.path(), Files.getPosixFilePermissions(target));
                }
                persist(() -> Files.move(temporary.path(), target, StandardCopyOption.ATOMIC_MOVE));
            }
        } catch (IOException failure) {
            throw FileProblem.of(file, failure);
        }
    }

    /** Work on the file system. */
    interface Attempt {
        void run() throws IOException;
    }

    /** On Windows, a virus scanner or an indexer that has a file open makes its rename fail for a moment. */
    static void persist(Attempt attempt) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                attempt.run();
                return;
            } catch (FileSystemException held) {
                if (tried == TRIES || held instanceof NoSuchFileException) {
                    throw held;
                }
                LockSupport.parkNanos(5_000_000L << tried);
            }
        }
    }
}
