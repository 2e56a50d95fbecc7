package org.pumpbench.api;

/** A file format to write, contributed to the extension point {@code org.pumpbench.api.exporters}. It keeps no state. */
public interface Exporter {
    /**
     * The content of the file.
     *
     * @param request holds the machines; an exporter of impellers is given exactly one
     * @throws AnalysisException if they cannot be written in this format; no file is then touched
     */
    byte[] export(Request request) throws AnalysisException;
}
