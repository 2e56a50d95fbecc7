package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.model.file.FileProblem;

/** Finds the headers in a sheet, with their rows of units and diameters, and what the user has assigned. */
public final class Blocks {
    private final String place;
    private final List<String> assigned;
    private final ImportOptions options;
    private final List<Sheet.Row> rows;

    private Blocks(String place, Sheet sheet, ImportOptions options) {
        this.place = place;
        this.assigned = options.columns(sheet.name());
        this.options = options;
        this.rows = isSideways(sheet.rows()) ? turned(sheet.rows()) : sheet.rows();
    }

    /** The blocks of a sheet; none if it has no header and no assignment. */
    public static List<Block> in(String place, Sheet sheet, ImportOptions options) throws FileProblem {
        return new Blocks(place, sheet, options).find();
    }

    /** Whether a row names a flow and one more column, and has no plain numbers but diameters. */
    public static boolean isHeader(Sheet.Row row) {
        if (row.cells().stream().noneMatch(cell -> !cell.isEmpty() && !CellNumbers.looksNumeric(cell))
                || row.cells().stream()
                        .filter(CellNumbers::looksNumeric)
                        .anyMatch(cell -> Tag.only(cell).isEmpty())) {
            return false;
        }
        List<Heading> headings = row.cells().stream()
                .flatMap(cell -> Heading.parse(cell).stream())
                .toList();
        return headings.stream().anyMatch(heading -> heading.role() == Role.FLOW)
                && (headings.size() > 1
                        || row.cells().stream().anyMatch(cell -> Tag.only(cell).isPresent()));
    }

    private List<Block> find() throws FileProblem {
        List<Block> blocks = new ArrayList<>();
        int start = IntStream.range(0, rows.size())
                .filter(index -> isHeader(rows.get(index)))
                .findFirst()
                .orElse(-1);
        if (start < 0) {
            return assigned.isEmpty() ? blocks : List.of(withoutHeader());
        }
        Tag facts = Tag.NONE;
        int from = 0;
        while (start < rows.size()) {
            Optional<Sheet.Row> above = Optional.of(start - 1)
                    .filter(index -> index >= 0)
                    .map(rows::get)
                    .filter(Blocks::isRowOfTags);
            for (Sheet.Row title : rows.subList(from, Math.max(from, start - (above.isPresent() ? 1 : 0)))) {
                facts = Facts.in(title).or(facts);
            }
            Sheet.Row header = rows.get(start);
            List<Optional<Heading>> columns =
                    new ArrayList<>(header.cells().stream().map(Heading::parse).toList());
            int body = start + 1;
            while (body < rows.size() && takeSecondLine(header, rows.get(body), columns)) {
                body++;
            }
            takeTags(header, above, columns);
            int end = IntStream.range(body, rows.size())
                    .filter(index -> !isData(rows.get(index), columns) && isHeader(rows.get(index)))
                    .findFirst()
                    .orElse(rows.size());
            from = end;
            while (end < rows.size() && from > body && !isData(rows.get(from - 1), columns)) {
                from--;
            }
            blocks.add(block(header.line(), columns, header.cells(), rows.subList(body, from), facts));
            start = end;
        }
        return blocks;
    }

