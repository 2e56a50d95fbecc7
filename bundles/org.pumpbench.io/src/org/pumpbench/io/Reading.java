package org.pumpbench.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.bench.BenchRecord;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.CurveFinder;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.snapshot.Part;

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
        List<Sheet> picked = options.pick(file, sheets);
        Optional<BenchRecord> record = BenchRecord.among(file, picked, options);
        if (record.isPresent() && picked.size() > 1) {
            findings.add(Finding.warning(file + ": only the first sheet with bench readings is read (--sheets)."));
        }
        return new Reading(
                record.isPresent()
                        ? record.get().model(name, findings::add)
                        : CurveFinder.read(file, name, picked, options, findings::add),
                List.copyOf(findings));
    }

    /** The name of a file without its ending. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The readings of a bench record, as a {@code test} for a pump that is there already. */
    public static Part test(Path file, Consumer<Finding> findings) throws FileProblem {
        ImportOptions options = ImportOptions.NONE.ofABench();
        return BenchRecord.among(
                        file.toString(), SourceFile.of(file, options, findings).sheets(SourceFile.importers()), options)
                .orElseThrow()
                .test(findings);
    }

    /** What each column of a sheet holds, in words, if it is a bench record. */
    public static List<String> benchColumns(Sheet sheet) {
        try {
            return BenchRecord.among("", List.of(sheet), ImportOptions.NONE)
                    .map(BenchRecord::labels)
                    .orElse(List.of());
        } catch (FileProblem none) {
            return List.of();
        }
    }
}
