package org.pumpbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pumpbench.model.file.FileProblem;

/** The files that a command has read, which it never writes over. */
final class InputFiles {
    private InputFiles() {}

    static void refuseToReplace(List<String> inputs, Path target) throws Failure, FileProblem {
        try {
            for (String input : inputs) {
                if (Files.exists(target) && Files.exists(Path.of(input)) && Files.isSameFile(target, Path.of(input))) {
                    throw new Failure(target
                            + " is a file that was read, and would lose some of its content; choose another name.");
                }
            }
        } catch (IOException failure) {
            throw FileProblem.of(target, failure);
        }
    }
}