    private Block withoutHeader() throws FileProblem {
        int body = IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).cells().stream()
                                .filter(CellNumbers::looksNumeric)
                                .count()
                        > 1)
                .findFirst()
                .orElse(rows.size());
        List<String> titles = body == 0 ? List.of() : rows.get(body - 1).cells();
        Tag facts = rows.subList(0, body).stream().map(Facts::in).reduce(Tag.NONE, Tag::or);
        List<Optional<Heading>> columns = new ArrayList<>(Collections.nCopies(
                rows.stream()
                        .skip(body)
                        .limit(1)
                        .mapToInt(row -> row.cells().size())
                        .max()
                        .orElse(0),
                Optional.empty()));
        IntStream.range(0, Math.min(titles.size(), columns.size()))
                .forEach(index -> columns.set(index, Heading.parse(titles.get(index))));
        return block(
                body == 0 ? 0 : rows.get(body - 1).line(), columns, titles, rows.subList(body, rows.size()), facts);
    }

    private Block block(int line, List<Optional<Heading>> found, List<String> titles, List<Sheet.Row> body, Tag facts)
            throws FileProblem {
        List<Optional<Heading>> columns = new ArrayList<>(found);
        for (int index = 0; index < assigned.size(); index++) {
            String entry = assigned.get(index);
            if (index == columns.size()) {
                columns.add(Optional.empty());
            }
            if ("-".equals(entry)) {
                columns.set(index, Optional.of(new Heading(entry, Role.OTHER, "", Tag.NONE, false)));
            } else if (!entry.isEmpty()) {
                Heading said = Heading.parse(entry)
                        .filter(heading -> !heading.guessed())
                        .orElseThrow(() -> new FileProblem(
                                place,
                                0,
                                "--columns: \"" + entry
                                        + "\" is not understood; write, for instance, \"flow (m3/h)\""));
                Optional<Heading> own = columns.get(index);
                columns.set(
                        index,
                        Optional.of((said.unit().isEmpty()
                                                && own.filter(old -> old.role() == said.role())
                                                        .isPresent()
                                        ? said.withUnit(own.get().unit())
                                        : said)
                                .with(said.tag().or(own.map(Heading::tag).orElse(Tag.NONE)))));
            }
        }
        for (String entry : options.find(ImportOptions.UNITS)
                .map(list -> list.split("[,;]"))
                .orElse(new String[0])) {
            Heading said = Heading.parse(entry.replaceFirst("=(.*)", " ($1)"))
                    .filter(heading -> heading.knownUnit().isPresent())
                    .orElseThrow(() -> new FileProblem(
                            place,
                            0,
                            "--units: \"" + entry.strip() + "\" is not understood; write, for instance, flow=gpm"));
            columns.replaceAll(column ->
                    column.map(heading -> heading.role() == said.role() ? heading.withUnit(said.unit()) : heading));
        }
        return new Block(line, columns, titles, body, facts, !assigned.isEmpty());
    }

    /** A row of units; or of diameters or speeds, under a heading that is merged over their columns. */
    public static boolean takeSecondLine(Sheet.Row header, Sheet.Row row, List<Optional<Heading>> columns) {
        List<String> cells = row.cells().stream()
                .map(cell -> cell.replaceAll("^[(\\[]\\s*|\\s*[)\\]]$", ""))
                .toList();
        boolean belowFlow = IntStream.range(0, Math.min(cells.size(), columns.size()))
                .anyMatch(index -> columns.get(index)
                                .filter(heading -> heading.role() == Role.FLOW)
                                .isPresent()
                        && CellNumbers.looksNumeric(cells.get(index)));
        boolean merged = IntStream.range(0, cells.size())
                .anyMatch(index -> header.cell(index).isEmpty()
                        && Tag.only(cells.get(index)).isPresent());
        if (belowFlow
                || cells.stream().noneMatch(Heading::isUnit) && !merged
                || cells.stream()
                        .anyMatch(cell ->
                                CellNumbers.looksNumeric(cell) && Tag.only(cell).isEmpty())) {
            return false;
        }
        for (int index = 0; index < cells.size(); index++) {
            if (index == columns.size()) {
                columns.add(Optional.empty());
            }
            String cell = cells.get(index);
            Optional<Tag> tag = Tag.only(cell);
            Optional<Heading> own = columns.get(index);
            if (tag.isPresent()) {
                columns.set(
                        index,
                        (own.isEmpty() && index > 0 && header.cell(index).isEmpty() ? columns.get(index - 1) : own)
                                .map(heading -> heading.with(tag.get().or(heading.tag()))));
            } else if (!CellNumbers.isEmpty(cell)) {
                String title = header.cell(index);
                columns.set(
                        index,
                        own.map(heading -> heading.unit().isEmpty()
                                                && !heading.role().measures().isEmpty()
                                        ? heading.withUnit(cell)
                                        : heading)
                                .or(() ->
                                        Heading.parse(title + " (" + cell + ")").filter(heading -> !title.isEmpty())));
            }
        }
        return true;
    }

    /** Diameters in the row above hold for all columns up to the next; a diameter that is a whole heading means head. */
    private static void takeTags(Sheet.Row header, Optional<Sheet.Row> above, List<Optional<Heading>> columns) {
        Tag spanning = Tag.NONE;
        for (int index = 0; index < columns.size(); index++) {
            String title = header.cell(index);
            int at = index;
            spanning = above.flatMap(row -> Tag.only(row.cell(at))).orElse(spanning);
            Tag over = spanning;
            columns.set(
                    index,
                    columns.get(index)
                            .filter(heading -> Tag.only(title).isEmpty())
                            .or(() -> Tag.only(title).map(tag -> new Heading(title, Role.HEAD, "", tag, true)))
                            .map(heading -> heading.with(heading.tag().or(over))));
        }
    }

    private static boolean isRowOfTags(Sheet.Row row) {
        List<String> cells =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return cells.stream().filter(cell -> Tag.only(cell).isPresent()).count() > 1
                && cells.stream().skip(1).allMatch(cell -> Tag.only(cell).isPresent());
    }

    private static boolean isData(Sheet.Row row, List<Optional<Heading>> columns) {
        return IntStream.range(0, columns.size())
                        .filter(index -> columns.get(index).isPresent() && CellNumbers.looksNumeric(row.cell(index)))
                        .limit(2)
                        .count()
                == 2;
    }

    /** As catalogues print it: the flows across the top, and a row for each quantity. */
    private static boolean isSideways(List<Sheet.Row> rows) {
        return rows.stream()
                .limit(50)
                .takeWhile(row -> !isHeader(row))
                .filter(row ->
                        row.cells().stream().filter(CellNumbers::looksNumeric).count() > 2
                                && Heading.parse(row.cell(0)).isPresent())
                .findFirst()
                .filter(row -> Heading.parse(row.cell(0)).orElseThrow().role() == Role.FLOW)
                .isPresent();
    }

    /** Titles stay as they are. The lines in messages are those of the flows. */
    private static List<Sheet.Row> turned(List<Sheet.Row> rows) {
        Predicate<Sheet.Row> numeric = row ->
                row.cells().stream().skip(1).filter(CellNumbers::looksNumeric).count() > 1;
        List<Sheet.Row> table = rows.stream().filter(numeric).toList();
        List<Sheet.Row> turned =
                new ArrayList<>(rows.stream().takeWhile(numeric.negate()).toList());
        for (int index = 0;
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
}
