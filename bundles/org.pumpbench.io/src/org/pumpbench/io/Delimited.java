package org.pumpbench.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pumpbench.model.file.FileProblem;

/** Splits text into rows and cells. */
final class Delimited {
    static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private Delimited() {}

    /** The rows that are neither blank nor comments. */
    static List<Row> rows(String file, String text, char separator) throws FileProblem {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Row row = new Row(
                        line,
                        record.stream()
                                .map(cell -> cell.replace('\u00a0', ' ')
                                        .replace("\u200b", "")
                                        .strip())
                                .toList());
                if (!row.isBlank() && !isComment(row)) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unbalanced) {
            throw new FileProblem(file, line, "a quotation mark is not closed, or text follows it");
        }
        return rows;
    }

    /** A pump may be called "#2", so a row that goes on with numbers is data. */
    private static boolean isComment(Row row) {
        return row.cell(0).startsWith("#") && row.cells().stream().skip(1).noneMatch(CellNumbers::looksNumeric);
    }
}
