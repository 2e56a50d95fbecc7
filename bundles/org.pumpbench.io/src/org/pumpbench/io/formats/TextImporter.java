package org.pumpbench.io.formats;

import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;

/** CSV, TSV and plain text, WebPlotDigitizer's export among them. */
public final class TextImporter implements Importer {
    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        String text = file.text();
        List<Sheet.Row> rows = Delimited.of(text.lines().limit(1000).toList()).rows(text, file);
        return List.of(new Sheet("", DataSets.isExport(rows) ? DataSets.withHeader(rows, file) : rows));
    }
}
