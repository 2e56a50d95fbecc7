package org.pumpbench.api;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table from a file, as it stands there.
 *
 * @param name empty text where the file has only one
 * @param rows without the blank ones
 */
public record Sheet(String name, List<Row> rows) {
    /** Copies the list. */
    public Sheet {
        rows = List.copyOf(rows);
    }

    /**
     * One row.
     *
     * @param line where it starts in the file, counted from 1
     * @param exact the indices of the cells that are known to have a decimal point and no thousands marks
     */
    public record Row(int line, List<String> cells, Set<Integer> exact) {
        /** Copies the collections. */
        public Row {
            cells = List.copyOf(cells);
            exact = Set.copyOf(exact);
        }

        /** Cells as someone typed them, with any decimal mark. */
        public static Row typed(int line, List<String> cells) {
            return new Row(line, cells, Set.of());
        }

        /** Cells that are each a {@link Number} or text. */
        public static Row exact(int line, List<?> cells) {
            return new Row(
                    line,
                    cells.stream().map(String::valueOf).toList(),
                    IntStream.range(0, cells.size())
                            .filter(index -> cells.get(index) instanceof Number)
                            .boxed()
                            .collect(Collectors.toSet()));
        }

        /** A cell, which is empty beyond the end of a short row. */
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        /** Whether all cells are empty. */
        public boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }
}
