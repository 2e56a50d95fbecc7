package org.pumpbench.api;

import java.util.List;

/**
 * A file format to read, contributed to the extension point {@code org.pumpbench.api.importers}. It only turns a file into
 * tables; the product finds the curves or the load profile in those. It keeps no state.
 */
public interface Importer {
    /** The tables of a file. */
    List<Sheet> read(ImportFile file) throws AnalysisException;
}
