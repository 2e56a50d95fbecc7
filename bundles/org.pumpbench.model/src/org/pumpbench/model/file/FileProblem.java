package org.pumpbench.model.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that cannot be read or written. The message names the file, the line where there is one, and the cause. */
public final class FileProblem extends Exception {
    private final int line;
    private final String reason;

    /** @param line counted from 1; 0 where the cause is in no one line */
    public FileProblem(String file, int line, String reason) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    /** With a message that names the file already. */
    public FileProblem(String message) {
        super(message);
        this.line = 0;
        this.reason = message;
    }

    /** Puts a failure of the file system in plain words. */
    public static FileProblem of(Path file, IOException failure) {
        String reason = String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            reason = "there is no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission is denied";
        }
        FileProblem problem = new FileProblem(file.toString(), 0, reason);
        problem.initCause(failure);
        return problem;
    }

    /** The line, counted from 1, or 0. */
    public int line() {
        return line;
    }

    /** The cause, without file and line. */
    public String reason() {
        return reason;
    }
}
