package org.pumpbench.io.formats;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.CellAddress;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Sheet;
import org.pumpbench.model.file.Limit;
import org.pumpbench.units.Numbers;

/** Gathers the sheets of a workbook within the limits, and says what was hidden or never calculated. */
final class SheetCollector {
    /** A full sheet of a million rows unpacks to about a third of this. */
    private static final long MOST_UNPACKED = 512L << 20;

    private static final int PLACES_NAMED = 5;

    /** A spreadsheet's day number of 1954. Below it a time is a duration, or one of day. */
    private static final double FIRST_DATE = 20_000;

    /** The formats of times that Excel knows by number. */
    private static final Set<Integer> TIMES = Set.of(18, 19, 20, 21, 45, 46, 47);

    private final ImportFile file;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Sheet.Row> rows = new ArrayList<>();
    private final List<String> uncalculated = new ArrayList<>();
    private long cells;

    /** A number that is written in its own way, with a decimal point. */
    private static final class Written extends BigDecimal {
        private final String text;

        Written(String text) {
            super(0);
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    SheetCollector(ImportFile file) {
        this.file = file;
    }

    /** For a workbook that is a zip, which may unpack to far more than its size. */
    static SheetCollector ofZip(ImportFile file) throws IOException, AnalysisException {
        long size = 0;
        try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream content = zip.getInputStream(entry)) {
                    size += IOUtils.skip(content, MOST_UNPACKED + 1 - size);
                }
                if (size > MOST_UNPACKED) {
                    throw file.problem(
                            0,
                            "the workbook unpacks to more than the limit of 512 MiB; save the sheets with the curves in a file of their own");
                }
            }
        }
        return new SheetCollector(file);
    }

    /** A number of Excel. One that is shown as a percentage, a date or a duration is given as that. */
    static Object shown(double number, String pattern, int formatId, Supplier<LocalDateTime> date) {
        if (pattern.isEmpty() && formatId == 0 || "General".equals(pattern)) {
            return number;
        }
        String whole = pattern.replaceAll("\"[^\"]*\"|\\\\.", "").toLowerCase(Locale.ROOT);
        String format = whole.replaceAll("\\[[^]]*]", "");
        boolean elapsed = whole.matches(".*\\[(h+|m+|s+)].*");
        if (elapsed || format.matches(".*(yy|d.?m|m.?d|h.{0,2}m|m:s).*") || TIMES.contains(formatId)) {
            if (elapsed || number < FIRST_DATE && !format.contains("y")) {
                return clock(Math.round(86_400 * number));
            }
            LocalDateTime moment = date.get().plusNanos(500_000_000).withNano(0);
            return format.matches(".*[yd].*")
                    ? moment.toString()
                    : moment.toLocalTime().toString();
        }
        return format.contains("%") ? percentage(number) : Double.valueOf(number);
    }

    static Object percentage(double fraction) {
        return new Written(Numbers.rounded(100 * fraction, 14) + " %");
    }

    /** A time of day or a duration, as hours, minutes and seconds. */
    static String clock(long seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** Adds a row that stands so many times from a line on. */
    void add(int line, List<Object> content, int times) throws AnalysisException {
        Sheet.Row row = Sheet.Row.exact(line, content);
        cells += (long) content.size() * (row.isBlank() ? 1 : times);
        Optional<String> tooMany = Limit.CELLS.objection(cells);
        if (tooMany.isPresent()) {
            throw file.problem(0, tooMany.get());
        }
        for (int copy = 0; copy < times && !row.isBlank(); copy++) {
            rows.add(copy == 0 ? row : new Sheet.Row(line + copy, row.cells(), row.exact()));
        }
    }

    /** Notes a formula that has no saved value. The column is counted from 0. */
    void uncalculated(int line, int column) {
        uncalculated.add(new CellAddress(line - 1, column).toString());
    }

    void endSheet(String name, boolean hidden) {
        if (hidden && !rows.isEmpty()) {
            file.report(Finding.warning(
                    "the sheet \"" + name + "\" is hidden, and was left out. To read it, show it and save the file."));
        } else if (!hidden) {
            sheets.add(new Sheet(name, DataSets.isExport(rows) ? DataSets.withHeader(rows, file) : rows));
        }
        if (!uncalculated.isEmpty() && !hidden) {
            file.report(Finding.warning(
                    "in the sheet \"%s\", formulas have no saved value and were left out: %s%s. Open the file in a spreadsheet, and save it again."
                            .formatted(
                                    name,
                                    String.join(
                                            ", ", uncalculated.subList(0, Math.min(PLACES_NAMED, uncalculated.size()))),
                                    uncalculated.size() > PLACES_NAMED
                                            ? " and " + (uncalculated.size() - PLACES_NAMED) + " more"
                                            : "")));
        }
        rows.clear();
        uncalculated.clear();
    }

    List<Sheet> sheets() {
        return sheets;
    }
}
