package org.pumpbench.io;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.units.Numbers;

/** Reads the numbers of one table, all with the decimal mark that the table shows to be its own. */
final class CellNumbers {
    private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,]?\\d[\\d.,'’ \\u202f]*([eE][-+]?\\d+)?");
    private static final Pattern COULD_BE_THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Optional<Character> decimalMark;
    private final char separator;

    /** @param cells every cell that should hold a number */
    CellNumbers(Stream<String> cells, char separator) {
        Map<Character, Long> votes = cells.filter(CellNumbers::looksNumeric)
                .flatMap(cell -> evidence(cell).stream())
                .collect(Collectors.groupingBy(mark -> mark, TreeMap::new, Collectors.counting()));
        this.decimalMark =
                votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
        this.separator = separator;
    }

    static boolean looksNumeric(String cell) {
        return NUMERIC.matcher(cell).matches();
    }

    /**
     * The number in a cell. Where no cell settles the mark, "1.450" has a decimal point unless semicolons suggest a
     * decimal comma, and "1,450" is refused.
     *
     * @throws NumberFormatException with a message for the user
     */
    double parse(String cell) {
        if (decimalMark.isPresent()) {
            return Numbers.parse(cell, decimalMark.get());
        }
        if (separator == ';' && COULD_BE_THOUSANDS.matcher(cell).matches()) {
            throw new NumberFormatException(
                    "\"" + cell
                            + "\" is ambiguous, as nothing in the file shows its decimal mark; remove the thousands mark or add a decimal");
        }
        return Numbers.parse(cell);
    }

    private static Optional<Character> evidence(String cell) {
        int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        if (last < 0 || COULD_BE_THOUSANDS.matcher(cell).matches() || cell.indexOf(cell.charAt(last)) != last) {
            return Optional.empty();
        }
        return Optional.of(cell.charAt(last));
    }
}
