package org.pumpbench.io.formats;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;
import org.pumpbench.model.file.Limit;

/** CSV, TSV and plain text, WebPlotDigitizer's export among them. */
public final class TextImporter implements Importer {
    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        String text = file.text();
        Delimited format = Delimited.of(text.lines().limit(1000).toList());
        Optional<String> tooMany = Limit.CELLS.objection(format.cellsIn(text));
        if (tooMany.isPresent()) {
            throw file.problem(0, tooMany.get());
        }
        List<Sheet.Row> rows = format.rows(text, file);
        return List.of(new Sheet("", DataSets.isExport(rows) ? DataSets.withHeader(rows, file) : rows));
    }
}
