package org.pumpbench.testing.cfd;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a case failed. Its script leaves the name of the log and the exit code in the file "failed". */
final class Failure {
    /** A shell adds this to the number of the signal that ended a program. */
    private static final int SIGNALLED = 128;

    private static final Pattern NOTE = Pattern.compile("((?:[\\w.-]+/)?log\\.\\w+)(?: ([0-9]{1,3}))?");
    private static final Pattern FATAL = Pattern.compile("(?s)FOAM FATAL[^\\n]*\\n(.*?)\\n\\s*(From|file:|\\z)");
    private static final Pattern RELEASE = Pattern.compile("(?m)^Using: *(\\S+)(?: \\(([0-9]{4})\\))?.*");
    /** Open MPI and MPICH, on a rank that has died. */
    private static final Pattern RANK =
            Pattern.compile("exited on signal ([0-9]{1,2})|EXIT STRING: .*\\(signal ([0-9]{1,2})\\)");

    private static final String DIVERGED = "The run diverged. Try a finer mesh, or a flow nearer the best one";

    private Failure() {}

    /** Of a case that was run elsewhere. */
    static String cause(Path folder) throws IOException {
        return cause(folder, 0);
    }

    /** @param exit of the script, which leaves no note if it is killed itself */
    static String cause(Path folder, int exit) throws IOException {
        String failed = Tables.text(folder.resolve("failed")).strip();
        if (failed.endsWith("boundary")) {
            return "The mesh leaks, or does not reach the outlet: a passage is narrower than its cells. Try a finer mesh.";
        }
        if ("version".equals(failed)) {
            return unsupported(Tables.text(folder.resolve("log.version")));
        }
        Matcher note = NOTE.matcher(failed);
        boolean noted = note.matches();
        String name = noted ? note.group(1) : "log.run";
        int code = noted && note.group(2) != null ? Integer.parseInt(note.group(2)) : exit;
        String log = Tables.text(folder.resolve(name));
        // A log goes on over restarts, and only its last start counts.
        String tail = log.substring(Math.max(Math.max(0, log.length() - 6000), log.lastIndexOf("\nExec ")));
        return why(name, tail.strip(), code) + ". See " + folder.resolve(name) + ".";
    }

    private static String unsupported(String help) {
        Matcher using = RELEASE.matcher(help);
        String found = "This OpenFOAM does not tell its version, and";
        if (using.find()) {
            found = using.group(2) != null
                    ? "OpenFOAM v" + using.group(2)
                    : using.group(1).replace("OpenFOAM-", "OpenFOAM ")
                            + (using.group().contains("openfoam.org") ? " of openfoam.org" : "");
        }
        return found + " is not supported. The case needs a release of openfoam.com, v1912 or later,"
                + " such as the package \"openfoam\" of Debian or conda-forge.";
    }

    private static String why(String name, String tail, int code) {
        Matcher rank = RANK.matcher(tail);
        int signal = rank.find()
                ? Integer.parseInt(rank.group(1) != null ? rank.group(1) : rank.group(2))
                : code - SIGNALLED;
        Optional<String> outside = fromOutside(signal);
        if (tail.contains("dummy Pstream")) {
            return "This OpenFOAM does not find its MPI library (\"dummy Pstream\"), so it runs on one core only."
                    + " Use --cores 1, or mend the installation: in conda-forge's, the command"
                    + " ln -s mpich-3.3 \"$CONDA_PREFIX/lib/sys-mpich\" adds the link that is missing";
        }
        if (signal == 8
                || tail.contains("sigFpe::sigHandler")
                || tail.contains("Floating point exception") && !tail.contains("trapping")) {
            return DIVERGED;
        }
        String who = name.contains("simpleFoam") ? "The solver" : name.contains("Mesh") ? "The mesh" : "OpenFOAM";
        Matcher fatal = FATAL.matcher(tail);
        if (fatal.find()) {
            return who + " failed: " + sentence(fatal.group(1));
        }
        if (outside.isPresent()) {
            return "The run " + outside.get();
        }
        return tail.isEmpty()
                ? who + " failed without a message, with exit code " + code
                : who + " failed: " + sentence(tail.substring(tail.lastIndexOf('\n') + 1));
    }

    /** By the numbers that Linux and macOS share. */
    private static Optional<String> fromOutside(int signal) {
        String number = " (signal " + signal + ")";
        return switch (signal) {
            case 9 ->
                Optional.of("was killed" + number + ", most often for want of memory."
                        + " Run it again to go on, or take a coarser mesh");
            case 1, 2, 3, 15 ->
                Optional.of("was stopped from outside" + number
                        + ", as by a user, a logout or a cluster's time limit. Run it again to go on");
            case 24 -> Optional.of("reached its limit of processor time" + number + ". Run it again to go on");
            case 25 -> Optional.of("reached the limit on the size of a file" + number);
            default -> signal > 0 && signal <= 64 ? Optional.of("crashed" + number) : Optional.empty();
        };
    }

    private static String sentence(String text) {
        return text.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", "");
    }
}
