package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.Sheet;

/** Mends a header in which a comma has parted a heading from its unit, as in "Speed, Hz". */
public final class SplitHeadings {
    private static final int ROWS_SEARCHED = 50;

    private SplitHeadings() {}

    /** The same rows. A header that is longer than the rows below it, by just its lone units, has each joined to the cell before it. */
    public static List<Sheet.Row> joined(List<Sheet.Row> rows) {
        for (int at = 0; at < Math.min(ROWS_SEARCHED, rows.size() - 1); at++) {
            Sheet.Row row = rows.get(at);
            int width = rows.stream()
                    .skip(at + 1)
                    .limit(ROWS_SEARCHED)
                    .mapToInt(SplitHeadings::width)
                    .max()
                    .orElse(0);
            if (width > 1 && width(row) > width && row.cells().stream().noneMatch(CellNumbers::looksNumeric)) {
                List<String> cells = new ArrayList<>(row.cells().subList(0, width(row)));
                for (int index = cells.size() - 1; index > 0 && cells.size() > width; index--) {
                    if (belongsTo(cells.get(index), cells.get(index - 1))) {
                        cells.set(index - 1, cells.get(index - 1) + " (" + cells.remove(index) + ")");
                    }
                }
                if (cells.size() == width) {
                    List<Sheet.Row> mended = new ArrayList<>(rows);
                    mended.set(at, Sheet.Row.typed(row.line(), cells));
                    return mended;
                }
            }
        }
        return rows;
    }

    private static boolean belongsTo(String unit, String words) {
        return Heading.isUnit(unit)
                && Heading.parse(words)
                        .filter(heading -> !heading.unit().isEmpty())
                        .isEmpty()
                && Heading.parse(words + " (" + unit + ")")
                        .filter(heading -> heading.isHertz()
                                || heading.knownUnit().isPresent()
                                        && !heading.unit().isEmpty())
                        .isPresent();
    }

    private static int width(Sheet.Row row) {
        int width = row.cells().size();
        while (width > 0 && row.cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
