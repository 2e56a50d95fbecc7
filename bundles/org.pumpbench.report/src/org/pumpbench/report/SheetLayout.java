package org.pumpbench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Company;
import org.pumpbench.api.Finding;

/** The company's layout of the data sheet: its heading, which rows stand in which order, and what follows the chart. */
public record SheetLayout(Map<String, String> settings) {
    /** The rows that the left column has unless the company chooses. */
    public static final List<String> LEFT = List.of(
            "Flow",
            "Head",
            "Head on the curve",
            "Efficiency",
            "Shaft power",
            "NPSH required",
            "Of BEP flow",
            "Liquid",
            "Free passage");

    /** The rows that the right column has unless the company chooses. */
    public static final List<String> RIGHT = List.of(
            "Speed",
            "Impeller",
            "Largest and smallest",
            "Best efficiency (BEP)",
            "Preferred region",
            "Most power on the curve",
            "Shut-off head",
            "Curves",
            "Material and nozzles");

    /** So that the chart keeps its room on the page. */
    private static final int MOST_ROWS = 14;

    /** That of a company. */
    public static SheetLayout of(Company company) {
        return new SheetLayout(company.section("data sheet"));
    }

    /** A warning for each row that it names and that does not exist. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (String side : List.of("left", "right")) {
            entries(side)
                    .filter(entry -> !entry.contains(":") && !isKnown(entry))
                    .forEach(entry -> findings.add(Finding.warning("The data sheet has no row \"" + entry + "\", which "
                            + Company.FILE + " names. Its rows are " + String.join("; ", LEFT) + "; "
                            + String.join("; ", RIGHT) + ".")));
            if (entries(side).count() > MOST_ROWS) {
                findings.add(Finding.warning("The data sheet has room for " + MOST_ROWS + " rows on the " + side
                        + ", so the others of " + Company.FILE + " are left out."));
            }
        }
        return findings;
    }

    String heading() {
        return settings.getOrDefault("heading", "Pump data sheet");
    }

    Optional<String> footer() {
        return Optional.of(settings.getOrDefault("footer", "")).filter(text -> !text.isEmpty());
    }

    boolean hasContours() {
        return !"no".equals(settings.get("contours"));
    }

    /** Four cells for each line, from the texts of all rows by their names. Where the curves come from is always said. */
    List<List<String>> lines(Map<String, String> texts) {
        List<List<String>> left = rows("left", texts);
        List<List<String>> right = rows("right", texts);
        if (Stream.concat(entries("left"), entries("right"))
                .noneMatch(entry -> "Curves".equals(entry.split(" as ")[0]))) {
            right.add(List.of("Curves", texts.get("Curves")));
        }
        Stream.of(left, right)
                .forEach(rows -> rows.addAll(
                        Collections.nCopies(Math.max(left.size(), right.size()) - rows.size(), List.of("", ""))));
        return IntStream.range(0, left.size())
                .mapToObj(row -> Stream.concat(left.get(row).stream(), right.get(row).stream())
                        .toList())
                .toList();
    }

    /** An entry is "Flow", "Flow as Capacity", or "Shaft seal: mechanical" for a row of the company's own. */
    private List<List<String>> rows(String side, Map<String, String> texts) {
        return entries(side)
                .filter(entry -> entry.contains(":") || isKnown(entry))
                .limit(MOST_ROWS)
                .map(entry -> entry.contains(":")
                        ? List.of(entry.split("\\s*:\\s*", 2))
                        : List.of(entry.replaceFirst(".*? as ", ""), texts.get(entry.split(" as ")[0])))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Stream<String> entries(String side) {
        return settings.containsKey(side)
                ? Stream.of(settings.get(side).split(";")).map(String::strip).filter(entry -> !entry.isEmpty())
                : ("left".equals(side) ? LEFT : RIGHT).stream();
    }

    private static boolean isKnown(String entry) {
        String name = entry.split(" as ")[0];
        return LEFT.contains(name) || RIGHT.contains(name);
    }
}
