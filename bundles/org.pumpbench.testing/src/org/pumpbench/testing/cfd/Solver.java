package org.pumpbench.testing.cfd;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;

/**
 * Runs the script of a case, and ends what it started when it is no longer wanted.
 *
 * @param system the name of the operating system
 */
record Solver(String system, Map<String, String> environment) {
    private static final int LOOK_MS = 500;
    private static final String HOW =
            "On Debian or Ubuntu, install it with: sudo apt-get install openfoam. Elsewhere, load the release from openfoam.com into the shell that starts PumpBench. The case is written, and its script \"run\" works on any machine that has OpenFOAM.";

    private static final String WINDOWS =
            "PumpBench does not start OpenFOAM on Windows. The case is written: install OpenFOAM in the Windows Subsystem for Linux (WSL), enter \"wsl sh ./run\" in the case's folder, and then read the results with --read-only. With --write-only, the case is written without this message.";

    /** On this computer. */
    static Solver here() {
        return new Solver(System.getProperty("os.name", ""), System.getenv());
    }

    static boolean isInstalled() {
        return here().findsOpenFoam();
    }

    private boolean findsOpenFoam() {
        return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "blockMesh").canExecute());
    }

    /** @param look is called twice a second, and ends the run by throwing */
    void run(Path folder, int cores, Look look) throws IOException, AnalysisException {
        if (system.startsWith("Windows")) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, WINDOWS);
        }
        if (!findsOpenFoam()) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, "OpenFOAM is not installed. " + HOW);
        }
        ProcessBuilder script = new ProcessBuilder("sh", "./run", String.valueOf(cores))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log.run").toFile());
        if (!environment.equals(System.getenv())) {
            // An inherited one is left alone, since its bytes need not be text.
            script.environment().clear();
            script.environment().putAll(environment);
        }
        Process process = script.start();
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
            throw AnalysisException.noSolution(Failure.cause(folder, process.exitValue()));
        }
    }

    /** What is done while it runs. */
    interface Look {
        void again() throws IOException;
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
