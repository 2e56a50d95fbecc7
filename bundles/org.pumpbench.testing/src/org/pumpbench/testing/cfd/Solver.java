package org.pumpbench.testing.cfd;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;

/** Runs the script of a case, and ends what it started when it is no longer wanted. */
final class Solver {
    private static final int LOOK_MS = 500;
    private static final String HOW =
            "On Debian or Ubuntu, install it with: sudo apt-get install openfoam. Elsewhere, load the release from openfoam.com into the shell that starts PumpBench. The case is written, and its script \"run\" works on any machine that has OpenFOAM.";

    private Solver() {}

    static boolean isInstalled() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "simpleFoam").canExecute());
    }

    /** @param look is called twice a second, and ends the run by throwing */
    static void run(Path folder, int cores, Look look) throws IOException, AnalysisException {
        if (!isInstalled()) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, "OpenFOAM is not installed. " + HOW);
        }
        Process process = new ProcessBuilder("sh", "./run", String.valueOf(cores))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log.run").toFile())
                .start();
        Thread atExit = new Thread(() -> end(process));
        Runtime.getRuntime().addShutdownHook(atExit);
        try {
            while (!process.waitFor(LOOK_MS, TimeUnit.MILLISECONDS)) {
                look.again();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            end(process);
            forget(atExit);
        }
        if (process.exitValue() != 0) {
            throw AnalysisException.noSolution(cause(folder));
        }
    }

    /** What is done while it runs. */
    interface Look {
        void again() throws IOException;
    }

    /** From the log of the step that failed. */
    static String cause(Path folder) throws IOException {
        String failed = Tables.text(folder.resolve("failed")).strip();
        if (failed.endsWith("boundary")) {
            return "The mesh leaks, or does not reach the outlet: a passage is narrower than its cells. Try a finer mesh.";
        }
        String name = failed.matches("[\\w.-]+/log\\.\\w+") ? failed : "log.run";
        String log = Tables.text(folder.resolve(name));
        String tail = log.substring(Math.max(0, log.length() - 6000));
        Matcher fatal = Pattern.compile("(?s)FOAM FATAL[^\\n]*\\n(.*?)\\n\\s*(From|file:)")
                .matcher(tail);
        String why = tail.contains("sigFpe::sigHandler")
                        || tail.contains("Floating point exception") && !tail.contains("trapping")
                ? "The run diverged. Try a finer mesh, or a flow nearer the best one"
                : (name.contains("simpleFoam")
                                ? "The solver failed: "
                                : name.contains("Mesh") ? "The mesh failed: " : "OpenFOAM failed: ")
                        + (fatal.find()
                                        ? fatal.group(1)
                                        : tail.strip().substring(tail.strip().lastIndexOf('\n') + 1))
                                .strip()
                                .replaceAll("\\s+", " ");
        return why + ". See " + folder.resolve(name) + ".";
    }

    private static void end(Process process) {
        List<ProcessHandle> started = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        started.forEach(ProcessHandle::destroy);
        for (ProcessHandle each : started) {
            each.onExit().completeOnTimeout(each, 2, TimeUnit.SECONDS).join().destroyForcibly();
        }
    }

    private static boolean forget(Thread atExit) {
        try {
            return Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            return false;
        }
    }
}
