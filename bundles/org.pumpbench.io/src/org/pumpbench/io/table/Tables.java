package org.pumpbench.io.table;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.model.file.FileProblem;

/** The tables in the sheets of a file, with their headings understood. Curves and bench records are both read from these. */
public record Tables(String file, List<Sheet> sheets, Map<Sheet, List<Block>> blocks) {
    /** Finds them. */
    public static Tables in(String file, List<Sheet> sheets, ImportOptions options) throws FileProblem {
        Tables tables = new Tables(file, sheets, new IdentityHashMap<>());
        for (Sheet sheet : sheets) {
            tables.blocks.put(sheet, Blocks.in(tables.place(sheet), sheet, options));
        }
        return tables;
    }

    /** A sheet, as messages name it. */
    public String place(Sheet sheet) {
        return sheets.size() > 1 ? file + ", sheet " + sheet.name() : file;
    }
}
