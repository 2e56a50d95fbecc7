package org.pumpbench.cli;

import org.pumpbench.api.AnalysisException;

/** Why a command ends without a result. */
final class Failure extends Exception {
    static final int NO_SOLUTION = 1;
    static final int BAD_INPUT = 2;

    private final int exitCode;

    Failure(String message) {
        this(BAD_INPUT, message);
    }

    Failure(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    static int exitCode(AnalysisException cause) {
        return cause.kind() == AnalysisException.Kind.NO_SOLUTION ? NO_SOLUTION : BAD_INPUT;
    }

    int exitCode() {
        return exitCode;
    }
}
