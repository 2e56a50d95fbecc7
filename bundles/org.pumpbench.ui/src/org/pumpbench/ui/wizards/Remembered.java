package org.pumpbench.ui.wizards;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.ui.widgets.Preferences;

/**
 * What the user said of a file, kept for all files with the same header.
 *
 * @param answers by the keys of their flags
 * @param columns the entries of --columns for each sheet
 */
record Remembered(Map<String, String> answers, Map<String, List<String>> columns) {
    static final Remembered NOTHING = new Remembered(Map.of(), Map.of());

    private static final int ROWS_SEARCHED = 50;
    private static final String SHEET = "sheet ";

    static Remembered of(List<Sheet> sheets) {
        Map<String, String> answers = new HashMap<>();
        Map<String, List<String>> columns = new HashMap<>();
        for (String line : key(sheets)
                .map(key -> Preferences.node().get(key, ""))
                .orElse("")
                .lines()
                .toList()) {
            List<String> cells = List.of(line.split("\t", -1));
            int sheet = cells.get(0).startsWith(SHEET)
                    ? Integer.parseInt(cells.get(0).substring(SHEET.length()))
                    : -1;
            if (sheet >= 0) {
                columns.put(sheets.get(sheet).name(), cells.subList(1, cells.size()));
            } else {
                answers.put(cells.get(0), cells.get(1));
            }
        }
        return new Remembered(answers, columns);
    }

    void keepFor(List<Sheet> sheets) {
        String text = Stream.concat(
                        answers.entrySet().stream().map(answer -> answer.getKey() + "\t" + answer.getValue()),
                        IntStream.range(0, sheets.size())
                                .filter(index ->
                                        columns.containsKey(sheets.get(index).name()))
                                .mapToObj(index -> SHEET + index + "\t"
                                        + String.join(
                                                "\t",
                                                columns.get(sheets.get(index).name()))))
                .collect(Collectors.joining("\n"));
        key(sheets).ifPresent(key -> {
            if (text.isEmpty()) {
                Preferences.node().remove(key);
            } else {
                Preferences.node().put(key, text);
            }
            Preferences.save();
        });
    }

    /** Of the rows of headings above the numbers of each sheet. Bare numbers have nothing to be known by. */
    private static Optional<String> key(List<Sheet> sheets) {
        List<List<String>> headers = sheets.stream()
                .map(sheet -> sheet.rows().stream()
                        .limit(ROWS_SEARCHED)
                        .map(Sheet.Row::cells)
                        .takeWhile(cells ->
                                cells.stream().filter(CellNumbers::looksNumeric).count() < 2)
                        .filter(cells ->
                                cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
                                        && cells.stream().noneMatch(CellNumbers::looksNumeric))
                        .flatMap(List::stream)
                        .toList())
                .toList();
        return Optional.of("import." + UUID.nameUUIDFromBytes(headers.toString().getBytes(StandardCharsets.UTF_8)))
                .filter(key -> headers.stream().anyMatch(header -> !header.isEmpty()));
    }
}
