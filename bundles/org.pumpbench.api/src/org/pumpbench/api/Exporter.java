package org.pumpbench.api;

import java.util.List;

/** A file format to write, contributed to the extension point {@code org.pumpbench.api.exporters}. It keeps no state. */
public interface Exporter {
    /**
     * Returns the content of the file to write.
     *
     * @param request holds the machines; an exporter of impellers is given exactly one machine
     * @throws AnalysisException if the machines cannot be written in this format; no file is then touched
     */
    byte[] export(Request request) throws AnalysisException;

    /**
     * Returns the content of the file for the user's options, with notes and warnings about it. PumpBench calls this method,
     * which by default calls {@link #export}; override it if your exporter names several shapes or has warnings.
     */
    default Written write(Request request, ExportOptions options) throws AnalysisException {
        return new Written(export(request), List.of());
    }

    /** The content of a file, and notes and warnings about it. */
    record Written(byte[] content, List<Finding> findings) {}
}
