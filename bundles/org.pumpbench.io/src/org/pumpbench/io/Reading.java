package org.pumpbench.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Importer;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.bench.BenchRecord;
import org.pumpbench.io.bladegen.ImpellerTable;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.CurveFinder;
import org.pumpbench.io.table.Tables;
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
    private static final int ROWS_JUDGED = 1000;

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
        Optional<Model> impeller = ImpellerTable.read(file, name, picked);
        if (impeller.isPresent()) {
            return new Reading(impeller.get(), List.copyOf(findings));
        }
        Tables tables = Tables.in(file, picked, options);
        List<BenchRecord> records = wanted(tables, options, findings::add);
        return new Reading(
                records.isEmpty()
                        ? CurveFinder.read(tables, name, options, findings::add)
                        : BenchRecord.model(name, records, findings::add),
                List.copyOf(findings));
    }

    /** Each sheet with bench readings is a test. Where one test is asked for, it is the first. */
    private static List<BenchRecord> wanted(Tables tables, ImportOptions options, Consumer<Finding> findings)
            throws FileProblem {
        List<BenchRecord> all = BenchRecord.among(tables, options);
        List<BenchRecord> records = options.isOneTest() ? all.subList(0, Math.min(1, all.size())) : all;
        List<String> left = tables.sheets().stream()
                .filter(sheet -> !sheet.rows().isEmpty())
                .map(Sheet::name)
                .filter(name ->
                        records.stream().noneMatch(record -> record.sheet().equals(name)))
                .toList();
        if (!records.isEmpty() && !left.isEmpty()) {
            findings.accept(Finding.warning(tables.file() + ": the bench readings of the sheet "
                    + records.stream().map(BenchRecord::sheet).collect(Collectors.joining(", "))
                    + " are read, and not the sheets "
                    + String.join(", ", left) + " (--sheets)."));
        }
        return records;
    }

    /** The name of a file without its ending. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The readings of a bench record, as a {@code test} for a pump that is there already. */
    public static Part test(Path file, Consumer<Finding> findings) throws FileProblem {
        ImportOptions options = ImportOptions.NONE.ofABench();
        List<Sheet> sheets = SourceFile.of(file, options, findings).sheets(SourceFile.importers());
        return wanted(Tables.in(file.toString(), sheets, options), options, findings)
                .get(0)
                .test(findings);
    }

    /** What each column of a sheet holds, in words, if it is a bench record. */
    public static List<String> benchColumns(Sheet sheet) {
        try {
            Sheet start = new Sheet(
                    sheet.name(),
                    sheet.rows().subList(0, Math.min(ROWS_JUDGED, sheet.rows().size())));
            return BenchRecord.among(Tables.in("", List.of(start), ImportOptions.NONE), ImportOptions.NONE).stream()
                    .findFirst()
                    .map(BenchRecord::labels)
                    .orElse(List.of());
        } catch (FileProblem none) {
            return List.of();
        }
    }
}
