package org.pumpbench.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.CurveFinder;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;

/**
 * What was read from a file.
 *
 * @param findings what the user should know about how it was read
 */
public record Reading(Model model, List<Finding> findings) {
    /** Reads a model, or a file of curves that needs no options. */
    public static Reading of(Path file) throws FileProblem {
        return of(file, ImportOptions.NONE, SourceFile.importers());
    }

    /** Reads a model, or a file of curves. */
    public static Reading of(Path file, ImportOptions options, List<Contribution<Importer>> importers)
            throws FileProblem {
        if (PumpFile.isNamedSo(file)) {
            return new Reading(PumpFile.read(file), List.of());
        }
        List<Finding> findings = new ArrayList<>();
        List<Sheet> sheets = SourceFile.of(file, options, findings::add).sheets(importers);
        return of(file.toString(), nameOf(file), sheets, options, findings);
    }

    /**
     * Finds the curves in tables.
     *
     * @param name that of a machine which the tables do not name
     * @param earlier what there is to say of the reading so far
     */
    public static Reading of(String file, String name, List<Sheet> sheets, ImportOptions options, List<Finding> earlier)
            throws FileProblem {
        Set<Finding> findings = new LinkedHashSet<>(earlier);
        return new Reading(
                CurveFinder.read(file, name, options.pick(file, sheets), options, findings::add),
                List.copyOf(findings));
    }

    /** The name of a file without its ending. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
