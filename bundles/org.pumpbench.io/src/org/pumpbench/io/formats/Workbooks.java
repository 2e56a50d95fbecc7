package org.pumpbench.io.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook from the top down. Text is always written as text, and never as a formula. */
public final class Workbooks {
    private static final int LONGEST_NAME = 28;
    private static final int WIDEST = 60;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Workbook book = new Workbook(bytes, "PumpBench", null);
    private final Set<String> names = new HashSet<>();

    /** One sheet. */
    public static final class Page {
        private final Worksheet sheet;
        private final Map<Integer, Integer> widths = new HashMap<>();
        private int row;

        private Page(Worksheet sheet) {
            this.sheet = sheet;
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
                line(header);
            }
            rows.forEach(this::line);
            row++;
            return this;
        }

        private void line(List<?> cells) {
            for (int column = 0; column < cells.size(); column++) {
                if (cells.get(column) instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (!"".equals(cells.get(column))) {
                    sheet.value(row, column, legal(String.valueOf(cells.get(column))));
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
        return new Page(book.newWorksheet(name));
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

    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }
}
