package org.pumpbench.io.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;

/** The sheets of a workbook of Excel 97 to 2003. Its library is large, and only this class loads it. */
public final class XlsImporter implements Importer {
    static {
        // The library logs through Log4j, which would complain on standard error that it has nowhere to log to.
        System.getProperties()
                .putIfAbsent(
                        "log4j2.loggerContextFactory", "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
        System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
        System.getProperties().putIfAbsent("log4j2.statusLoggerLevel", "OFF");
    }

    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        SheetCollector sheets = new SheetCollector(file);
        try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(file.bytes()))) {
            for (int index = 0; index < book.getNumberOfSheets(); index++) {
                for (Row row : book.getSheetAt(index)) {
                    List<Object> cells = new ArrayList<>();
                    for (int column = 0; column < row.getLastCellNum(); column++) {
                        Cell cell = row.getCell(column);
                        cells.add(cell == null ? "" : content(cell));
                    }
                    sheets.add(row.getRowNum() + 1, cells, 1);
                }
                sheets.endSheet(book.getSheetName(index), book.isSheetHidden(index) || book.isSheetVeryHidden(index));
            }
            return sheets.sheets();
        } catch (IOException | RuntimeException damaged) {
            throw file.problem(
                    0,
                    "the file is damaged, protected by a password, older than Excel 97, or another document of Office; save it again as xlsx or CSV");
        }
    }

    private static Object content(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                SheetCollector.shown(
                        cell.getNumericCellValue(),
                        Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), ""),
                        cell.getCellStyle().getDataFormat(),
                        cell::getLocalDateTimeCellValue);
            case STRING -> cell.getStringCellValue().replace('\u00a0', ' ').strip();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }
}
