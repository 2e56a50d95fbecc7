package org.pumpbench.api;

/** A file that is being imported. The product implements this; later releases may add methods. */
public interface ImportFile {
    /** Its content. */
    byte[] bytes();

    /** Its content as text, in whichever encoding it has. */
    String text() throws AnalysisException;

    /** Tells the user something about how it was read. The file's name is put in front. */
    void report(Finding finding);

    /**
     * The failure to throw for a cause.
     *
     * @param line counted from 1; 0 where the cause is in no one line
     */
    AnalysisException problem(int line, String cause);
}
