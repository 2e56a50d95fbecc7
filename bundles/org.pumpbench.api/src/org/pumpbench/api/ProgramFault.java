package org.pumpbench.api;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;

/** Words for what no input should cause: a crash, or a lack of memory. */
final class ProgramFault {
    private static final int MEGABYTE = 1 << 20;

    private ProgramFault() {}

    /** The exception that was thrown first, without the wrappers of class loading and threads. */
    static Throwable origin(Throwable fault) {
        Throwable cause = fault.getCause();
        return cause != null
                        && (fault instanceof CoreException
                                || fault instanceof ExceptionInInitializerError
                                || fault instanceof InvocationTargetException
                                || fault instanceof ExecutionException)
                ? origin(cause)
                : fault;
    }

    static String describe(String what, Throwable fault) {
        if (origin(fault) instanceof OutOfMemoryError) {
            return what + " failed: it needs more than the "
                    + Runtime.getRuntime().maxMemory() / MEGABYTE
                    + " MB of memory that Java was given. This is a fault of the program, and not of your input. Work on a part of it,"
                    + " or give Java more: JAVA_TOOL_OPTIONS=-Xmx4g." + log(what, fault);
        }
        return what + " failed: " + origin(fault) + ". This is a fault of the program, and not of your input."
                + log(what, fault);
    }

    /** Commands have no workspace, so the log is in the user's folder. */
    private static String log(String what, Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        Path file = UserFolder.named("last-fault.log");
        try {
            FileGuard.writeOwn(file, (Instant.now() + " " + what + "\n" + trace).getBytes(StandardCharsets.UTF_8));
            return " Its log is " + file + ".";
        } catch (FileProblem problem) {
            return " Its log could not be written: " + problem.getMessage() + ".";
        }
    }
}
