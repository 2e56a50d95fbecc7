package org.pumpbench.io.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
    /** A spreadsheet's day number of 1954. Below it a time is a duration, or one of day. */
    private static final double FIRST_DATE = 20_000;

    /** The formats of times that Excel knows by number. */
    private static final Set<Integer> TIMES = Set.of(18, 19, 20, 21, 45, 46, 47);

    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        try {
            SheetCollector sheets = new SheetCollector(file);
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

    /** A number that is shown as a percentage, a date or a duration is given as that. */
    private static Object content(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return (cell.getType() == CellType.ERROR
                            ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
                            : cell.getText())
                    .replace('\u00a0', ' ')
                    .strip();
        }
        String whole = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\\\.", "")
                .toLowerCase(Locale.ROOT);
        String format = whole.replaceAll("\\[[^]]*]", "");
        boolean elapsed = whole.matches(".*\\[(h+|m+|s+)].*");
        if (elapsed
                || format.matches(".*(yy|d.?m|m.?d|h.{0,2}m|m:s).*")
                || TIMES.contains(Objects.requireNonNullElse(cell.getDataFormatId(), 0))) {
            if (elapsed || number.doubleValue() < FIRST_DATE && !format.contains("y")) {
                return SheetCollector.clock(Math.round(86_400 * number.doubleValue()));
            }
            LocalDateTime moment = cell.asDate().plusNanos(500_000_000).withNano(0);
            return format.matches(".*[yd].*")
                    ? moment.toString()
                    : moment.toLocalTime().toString();
        }
        return format.contains("%")
                ? SheetCollector.percentage(number.doubleValue())
                : Double.valueOf(number.doubleValue());
    }
}
