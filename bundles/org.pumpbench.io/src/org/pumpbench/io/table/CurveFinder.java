package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.words.Role;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Model;

/** Finds the curves in the sheets of a file. */
public final class CurveFinder {
    /** Points that share so few efficiencies lie on contours. */
    private static final int POINTS_PER_CONTOUR = 4;

    private CurveFinder() {}

    /** @param name that of a machine which the sheets do not name */
    public static Model read(Tables tables, String name, ImportOptions options, Consumer<Finding> findings)
            throws FileProblem {
        String file = tables.file();
        List<Sheet> sheets = tables.sheets();
        Map<Sheet, List<Block>> found = tables.blocks();
        Tag facts = Tag.of(options.find(ImportOptions.DENSITY)
                .map(density -> Map.of(Role.DENSITY, density))
                .orElse(Map.of()));
        for (Sheet sheet : sheets) {

            Tag said = found.get(sheet).isEmpty()
                    ? sheet.rows().stream().limit(100).map(Facts::in).reduce(Tag.NONE, Tag::or)
                    : Tag.NONE;
            facts = facts.or(said);
            if (found.get(sheet).isEmpty() && !said.isEmpty()) {
                sheet.rows().stream()
                        .limit(100)
                        .forEach(row -> Facts.account(
                                tables.place(sheet), row, said.conditions().containsKey(Role.DENSITY), findings));
            }
            if (found.get(sheet).isEmpty() && said.isEmpty() && !sheet.rows().isEmpty()) {
                findings.accept(Finding.warning(tables.place(sheet) + " has no header with a flow, and was left out."));
            }
        }
        long withCurves =
                found.values().stream().filter(blocks -> !blocks.isEmpty()).count();
        if (withCurves == 0) {
            Optional<String> polynomial = sheets.stream()
                    .flatMap(sheet -> Lookalikes.polynomial(sheet.rows()).stream())
                    .findFirst();
            if (polynomial.isPresent()) {
                throw new FileProblem(file, 0, polynomial.get());
            }
            throw new FileProblem(
                    file,
                    0,
                    sheets.stream().allMatch(sheet -> sheet.rows().isEmpty())
                            ? "the file is empty"
                            : "no header row names the columns of flow and head. Add one such as \"Flow (m3/h),Head (m)\", or say what the columns hold: "
                                    + (sheets.size() > 1
                                            ? "--columns \"" + sheets.get(0).name()
                                                    + ": flow (m3/h), head (m); …\", for the sheets "
                                                    + sheets.stream()
                                                            .map(Sheet::name)
                                                            .collect(Collectors.joining(", "))
                                            : "--columns \"flow (m3/h), head (m)\""));
        }
        CurveCollector collector = new CurveCollector(file, name, options.find(ImportOptions.KIND), findings);
        for (Sheet sheet : sheets) {
            CellNumbers numbers =
                    new CellNumbers(found.get(sheet).stream().flatMap(block -> block.body().stream()), options);
            String place = tables.place(sheet);
            for (Titles.Titled table : new Titles(place, findings)
                    .of(
                            found.get(sheet).stream()
                                    .map(CurveFinder::withContours)
                                    .toList(),
                            ofSheet(sheet, withCurves > 1, found).or(facts))) {
                new BlockReader(place, table, numbers, collector, findings).read(options);
            }
        }
        Model model = collector.model();
        List<Block> blocks = found.values().stream().flatMap(List::stream).toList();
        if (blocks.stream().noneMatch(Block::assigned)
                && Models.machines(model).stream()
                        .noneMatch(machine -> machine.getCurveSets().stream()
                                .anyMatch(set ->
                                        Curves.find(set, Curves.lift(machine)).isPresent()))) {
            throw new FileProblem(
                    file, blocks.get(0).line(), "there is no column of head" + Lookalikes.inPlaceOfHead(blocks.get(0)));
        }
        return model;
    }

    /** What is said of the columns of a sheet, for the wizard. */
    public static List<Optional<Heading>> columns(Sheet sheet, ImportOptions options) throws FileProblem {
        return Blocks.in(sheet.name(), sheet, options).stream()
                .findFirst()
                .map(Block::columns)
                .orElse(List.of());
    }

    /** A sheet may be named after its diameter; or, where several have a head curve, after its pump. */
    private static Tag ofSheet(Sheet sheet, boolean several, Map<Sheet, List<Block>> found) {
        long withHead = found.values().stream()
                .filter(blocks ->
                        blocks.stream().anyMatch(block -> block.find(Role.HEAD).isPresent() && !block.assigned()))
                .count();
        return Tag.only(sheet.name()).orElse(several && withHead > 1 ? Tag.named(sheet.name()) : Tag.NONE);
    }

    /** A table of flow, head and efficiency in which each efficiency stands in a run of rows holds contours, not a curve. */
    private static Block withContours(Block block) {
        OptionalInt column = block.find(Role.EFFICIENCY);
        if (column.isEmpty()
                || block.find(Role.HEAD).isEmpty()
                || block.find(Role.DIAMETER).isPresent()
                || block.assigned()
                || block.body().size() < 5 * POINTS_PER_CONTOUR) {
            return block;
        }
        List<String> levels =
                block.body().stream().map(row -> row.cell(column.getAsInt())).toList();
        long runs = IntStream.range(1, levels.size())
                .filter(index -> !levels.get(index).equals(levels.get(index - 1)))
                .count();
        if (runs == 0
                || POINTS_PER_CONTOUR * runs > levels.size()
                || levels.stream().anyMatch(CellNumbers::isEmpty)
                || block.find(Role.HEAD).getAsInt() < column.getAsInt()) {
            return block;
        }
        List<Optional<Heading>> columns = new ArrayList<>(block.columns());
        columns.set(
                column.getAsInt(),
                columns.get(column.getAsInt())
                        .map(old -> new Heading(old.text(), Role.CONTOUR, old.unit(), old.tag(), true, old.remarks())));
        return block.with(columns);
    }
}
