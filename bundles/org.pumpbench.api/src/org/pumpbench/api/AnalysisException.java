package org.pumpbench.api;

import java.util.Optional;

/** Why an analysis has no result. The message is for the user: it quotes the value, the limit and a remedy. */
public final class AnalysisException extends Exception {
    private final Kind kind;
    private final String inputKey;

    /** The kinds of cause. Later releases may add some. */
    public enum Kind {
        /** Something needed is not given yet. The view shows this as a prompt; the command exits with 2. */
        INCOMPLETE,
        /** An input or the model is impossible; the command exits with 2. */
        BAD_INPUT,
        /** The inputs are sound, but nothing meets them; the command exits with 1. */
        NO_SOLUTION,
        /** The program or a plug-in has crashed, whatever the inputs are; the command exits with 2. */
        FAULT
    }

    /** Creates an exception whose cause lies in no single input. */
    public AnalysisException(Kind kind, String message) {
        super(message);
        this.kind = kind;
        this.inputKey = "";
    }

    /** Creates an exception whose cause lies in one input. The form marks that input's field, and the command names its flag. */
    public AnalysisException(Kind kind, Input<?> input, String message) {
        super(message);
        this.kind = kind;
        this.inputKey = input.key();
    }

    /** Creates the exception to throw when one input has an impossible value. */
    public static AnalysisException badInput(Input<?> input, String message) {
        return new AnalysisException(Kind.BAD_INPUT, input, message);
    }

    /** Creates the exception to throw when the inputs are valid, but no solution meets them. */
    public static AnalysisException noSolution(String message) {
        return new AnalysisException(Kind.NO_SOLUTION, message);
    }

    /**
     * Creates the exception for a crash of the product or a lack of memory. The cause is written to a log file, which the
     * message names.
     *
     * @param what the work that failed, such as "Trimming"
     */
    public static AnalysisException fault(String what, Throwable cause) {
        AnalysisException failure = new AnalysisException(Kind.FAULT, ProgramFault.describe(what, cause));
        failure.initCause(cause);
        return failure;
    }

    /** The kind of cause. */
    public Kind kind() {
        return kind;
    }

    /** The key of the input that caused the failure; empty if the cause lies in no single input. */
    public Optional<String> inputKey() {
        return inputKey.isEmpty() ? Optional.empty() : Optional.of(inputKey);
    }
}
