package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.units.Measure;

/** Turns tables that run across the page into ones with a row for each point. */
final class Layouts {
    private static final int ROWS_SEARCHED = 50;

    /** The 2 of "Q2 (m3/h)", "H_2" or "Head 2". */
    private static final Pattern INDEX =
            Pattern.compile("^([^\\d(\\[]*\\p{L})[ _#-]*(\\d{1,2})(?![\\d/.,]|\\s*(?:mm|in\\b|\"))(.*)");

    /** The flow of "H at 20 m3/h (m)". */
    private static final Pattern AT_FLOW = Pattern.compile(
            "(?iu)(.*?)\\s*(?:@|\\bat\\b|\\bbei\\b)\\s*(?:Q\\s*=\\s*)?(\\d+(?:[.,]\\d+)?)\\s*([^\\s(\\[]+)(.*)");

    /** A column that holds one quantity of one point. */
    private record Numbered(int column, String index, String stem, Heading heading, String flow) {}

    private Layouts() {}

    static List<Sheet.Row> plain(List<Sheet.Row> rows) {
        for (int at = 0; at < Math.min(ROWS_SEARCHED, rows.size()); at++) {
            Sheet.Row row = rows.get(at);
            List<Numbered> numbered = numbered(row);
            if (!numbered.isEmpty()) {
                return Stream.concat(
                                rows.subList(0, at).stream(),
                                unfolded(row, numbered, rows.subList(at + 1, rows.size())).stream())
                        .toList();
            } else if (Blocks.isHeader(row)) {
                break;
            } else if (isRowOfFlows(row)) {
                return turned(rows);
            }
        }
        return rows;
    }

    /** Whether a row heads a table with numbered columns. */
    static boolean isNumbered(Sheet.Row row) {
        return !numbered(row).isEmpty();
    }

    /** As catalogues print it: the flows across the top.  */
    private static boolean isRowOfFlows(Sheet.Row row) {
        return row.cells().stream().filter(CellNumbers::looksNumeric).count() > 2
                && Heading.parse(row.cell(0))
                        .filter(heading -> heading.role() == Role.FLOW)
                        .isPresent()
                && !Blocks.isHeader(row);
    }

    /** Titles stay as they are. The lines in messages are those of the flows. A row that names no quantity is a pump's head. */
    private static List<Sheet.Row> turned(List<Sheet.Row> rows) {
        Predicate<Sheet.Row> numeric = row ->
                row.cells().stream().skip(1).filter(CellNumbers::looksNumeric).count() > 1;
        List<Sheet.Row> table = rows.stream().filter(numeric).toList();
        boolean named = table.stream()
                .flatMap(row -> Heading.parse(row.cell(0)).stream())
                .anyMatch(heading -> heading.role().isLift());
        List<Sheet.Row> turned =
                new ArrayList<>(rows.stream().takeWhile(numeric.negate()).toList());
        turned.add(Sheet.Row.typed(
                table.get(0).line(),
                table.stream()
                        .map(row -> row.cell(0))
                        .map(label -> named
                                        || Heading.parse(label)
                                                .filter(heading -> heading.role() != Role.PUMP)
                                                .isPresent()
                                        || Tag.only(label).isPresent()
                                ? label
                                : "head «" + label + "»")
                        .toList()));
        for (int index = 1;
                index < table.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
                index++) {
            int column = index;
            Sheet.Row row = new Sheet.Row(
                    table.get(0).line(),
                    table.stream().map(old -> old.cell(column)).toList(),
                    IntStream.range(0, table.size())
                            .filter(at -> table.get(at).exact().contains(column))
                            .boxed()
                            .collect(Collectors.toSet()));
            if (!row.isBlank()) {
                turned.add(row);
            }
        }
        return turned;
    }

    /** None, unless two or more numbers each have a flow and a head. */
    private static List<Numbered> numbered(Sheet.Row row) {
        List<Numbered> found = new ArrayList<>();
        for (int column = 0; column < row.cells().size() && row.cells().size() > 2; column++) {
            Matcher atFlow = AT_FLOW.matcher(row.cell(column));
            Matcher index = INDEX.matcher(row.cell(column));
            int at = column;
            if (atFlow.matches()
                    && UnitGrammar.unit(Measure.FLOW, atFlow.group(3)).isPresent()) {
                String stem = atFlow.group(1) + atFlow.group(4);
                Heading.parse(stem)
                        .ifPresent(heading ->
                                found.add(new Numbered(at, atFlow.group(2), stem, heading, atFlow.group(3))));
            } else if (index.matches()) {
                String stem = index.group(1) + " " + index.group(3);
                Heading.parse(stem)
                        .filter(heading -> !heading.guessed())
                        .ifPresent(heading -> found.add(new Numbered(at, index.group(2), stem.strip(), heading, "")));
            }
        }
        Predicate<Predicate<Numbered>> several = kind ->
                found.stream().filter(kind).map(Numbered::index).distinct().count() > 1;
        found.removeIf(one -> one.heading.role() != Role.FLOW
                        && one.heading.role().quantity().isEmpty()
                || found.stream().noneMatch(other -> other != one && other.heading.role() == one.heading.role()));
        return several.test(one -> one.heading.role() == Role.FLOW || !one.flow.isEmpty())
                        && several.test(one -> one.heading.role().isLift())
                ? found
                : List.of();
    }

