package org.pumpbench.io.formats;

import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;

/** Curves in the long layout, as a workbook. */
public final class XlsxExporter implements Exporter {
    @Override
    public byte[] export(Request request) throws AnalysisException {
        List<List<Object>> rows = CurveRows.of(request);
        Workbooks book = new Workbooks();
        book.sheet("Curves").table(rows.get(0).stream().map(String::valueOf).toList(), rows.subList(1, rows.size()));
        return book.bytes();
    }
}
