package org.pumpbench.io.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.jdt.annotation.Nullable;

/** Writes a workbook from the top down. Text is always written as text, and never as a formula. */
public final class Workbooks {
    private static final int LONGEST_NAME = 28;
    private static final int WIDEST = 60;

    /** Of rows, in points. */
    private static final double LINE = 15;

    private static final double TALLEST = 400;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Workbook book = new Workbook(bytes, "PumpBench", null);
    private final Set<String> names = new HashSet<>();

    /** One sheet. */
    public static final class Page {
        private final Worksheet sheet;
        private final int number;
        private final Map<Integer, Integer> widths = new HashMap<>();
        private int row;

        private Page(Worksheet sheet, int number) {
            this.sheet = sheet;
            this.number = number;
        }

        /** Its name, which has no apostrophe. */
        public String name() {
            return sheet.getName();
        }

        /** Its place in the workbook, counted from 1. */
        public int number() {
            return number;
        }

        /** Adds a line that may run on over the next cells. */
        public Page text(String text) {
            put(row++, 0, text);
            return this;
        }

        /** Fills a column from the top, apart from the lines. */
        public void column(int index, List<?> cells) {
            IntStream.range(0, cells.size()).forEach(line -> put(line, index, cells.get(line)));
            sheet.width(index, 18);
        }

        private void put(int line, int column, @Nullable Object cell) {
            if (cell instanceof Number value) {
                sheet.value(line, column, value);
            } else if (!"".equals(cell)) {
                sheet.value(line, column, legal(String.valueOf(cell)));
            }
        }

        /** Adds a line in bold. */
        public Page title(String text) {
            sheet.value(row, 0, legal(text));
            sheet.style(row++, 0).bold().fontSize(12).set();
            return this;
        }

        /** Adds a table of text and numbers, and an empty line. */
        public Page table(List<String> header, List<? extends List<?>> rows) {
            if (!header.isEmpty()) {
                sheet.range(row, 0, row, header.size() - 1)
                        .style()
                        .bold()
                        .fillColor("E6E8EB")
                        .set();
                IntStream.range(0, header.size())
                        .filter(column -> !rows.isEmpty() && rows.get(0).get(column) instanceof Number)
                        .forEach(column -> sheet.style(row, column)
                                .horizontalAlignment("right")
                                .bold()
                                .fillColor("E6E8EB")
                                .set());
                line(header);
            }
            rows.forEach(this::line);
            row++;
            return this;
        }

        private void line(List<?> cells) {
            int longest = cells.stream()
                    .mapToInt(cell -> String.valueOf(cell).length())
                    .max()
                    .orElse(0);
            if (longest > WIDEST) {
                // Not every program fits a row to its wrapped text.
                sheet.rowHeight(row, Math.min(TALLEST, LINE * Math.ceil((double) longest / WIDEST)));
            }
            for (int column = 0; column < cells.size(); column++) {
                put(row, column, cells.get(column));
                if (longest > WIDEST) {
                    sheet.style(row, column)
                            .wrapText(true)
                            .verticalAlignment("top")
                            .set();
                }
                sheet.width(
                        column,
                        widths.merge(
                                column,
                                Math.min(
                                        WIDEST,
                                        Math.max(
                                                10,
                                                String.valueOf(cells.get(column))
                                                                .length()
                                                        + 2)),
                                Math::max));
            }
            row++;
        }
    }

    /** Starts a sheet, with a name that is legal and its own. */
    public Page sheet(String wanted) {
        String plain = legal(wanted).replaceAll("[\\\\/?*\\[\\]:']", " ").strip();
        String base = plain.isEmpty() ? "Sheet" : plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? base : base + " " + number)
                .filter(each -> names.add(each.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
        return new Page(book.newWorksheet(name), names.size());
    }

    /** The finished file. */
    public byte[] bytes() {
        try {
            book.finish();
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return bytes.toByteArray();
    }

    /** The files within one that was written here, by name. */
    public static Map<String, byte[]> parts(byte[] workbook) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return parts;
    }

    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }
}
