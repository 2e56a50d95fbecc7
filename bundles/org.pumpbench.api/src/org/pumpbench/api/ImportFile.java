package org.pumpbench.api;

/** A file that is being imported. The product implements this; later releases may add methods. */
public interface ImportFile {
    /** The content of the file, as bytes. */
    byte[] bytes();

    /** The content of the file as text, in whichever encoding the file has. */
    String text() throws AnalysisException;

    /** Tells the user something about how the file was read. The file's name is put in front of the message. */
    void report(Finding finding);

    /**
     * Creates the exception to throw when the file cannot be read.
     *
     * @param line the line at fault, counted from 1; 0 if the cause is in no single line
     */
    AnalysisException problem(int line, String cause);
}
