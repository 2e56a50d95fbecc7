package org.pumpbench.io.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.ImportFile;
import org.pumpbench.api.Sheet;

/** The sections of an .inp file, which EPANET and SWMM both write. Each row is a line's words, without its comment. */
record Network(Map<String, List<Sheet.Row>> sections) {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    /** EPANET stops at [END], so what stands behind it has no effect there, and none here. */
    static Network of(ImportFile file) throws AnalysisException {
        Map<String, List<Sheet.Row>> sections = new HashMap<>();
        String current = "";
        int number = 0;
        for (String line : file.text().lines().toList()) {
            number++;
            List<String> words = WORD.matcher(line.replace('\u00a0', ' ').split(";", -1)[0])
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                    .toList();
            if (!words.isEmpty() && "END".equals(current)) {
                file.report(Finding.info("line " + number + " and what follows stand behind [END], and are not read."));
                break;
            } else if (!words.isEmpty() && words.get(0).startsWith("[")) {
                current = words.get(0).replaceAll("[\\[\\]]", "").toUpperCase(Locale.ROOT);
                sections.putIfAbsent(current, new ArrayList<>());
            } else if (!words.isEmpty()) {
                sections.computeIfAbsent(current, absent -> new ArrayList<>()).add(Sheet.Row.typed(number, words));
            }
        }
        return new Network(sections);
    }

    List<Sheet.Row> rows(String section) {
        return sections.getOrDefault(section, List.of());
    }

    /** The last line of the options that starts so. */
    Optional<Sheet.Row> option(String keyword) {
        return rows("OPTIONS").stream()
                .filter(row -> starts(row.cell(0), keyword))
                .reduce((earlier, later) -> later);
    }

    boolean isSwmm() {
        return option("FLOW_UNITS").isPresent()
                || Stream.of("OUTFALLS", "STORAGE", "CONDUITS").anyMatch(sections::containsKey);
    }

    static boolean starts(String word, String keyword) {
        return word.toUpperCase(Locale.ROOT).startsWith(keyword);
    }

    static double number(Sheet.Row row, int index, String curve, ImportFile file) throws AnalysisException {
        try {
            return Double.parseDouble(row.cell(index).matches("[-+.\\deE]+") ? row.cell(index) : "");
        } catch (NumberFormatException bad) {
            throw file.problem(
                    row.line(), "a point of the curve \"" + curve + "\" needs two numbers with decimal points");
        }
    }
}
