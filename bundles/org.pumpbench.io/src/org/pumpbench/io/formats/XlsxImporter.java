package org.pumpbench.io.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;
import org.pumpbench.units.Numbers;

/** The sheets of a workbook, with the values that formulas had when it was saved. */
public final class XlsxImporter implements Importer {
    /** A full sheet of a million rows unpacks to about a third of this. */
    private static final long MOST_UNPACKED = 512L << 20;

    private static final long MOST_CELLS = 20_000_000;

    @Override
    public List<Sheet> read(ImportFile file) throws AnalysisException {
        List<Sheet> sheets = new ArrayList<>();
        long cells = 0;
        try {
            requireModestSize(file);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, false))) {
                for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                    List<Sheet.Row> rows = new ArrayList<>();
                    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
                        for (Iterator<org.dhatim.fastexcel.reader.Row> each = stream.iterator();
                                each.hasNext() && cells <= MOST_CELLS; ) {
                            org.dhatim.fastexcel.reader.Row row = each.next();
                            cells += row.getCellCount();
                            rows.add(Sheet.Row.exact(
                                    row.getRowNum(),
                                    IntStream.range(0, row.getCellCount())
                                            .mapToObj(index -> row.getOptionalCell(index)
                                                    .map(XlsxImporter::content)
                                                    .orElse(""))
                                            .toList()));
                        }
                    }
                    rows.removeIf(Sheet.Row::isBlank);
                    sheets.add(new Sheet(
                            sheet.getName(), DataSets.isExport(rows) ? DataSets.withHeader(rows, file) : rows));
                }
            }
        } catch (IOException | RuntimeException damaged) {
            throw file.problem(
                    0,
                    "the file is damaged, protected by a password, or no xlsx workbook; save it again as xlsx or CSV");
        }
        if (cells > MOST_CELLS) {
            throw file.problem(0, "the workbook has more than the limit of 20 million cells");
        }
        return sheets;
    }

    private static void requireModestSize(ImportFile file) throws IOException, AnalysisException {
        long size = 0;
        try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream content = zip.getInputStream(entry)) {
                    size += IOUtils.skip(content, MOST_UNPACKED + 1 - size);
                }
                if (size > MOST_UNPACKED) {
                    throw file.problem(0, "the workbook unpacks to more than the limit of 512 MiB");
                }
            }
        }
    }

    /** A number that is shown as a percentage or as a date is given as that. */
    private static Object content(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return (cell.getType() == CellType.ERROR
                            ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
                            : cell.getText())
                    .replace('\u00a0', ' ')
                    .strip();
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\[[^]]{2,}]|\\\\.", "")
                .toLowerCase(Locale.ROOT);
        if (format.matches(".*(yy|d.?m|m.?d|h:m|m:s).*")) {
            LocalDateTime moment = cell.asDate().plusNanos(500_000_000).withNano(0);
            return format.matches(".*[yd].*")
                    ? moment.toString()
                    : moment.toLocalTime().toString();
        }
        return format.contains("%") ? new Percentage(number.doubleValue()) : Double.valueOf(number.doubleValue());
    }

    /** A number that is written with its unit. */
    private static final class Percentage extends BigDecimal {
        Percentage(double fraction) {
            super(Numbers.rounded(100 * fraction, 14));
        }

        @Override
        public String toString() {
            return toPlainString() + " %";
        }
    }
}
