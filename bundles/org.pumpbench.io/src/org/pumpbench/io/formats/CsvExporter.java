package org.pumpbench.io.formats;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;

/** Curves in the long layout. */
public final class CsvExporter implements Exporter {
    @Override
    public byte[] export(Request request) throws AnalysisException {
        return bytes(CurveRows.of(request));
    }

    /** Rows of text and numbers as CSV in UTF-8. Text that a spreadsheet would take for a formula gets an apostrophe. */
    public static byte[] bytes(List<List<Object>> rows) {
        return rows.stream()
                .map(row -> CSVFormat.DEFAULT.format(row.stream()
                        .map(cell -> cell instanceof String text && text.matches("(?s)[-+=@\\t\\r].*")
                                ? "'" + text
                                : cell instanceof BigDecimal number ? number.toPlainString() : cell)
                        .toArray()))
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }
}
