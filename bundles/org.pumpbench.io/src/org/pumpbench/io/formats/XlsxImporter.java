package org.pumpbench.io.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;

/** The sheets of a workbook, with the values that formulas had when it was saved. */
public final class XlsxImporter implements Importer {

    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        try {
            SheetCollector sheets = SheetCollector.ofZip(file);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, false))) {
                for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                    try (Stream<Row> stream = sheet.openStream()) {
                        for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                            add(each.next(), sheets);
                        }
                    }
                    sheets.endSheet(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE);
                }
            }
            return sheets.sheets();
        } catch (IOException | RuntimeException damaged) {
            throw file.problem(
                    0,
                    "the file is damaged, protected by a password, or no xlsx workbook; save it again as xlsx or CSV");
        }
    }

    private static void add(Row row, SheetCollector sheets) throws AnalysisException {
        List<Object> cells = new ArrayList<>();
        for (int index = 0; index < row.getCellCount(); index++) {
            Optional<Cell> cell = row.getOptionalCell(index);
            if (cell.filter(known ->
                            known.getFormula() != null && known.getValue() == null && known.getType() != CellType.ERROR)
                    .isPresent()) {
                sheets.uncalculated(row.getRowNum(), index);
            }
            cells.add(cell.map(XlsxImporter::content).orElse(""));
        }
        sheets.add(row.getRowNum(), cells, 1);
    }

    private static Object content(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return (cell.getType() == CellType.ERROR
                            ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
                            : cell.getText())
                    .replace('\u00a0', ' ')
                    .strip();
        }
        return SheetCollector.shown(
                number.doubleValue(),
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                cell::asDate);
    }
}
