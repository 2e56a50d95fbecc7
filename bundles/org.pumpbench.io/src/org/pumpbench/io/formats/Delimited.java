package org.pumpbench.io.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.table.Blocks;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.table.Facts;

/** Splits text into rows and cells, by a separator or by spaces. */
public record Delimited(char separator) {
    private static final String SEPARATORS = "\t;|, ";
    private static final int LINES_TRIED = 200;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");
    private static final Pattern RULE = Pattern.compile("```.*|[-=+|:_\\s]*[-=]{3}[-=+|:_\\s]*");

    /** Words that belong to the one before them: a unit, or what is in brackets. */
    private static final Pattern WORDS = Pattern.compile("\"[^\"]*\"|[^\\s(\\[]*(?:\\s?[(\\[][^)\\]]*[)\\]])+|\\S+");

    /** The separator that makes a header of one of the first lines, or else the one that gives the most numbers. */
    public static Delimited of(List<String> firstLines) {
        List<String> lines = firstLines.stream().limit(LINES_TRIED).toList();
        Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (declared.matches()) {
            return new Delimited(declared.group(1).charAt(0));
        }
        List<Delimited> all = SEPARATORS
                .chars()
                .mapToObj(separator -> new Delimited((char) separator))
                .toList();
        ToLongFunction<Delimited> rowsOfNumbers = each -> lines.stream()
                .filter(line ->
                        each.cells(line).size() > 1 && each.cells(line).stream().anyMatch(CellNumbers::looksNumeric))
                .count();
        return all.stream()
                .filter(each -> lines.stream().anyMatch(line -> Blocks.isHeader(Sheet.Row.typed(0, each.cells(line))))
                        && (each.separator != ' ' || rowsOfNumbers.applyAsLong(each) > 0))
                .max(Comparator.comparing(each -> rowsOfNumbers.applyAsLong(each) > 0))
                .orElseGet(() -> all.stream()
                        .max(Comparator.comparingLong(
                                each -> (each.separator == ' ' ? 1 : 2) * rowsOfNumbers.applyAsLong(each)))
                        .orElseThrow());
    }

    /** The rows that are neither blank, nor rules, nor comments. */
    public List<Sheet.Row> rows(String text, ImportFile file) throws AnalysisException {
        List<Sheet.Row> rows = new ArrayList<>();
        int line = 1;
        if (separator == ' ') {
            for (String each : text.lines().toList()) {
                add(rows, line++, cells(each), each);
            }
            return aligned(rows, file);
        }
        try (CSVParser parser = CSVParser.parse(text, format())) {
            for (CSVRecord record : parser) {
                add(
                        rows,
                        line,
                        record.stream().map(Delimited::trim).toList(),
                        record.size() == 1 || separator == '|' ? String.join("|", record.values()) : "");
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unbalanced) {
            throw file.problem(line, "a quotation mark is not closed");
        }
        // Beside commas that separate, a point is the decimal mark.
        return separator == ',' && text.indexOf('"') < 0
                ? rows.stream().map(Delimited::withPoints).toList()
                : rows;
    }

    /** About how many cells a text has, without splitting it. */
    long cellsIn(String text) {
        return IntStream.range(1, text.length())
                .filter(at -> text.charAt(at) == '\n'
                        || text.charAt(at) == separator && (separator != ' ' || text.charAt(at - 1) != ' '))
                .count();
    }

    /** The cells of one line. */
    public List<String> cells(String line) {
        if (separator == ' ') {
            List<String> wide = List.of(line.strip().split("\\s{2,}"));
            return wide.size() > 1 && wide.stream().noneMatch(cell -> cell.matches("[-\\d.,]+( [-\\d.,]+)+"))
                    ? wide
                    : WORDS.matcher(line)
                            .results()
                            .map(word -> word.group().replace("\"", ""))
                            .toList();
        }
        if (line.indexOf('"') >= 0) {
            try (CSVParser parser = CSVParser.parse(line, format())) {
                return parser.getRecords().stream()
                        .flatMap(CSVRecord::stream)
                        .map(Delimited::trim)
                        .toList();
            } catch (IOException | UncheckedIOException unbalanced) {
                return List.of(line);
            }
        }
        List<String> cells = new ArrayList<>();
        int from = 0;
        for (int at = line.indexOf(separator); at >= 0; at = line.indexOf(separator, from)) {
            cells.add(trim(line.substring(from, at)));
            from = at + 1;
        }
        cells.add(trim(line.substring(from)));
        return cells;
    }

    private CSVFormat format() {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    private static Sheet.Row withPoints(Sheet.Row row) {
        return new Sheet.Row(
                row.line(),
                row.cells(),
                IntStream.range(0, row.cells().size())
                        .filter(index -> row.cell(index).indexOf('.') >= 0)
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    /** Spaces cannot show an empty cell, so a short row of numbers could put them under the wrong headings. */
    private static List<Sheet.Row> aligned(List<Sheet.Row> rows, ImportFile file) throws AnalysisException {
        List<Sheet.Row> kept = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= rows.size(); to++) {
            // A table ends where a header follows its numbers.
            if (to == rows.size() || isNumeric(rows.get(to - 1)) && startsTable(rows, to)) {
                List<Sheet.Row> table = rows.subList(from, to);
                int widest = table.stream()
                        .filter(row -> isNumeric(row) || Blocks.isHeader(row))
                        .mapToInt(row -> row.cells().size())
                        .max()
                        .orElse(0);
                Optional<Sheet.Row> shorter = table.stream()
                        .filter(row -> isNumeric(row) && row.cells().size() < widest)
                        .findFirst();
                String cause =
                        "the row has fewer cells than others, and spaces do not show which is missing; write a dash there, or separate by tabs";
                if (shorter.isEmpty()) {
                    kept.addAll(table);
                } else if (from == 0) {
                    throw file.problem(shorter.get().line(), cause);
                } else {
                    file.report(Finding.warning("the table \"" + Facts.text(table.get(0)) + "\" was left out: at line "
                            + shorter.get().line() + ", " + cause + "."));
                }
                from = to;
            }
        }
        return kept;
    }

    private static boolean startsTable(List<Sheet.Row> rows, int from) {
        return rows.subList(from, rows.size()).stream()
                .takeWhile(row -> !isNumeric(row))
                .anyMatch(row -> row.cells().size() > 1 && row.cells().stream().noneMatch(CellNumbers::looksNumeric));
    }

    private static boolean isNumeric(Sheet.Row row) {
        return row.cells().stream().filter(CellNumbers::looksNumeric).count() > 1
                && CellNumbers.looksNumeric(row.cell(row.cells().size() - 1));
    }

    /** A pump may be called "#2", and a header may stand behind a #, so those are no comments. Nor is one that could change a number. */
    private static void add(List<Sheet.Row> rows, int line, List<String> cells, String whole) {
        Sheet.Row row = Sheet.Row.typed(line, cells);
        boolean comment = row.cell(0).startsWith("#")
                && cells.stream().skip(1).noneMatch(CellNumbers::looksNumeric)
                && !Blocks.isHeader(row)
                && !Facts.matter(row);
        if (!row.isBlank()
                && !comment
                && (whole.isEmpty()
                        || !RULE.matcher(whole).matches()
                                && !DECLARED.matcher(whole).matches())) {
            rows.add(row);
        }
    }

    private static String trim(String cell) {
        return cell.replace('\u00a0', ' ').replace("\u200b", "").strip();
    }
}