    /** The numbers count the points of a row, if the flows rise along each. Otherwise they count curves that stand side by side. */
    private static List<Sheet.Row> unfolded(Sheet.Row header, List<Numbered> numbered, List<Sheet.Row> body) {
        List<Integer> others = IntStream.range(0, header.cells().size())
                .filter(column -> numbered.stream().noneMatch(one -> one.column == column))
                .boxed()
                .toList();
        List<Integer> flows = numbered.stream()
                .filter(one -> one.heading.role() == Role.FLOW)
                .map(Numbered::column)
                .toList();
        List<Sheet.Row> data = body.stream()
                .filter(row -> numbered.stream().anyMatch(one -> CellNumbers.looksNumeric(row.cell(one.column))))
                .toList();
        boolean along = data.stream()
                .allMatch(row -> Keys.isMonotonic(numbered.stream()
                        .filter(one -> one.heading.role() == Role.FLOW)
                        .mapToDouble(one -> CellNumbers.roughly(row.cell(one.column))
                                * one.heading
                                        .knownUnit()
                                        .map(unit -> unit.toSi(1))
                                        .orElse(1.0))));
        boolean down = data.size() > 2
                && !flows.isEmpty()
                && flows.stream()
                        .allMatch(column -> Keys.isMonotonic(
                                data.stream().map(row -> row.cell(column)).toList()));
        if (!along || down && (others.isEmpty() || flows.size() < 3)) {
            List<String> cells = new ArrayList<>(header.cells());
            numbered.forEach(one -> cells.set(one.column, one.stem + " «Curve " + one.index + "»"));
            return Stream.concat(Stream.of(Sheet.Row.typed(header.line(), cells)), body.stream())
                    .toList();
        }
        Map<Role, Numbered> firsts = new LinkedHashMap<>();
        Map<String, List<Numbered>> points = new LinkedHashMap<>();
        for (Numbered one : numbered) {
            firsts.putIfAbsent(one.heading.role(), one);
            points.computeIfAbsent(one.index, absent -> new ArrayList<>()).add(one);
        }
        List<String> titles = new ArrayList<>(others.stream()
                .map(header::cell)
                .map(title -> Heading.parse(title)
                                .filter(heading -> heading.role() == Role.FLOW
                                        || heading.role().quantity().isPresent())
                                .isPresent()
                        ? "Duty " + title
                        : title)
                .toList());
        titles.addAll(flows.isEmpty() ? List.of("Flow (" + numbered.get(0).flow + ")") : List.of());
        firsts.values().forEach(first -> titles.add(first.stem));
        List<Sheet.Row> rows = new ArrayList<>(List.of(Sheet.Row.typed(header.line(), titles)));
        for (Sheet.Row row : body) {
            points.values().stream()
                    .filter(point -> point.stream().anyMatch(one -> !CellNumbers.isEmpty(row.cell(one.column))))
                    .limit(Blocks.isRowOfUnits(row) ? 1 : Long.MAX_VALUE)
                    .forEach(point -> rows.add(point(row, others, firsts, point)));
        }
        return rows;
    }

    private static Sheet.Row point(
            Sheet.Row row, List<Integer> others, Map<Role, Numbered> firsts, List<Numbered> point) {
        List<String> cells = new ArrayList<>();
        Set<Integer> exact = new HashSet<>();
        BiConsumer<Integer, String> copy = (column, unit) -> {
            exact.addAll(row.exact().contains(column) ? Set.of(cells.size()) : Set.of());
            cells.add(row.cell(column) + (CellNumbers.isEmpty(row.cell(column)) ? "" : unit));
        };
        others.forEach(column -> copy.accept(column, ""));
        if (!firsts.containsKey(Role.FLOW)) {
            cells.add(point.get(0).index + " " + point.get(0).flow);
        }
        firsts.forEach((role, first) -> point.stream()
                .filter(one -> one.heading.role() == role)
                .findFirst()
                .ifPresentOrElse(
                        one -> copy.accept(
                                one.column,
                                one.heading.unit().isEmpty()
                                                || one.heading.unit().equals(first.heading.unit())
                                        ? ""
                                        : " " + one.heading.unit()),
                        () -> cells.add("")));
        return new Sheet.Row(row.line(), cells, exact);
    }
}
