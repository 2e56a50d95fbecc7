package org.pumpbench.api;

import java.util.List;

/** A file format to write, contributed to the extension point {@code org.pumpbench.api.exporters}. It keeps no state. */
public interface Exporter {
    /**
     * The content of the file.
     *
     * @param request holds the machines; an exporter of impellers is given exactly one
     * @throws AnalysisException if they cannot be written in this format; no file is then touched
     */
    byte[] export(Request request) throws AnalysisException;

    /**
     * The same with the user's choices, and with what the user should know about the file. This is what PumpBench calls.
     * Override it if your exporter names several shapes, or has warnings.
     */
    default Written write(Request request, ExportOptions options) throws AnalysisException {
        return new Written(export(request), List.of());
    }

    /** The content of a file, and notes and warnings about it. */
    record Written(byte[] content, List<Finding> findings) {}
}
