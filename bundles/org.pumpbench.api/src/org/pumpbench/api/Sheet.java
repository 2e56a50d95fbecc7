package org.pumpbench.api;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table from a file, as it stands there.
 *
 * @param name the table's name; empty text if the file has only one table
 * @param rows the table's rows, without blank rows
 */
public record Sheet(String name, List<Row> rows) {
    /** Creates a sheet, with its own copy of the list of rows. */
    public Sheet {
        rows = List.copyOf(rows);
    }

    /**
     * One row of a table from a file.
     *
     * @param line the line of the file in which the row starts, counted from 1
     * @param exact the indices of the cells that are known to have a decimal point and no thousands marks
     */
    public record Row(int line, List<String> cells, Set<Integer> exact) {
        /** Creates a row, with its own copies of the collections. */
        public Row {
            cells = List.copyOf(cells);
            exact = Set.copyOf(exact);
        }

        /** Creates a row from cells as someone typed them, with any decimal mark. */
        public static Row typed(int line, List<String> cells) {
            return new Row(line, cells, Set.of());
        }

        /** Creates a row from cells that are each a {@link Number} or text. The decimal mark of a Number need not be guessed. */
        public static Row exact(int line, List<?> cells) {
            return new Row(
                    line,
                    cells.stream().map(String::valueOf).toList(),
                    IntStream.range(0, cells.size())
                            .filter(index -> cells.get(index) instanceof Number)
                            .boxed()
                            .collect(Collectors.toSet()));
        }

        /** The text of the cell with this index, counted from 0; empty text beyond the end of a short row. */
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        /** Whether all cells are empty. */
        public boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }
}
