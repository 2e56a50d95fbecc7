package org.pumpbench.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;

/** Reads and writes the user's files for an analysis, so that no file that was read is written over, and no model is lost. */
public final class UserFiles {
    private UserFiles() {}

    /** Reads all bytes of a file. An empty or unreadable file causes an {@link AnalysisException}. */
    public static byte[] read(Path file) throws AnalysisException {
        try {
            return FileGuard.current().read(file);
        } catch (FileProblem problem) {
            throw refusal(problem);
        }
    }

    /** Writes a file whole or not at all. An existing file is replaced, unless that file was read or is a model. */
    public static void write(Path file, byte[] bytes) throws AnalysisException {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            FileGuard.current().export(file, bytes, false);
        } catch (IOException failure) {
            throw refusal(FileProblem.of(file, failure));
        } catch (FileProblem problem) {
            throw refusal(problem);
        }
    }

    private static AnalysisException refusal(FileProblem problem) {
        return new AnalysisException(AnalysisException.Kind.BAD_INPUT, String.valueOf(problem.getMessage()));
    }
}
