package org.pumpbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Step;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** One piece of a report, in no particular format. */
sealed interface Block {
    /** @param level 1 for a machine, 2 for a case or a part, 3 within those */
    record Heading(int level, String text) implements Block {}

    /** Running text. */
    record Paragraph(String text) implements Block {}

    /** A finding. */
    record Remark(Finding finding) implements Block {}

    /** A step of a calculation. */
    record Method(Step step) implements Block {}

    /** A chart. */
    record Chart(Plot plot) implements Block {}

    /** A chart that takes the rest of its page. */
    record PageChart(Plot plot) implements Block {}

    /** The list of the main headings that follow. */
    record Contents() implements Block {}

    /** A long list of facts, which a page sets in two columns. */
    record Folded(Table list) implements Block {
        Table halves() {
            int half = (list.rows().size() + 1) / 2;
            List<Cell> blank = List.of(Cell.of(""), Cell.of(""));
            return new Table(
                    List.of(),
                    IntStream.range(0, half)
                            .mapToObj(row -> Stream.concat(
                                            list.rows().get(row).stream(),
                                            (row + half < list.rows().size()
                                                            ? list.rows().get(row + half)
                                                            : blank)
                                                    .stream())
                                    .toList())
                            .toList());
        }
    }

    /** A picture to scale. */
    record Figure(Drawing drawing) implements Block {}

    /** @param header none for a list of facts */
    record Table(List<String> header, List<List<Cell>> rows) implements Block {
        static Table of(DataTable table, UnitSystem units) {
            List<List<String>> text = table.text(units);
            List<List<Cell>> rows = new ArrayList<>();
            for (int row = 0; row < text.size(); row++) {
                List<Cell> cells = new ArrayList<>();
                for (int column = 0; column < table.columns().size(); column++) {
                    Unit unit = units.unit(table.columns().get(column).measure().orElse(Measure.NUMBER));
                    cells.add(new Cell(
                            text.get(row).get(column),
                            table.rows()
                                    .get(row)
                                    .get(column)
                                    .filter(Double.class::isInstance)
                                    .map(si -> unit.fromSi((Double) si)),
                            ""));
                }
                rows.add(cells);
            }
            return new Table(
                    table.columns().stream().map(column -> column.header(units)).toList(), rows);
        }

        /** As tables that fit a page, each with the first column and up to so many more. */
        List<Table> narrow(int most) {
            return IntStream.iterate(1, from -> !rows.isEmpty() && from < columns(), from -> from + most)
                    .mapToObj(from -> new Table(
                            cut(header, from, most),
                            rows.stream().map(row -> cut(row, from, most)).toList()))
                    .toList();
        }

        private static <T> List<T> cut(List<T> cells, int from, int most) {
            return Stream.concat(
                            cells.stream().limit(1), cells.stream().skip(from).limit(most))
                    .toList();
        }

        int columns() {
            return rows.get(0).size();
        }

        /** Whether a column is of bare numbers, which line up on the right. */
        boolean isNumeric(int column) {
            return !header.isEmpty()
                    && rows.stream()
                            .map(row -> row.get(column))
                            .allMatch(cell -> cell.text().isEmpty()
                                    || cell.number().isPresent() && cell.unit().isEmpty())
                    && rows.stream().anyMatch(row -> row.get(column).number().isPresent());
        }
    }

    /**
     * What a table shows, and for a spreadsheet the number in it.
     *
     * @param unit empty text if the header has it
     */
    record Cell(String text, Optional<Double> number, String unit) {
        static Cell of(String text) {
            return new Cell(text, Optional.empty(), "");
        }

        static Cell of(Measure measure, double si, UnitSystem units) {
            return new Cell(
                    units.format(measure, si),
                    Optional.of(units.unit(measure).fromSi(si)),
                    units.unit(measure).symbol());
        }
    }
}
