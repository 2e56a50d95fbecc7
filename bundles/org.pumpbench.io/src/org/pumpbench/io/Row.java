package org.pumpbench.io;

import java.util.List;

/**
 * One row of a table, with its cells trimmed.
 *
 * @param line where it starts in the file, counted from 1
 */
record Row(int line, List<String> cells) {
    /** A cell, which is empty beyond the end of a short row. */
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    boolean isBlank() {
        return cells.stream().allMatch(String::isEmpty);
    }
}
