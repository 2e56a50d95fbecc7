package org.pumpbench.api;

import java.util.List;

/**
 * A file format to read, contributed to the extension point {@code org.pumpbench.api.importers}. It only turns a file into
 * tables; the product finds the curves or the load profile in those. It keeps no state.
 */
public interface Importer {
    /** Reads a file, and returns the tables in it. */
    List<Sheet> read(ImportFile file) throws AnalysisException;
}
