package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.words.Role;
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
        this.rows = Layouts.plain(SplitHeadings.joined(sheet.rows()));
    }

    /** The blocks of a sheet; none if it has no header and no assignment. */
    public static List<Block> in(String place, Sheet sheet, ImportOptions options) throws FileProblem {
        return new Blocks(place, sheet, options).find();
    }

    /** Whether a row names a flow and one more column, and has no plain numbers but diameters. */
    public static boolean isHeader(Sheet.Row row) {
        if (row.cells().size() < 2
                || row.cells().stream().noneMatch(cell -> !cell.isEmpty() && !CellNumbers.looksNumeric(cell))
                || row.cells().stream()
                        .filter(CellNumbers::looksNumeric)
                        .anyMatch(cell -> Tag.only(cell).isEmpty())) {
            return false;
        }
        if (Layouts.isNumbered(row)) {
            return true;
        }
        List<Heading> headings =
                Heading.of(row).stream().flatMap(Optional::stream).toList();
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
        int from = 0;
        while (start < rows.size()) {
            start += start + 1 < rows.size() && isRowOfUnits(rows.get(start)) && isHeader(rows.get(start + 1)) ? 1 : 0;
            Sheet.Row header = rows.get(start);
            Block headed = headed(rows.subList(from, rows.size()), start - from, true);
            List<Optional<Heading>> columns = headed.columns();
            List<Sheet.Row> above = headed.above();
            int body = rows.size() - headed.body().size();
            int end = IntStream.range(body, rows.size())
                    .filter(index -> !isData(rows.get(index), columns) && isHeader(rows.get(index)))
                    .findFirst()
                    .orElse(rows.size());
            from = end;
            while (end < rows.size() && from > body && !isData(rows.get(from - 1), columns)) {
                from--;
            }
            blocks.addAll(parted(block(header.line(), columns, header.cells(), rows.subList(body, from), above)));
            start = end;
        }
        return blocks;
    }

    /**
     * One table to the end of some rows, with the units that stand above its header, below it, or in a title.
     *
     * @param start the index of the header
     * @param tagged whether headings may be diameters or names, as they are over curves
     */
    public static Block headed(List<Sheet.Row> rows, int start, boolean tagged) {
        Sheet.Row header = rows.get(start);
        List<Optional<Heading>> columns = Heading.of(header);
        List<Sheet.Row> above = new ArrayList<>(rows.subList(0, start));
        if (!above.isEmpty() && isRowOfUnits(above.get(above.size() - 1))) {
            takeSecondLine(header, above.remove(above.size() - 1), columns);
        }
        int body = start + 1;
        while (body < rows.size() && (tagged || body == start + 1) && takeSecondLine(header, rows.get(body), columns)) {
            body++;
        }
        if (tagged) {
            takeTags(header, above, columns);
        }
        takeUnits(above, columns);
        return new Block(
                rows.get(tagged ? start : body - 1).line(),
                columns,
                header.cells(),
                rows.subList(body, rows.size()),
                above,
                false);
    }

    /** Where the flows start again behind a line of text, that is the title of a further table under the same header. */
    private static List<Block> parted(Block block) {
        List<Block> parts = new ArrayList<>();
        List<Sheet.Row> body = block.body();
        List<Sheet.Row> above = block.above();
        int flow = block.find(Role.FLOW).orElse(0);
        int from = 0;
        int at = 0;
        while (at < body.size()) {
            int next = at;
            while (next < body.size()
                    && !CellNumbers.looksNumeric(body.get(next).cell(flow))
                    && body.get(next).cells().stream()
                                    .filter(cell -> !cell.isEmpty())
                                    .count()
                            == 1) {
                next++;
            }
            boolean restarts = next > at
                    && next < body.size()
                    && at - from > 1
                    && !Keys.continues(body.subList(from, at), body.get(next), flow);
            if (restarts) {
                parts.add(new Block(
                        block.line(),
                        block.columns(),
                        block.titles(),
                        body.subList(from, at),
                        above,
                        block.assigned()));
            }
            if (restarts || at == 0 && next > 0 && next < body.size()) {
                above = Stream.concat(restarts ? Stream.empty() : above.stream(), body.subList(at, next).stream())
                        .toList();
                from = next;
            }
            at = next + 1;
        }
        parts.add(new Block(
                block.line(),
                block.columns(),
                block.titles(),
                body.subList(from, body.size()),
                above,
                block.assigned()));
        return parts;
    }

    /** A title such as "Flow in gpm, head in ft" gives the units that the headings lack. */
    private static void takeUnits(List<Sheet.Row> above, List<Optional<Heading>> columns) {
        above.stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> Stream.of(cell.split("[,;] ")))
                .flatMap(part -> Heading.parse(part).stream())
                .filter(said -> !said.guessed()
                        && !said.unit().isEmpty()
                        && said.knownUnit().isPresent()
                        && said.remarks().unknown().isEmpty()
                        && said.tag().isEmpty())
                .forEach(said -> columns.replaceAll(column -> column.map(
                        own -> own.role() == said.role() && own.unit().isEmpty() ? own.withUnit(said.unit()) : own)));
    }

    /** Whether it has units, and no word for what they measure. */
    public static boolean isRowOfUnits(Sheet.Row row) {
        List<String> cells = row.cells().stream()
                .map(Blocks::bare)
                .filter(cell -> !CellNumbers.isEmpty(cell))
                .toList();
        return cells.size() > 1
                && cells.stream().allMatch(cell -> Heading.isUnit(cell) || cells.size() > 3 && cell.matches("[VA]"));
    }

    private static String bare(String cell) {
        return cell.replaceAll("^#?\\s*[(\\[]?\\s*|\\s*[)\\]]$", "");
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
                body == 0 ? 0 : rows.get(body - 1).line(),
                columns,
                titles,
                rows.subList(body, rows.size()),
                rows.subList(0, body));
    }

    private Block block(
            int line, List<Optional<Heading>> found, List<String> titles, List<Sheet.Row> body, List<Sheet.Row> above)
            throws FileProblem {
        return new Block(
                line, new Assignments(place, assigned, options).over(found), titles, body, above, !assigned.isEmpty());
    }

    /** A row of units; or of diameters or speeds, under a heading that is merged over their columns. */
    private static boolean takeSecondLine(Sheet.Row header, Sheet.Row row, List<Optional<Heading>> columns) {
        List<String> cells = row.cells().stream().map(Blocks::bare).toList();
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
                        own.filter(heading -> heading.role() != Role.SUCTION || !Heading.isUnit(cell))
                                .map(heading -> heading.unit().isEmpty()
                                                && !heading.role().measures().isEmpty()
                                        ? heading.withUnit(cell)
                                        : heading)
                                .or(() ->
                                        Heading.parse(title + " (" + cell + ")").filter(heading -> !title.isEmpty())));
            }
        }
        return true;
    }

    /** Diameters or names in the row above hold for all columns up to the next; a diameter that is a whole heading means head. */
    private static void takeTags(Sheet.Row header, List<Sheet.Row> titles, List<Optional<Heading>> columns) {
        Optional<Sheet.Row> above = titles.stream().reduce((earlier, later) -> later);
        boolean names = above.filter(row -> namesTables(row, columns)).isPresent();
        boolean tags = above.filter(Blocks::isRowOfTags).isPresent();
        if (names || tags) {
            titles.remove(titles.size() - 1);
        }
        Tag spanning = Tag.NONE;
        for (int index = 0; index < columns.size(); index++) {
            String title = header.cell(index);
            int at = index;
            spanning = above.map(row -> row.cell(at))
                    .filter(cell -> !cell.isEmpty() && (names || tags))
                    .flatMap(cell -> tags ? Tag.only(cell) : Optional.of(Titles.tag(cell)))
                    .orElse(spanning);
            Tag over = spanning;
            columns.set(
                    index,
                    columns.get(index)
                            .filter(heading -> Tag.only(title).isEmpty())
                            .or(() -> Tag.only(title).map(tag -> new Heading(title, Role.HEAD, tag, true)))
                            .map(heading -> heading.with(heading.tag().or(over))));
        }
    }

    /** Whether it has one title for each of several columns of head. */
    private static boolean namesTables(Sheet.Row row, List<Optional<Heading>> columns) {
        long titles = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
        return titles > 1
                && Facts.in(row).name().isEmpty()
                && titles
                        == columns.stream()
                                .flatMap(Optional::stream)
                                .filter(heading ->
                                        heading.role().isLift() && heading.tag().isEmpty())
                                .count()
                && row.cells().stream().noneMatch(Heading::isUnit);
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
}
