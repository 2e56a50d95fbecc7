package org.pumpbench.api;

/**
 * Something that the user should know about a result.
 *
 * @param message for a warning: the value, the limit and a remedy
 */
public record Finding(Severity severity, String message) {
    /** How much a finding matters. */
    public enum Severity {
        INFO("Note"),
        WARNING("Warning"),
        ERROR("Error");

        private final String label;

        Severity(String label) {
            this.label = label;
        }

        /** The severity as the user sees it: "Note", "Warning" or "Error". */
        public String label() {
            return label;
        }
    }

    /** Creates a note, which only informs the user. */
    public static Finding info(String message) {
        return new Finding(Severity.INFO, message);
    }

    /** Creates a warning: a reason to doubt the result. */
    public static Finding warning(String message) {
        return new Finding(Severity.WARNING, message);
    }

    /** Creates an error: a reason not to use the result. */
    public static Finding error(String message) {
        return new Finding(Severity.ERROR, message);
    }

    /** A copy of this finding for a window or a document. Command-line flags in brackets, such as "(--flow)", are removed from the message. */
    public Finding withoutFlags() {
        return new Finding(severity, message.replaceAll(" \\(--[^)]*\\)", ""));
    }
}
