package org.pumpbench.api;

/**
 * Something that the user should know about a result.
 *
 * @param message for a warning: the value, the limit and a remedy
 */
public record Finding(Severity severity, String message) {
    /** How much it matters. */
    public enum Severity {
        INFO("Note"),
        WARNING("Warning"),
        ERROR("Error");

        private final String label;

        Severity(String label) {
            this.label = label;
        }

        /** The word that people read. */
        public String label() {
            return label;
        }
    }

    /** A remark. */
    public static Finding info(String message) {
        return new Finding(Severity.INFO, message);
    }

    /** A reason to doubt the result. */
    public static Finding warning(String message) {
        return new Finding(Severity.WARNING, message);
    }

    /** A reason not to use the result. */
    public static Finding error(String message) {
        return new Finding(Severity.ERROR, message);
    }

    /** The same for a window or a document, without what it says in brackets of the command line's flags, such as "(--flow)". */
    public Finding withoutFlags() {
        return new Finding(severity, message.replaceAll(" \\(--[^)]*\\)", ""));
    }
}
