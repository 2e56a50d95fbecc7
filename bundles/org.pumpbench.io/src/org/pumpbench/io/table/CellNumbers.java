package org.pumpbench.io.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;

/** Reads the numbers of one table, all with the decimal mark that the table shows to be its own. */
public final class CellNumbers {
    private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,]?\\d[\\d.,'’ \\u202f]*([eE][-+]?\\d+)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(" + NUMERIC.pattern() + ")\\s*([\\p{L}%°\"].{0,8})");
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Set<String> NO_VALUE =
            Set.of("", "-", "--", "---", "–", "—", "n/a", "na", "#n/a", "#nv", "null", "none", "n.a.", "b.d.", "s/d");

    private final Optional<Character> decimalMark;

    /** @param rows the rows whose numbers show the mark, unless the user has named it */
    public CellNumbers(Stream<Sheet.Row> rows, ImportOptions options) throws FileProblem {
        int[] votes = new int[3];
        rows.forEach(row -> IntStream.range(0, row.cells().size())
                .filter(index -> !row.exact().contains(index))
                .forEach(index -> vote(split(row.cell(index))[0], votes)));
        Optional<Character> shown =
                votes[0] + votes[1] == 0 ? Optional.empty() : Optional.of(votes[0] >= votes[1] ? '.' : ',');
        decimalMark = options.find(ImportOptions.DECIMAL)
                .map(mark -> "point".equals(mark) ? '.' : ',')
                .or(() -> shown);
    }

    /** Whether a cell is a number, with or without a unit behind it. */
    public static boolean looksNumeric(String cell) {
        if (isDigits(cell)) {
            return true;
        }
        return NUMERIC.matcher(split(cell)[0]).matches();
    }

    /** Whether a cell says that it has no value. */
    public static boolean isEmpty(String cell) {
        return cell.length() < 5 && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
    }

    /**
     * A cell in SI. A unit in the cell comes before that of its column.
     *
     * @throws NumberFormatException with a message for the user
     */
    public double parse(Sheet.Row row, int index, Measure measure, Unit unit) {
        String[] parts = split(row.cell(index));
        Unit used = parts[1].isEmpty()
                ? unit
                : UnitGrammar.unit(measure, parts[1])
                        .orElseThrow(() -> new NumberFormatException(
                                "\"" + row.cell(index) + "\" is not a number in a unit of this column"));
        return used.toSi(parse(parts[0], row.exact().contains(index)));
    }

    /** A cell's number by either decimal mark and without its unit, to judge a table by; NaN if it has none. */
    public static double roughly(String cell) {
        if (!looksNumeric(cell)) {
            return Double.NaN;
        }
        String number = split(cell)[0];
        try {
            return Numbers.parse(number, number.lastIndexOf(',') > number.lastIndexOf('.') ? ',' : '.');
        } catch (NumberFormatException none) {
            return Double.NaN;
        }
    }

    /** Most cells are digits and marks alone, which needs no pattern. */
    private static boolean isDigits(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            char letter = cell.charAt(at);
            if ((letter < '0' || letter > '9') && (at == 0 || letter != '.' && letter != ',')) {
                return false;
            }
        }
        return !cell.isEmpty();
    }

    /** The unit in a cell, or empty text. */
    static String unitIn(String cell) {
        return split(cell)[1];
    }

    private double parse(String number, boolean exact) {
        if (exact || decimalMark.isPresent()) {
            return Numbers.parse(number, exact ? '.' : decimalMark.get());
        }
        if (COULD_BE_THOUSANDS.matcher(number).matches()) {
            throw new NumberFormatException(
                    "\"" + number
                            + "\" is ambiguous, as nothing in the file shows its decimal mark; say which it is (--decimal point or comma)");
        }
        return Numbers.parse(number);
    }

    /** The number and the unit. Digits of other widths become plain ones. */
    private static String[] split(String cell) {
        if (cell.isEmpty()
                || cell.charAt(cell.length() - 1) <= '9'
                        && cell.charAt(cell.length() - 1) >= '0'
                        && cell.indexOf('m') < 0) {
            return new String[] {cell.startsWith("'") ? cell.substring(1) : cell, ""};
        }
        String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceFirst("^=\"(.*)\"$", "$1");
        Matcher parts = WITH_UNIT.matcher(plain);
        return !NUMERIC.matcher(plain).matches() && parts.matches() && Heading.isUnit(parts.group(3))
                ? new String[] {parts.group(1).strip(), parts.group(3)}
                : new String[] {plain, ""};
    }

    /** A number votes for its last mark, or against one that it repeats. One like 1.450 could be either. */
    private static void vote(String number, int[] votes) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last >= 0
                && (isDigits(number) || NUMERIC.matcher(number).matches())
                && (number.length() - last != 4
                        || !COULD_BE_THOUSANDS.matcher(number).matches())) {
            boolean repeated = number.indexOf(number.charAt(last)) != last;
            boolean grouped = number.length() - last == 4;
            votes[repeated && !grouped ? 2 : number.charAt(last) == '.' != repeated ? 0 : 1]++;
        }
    }
}
