package org.pumpbench.io.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.Block;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.table.Facts;
import org.pumpbench.io.table.Tables;
import org.pumpbench.io.table.Tag;
import org.pumpbench.io.words.Role;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.References;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.pump.bench.Tests;
import org.pumpbench.snapshot.Part;

/** The tables of one sheet that have flows and outlet pressures, and what stands above them. */
public final class BenchRecord {
    /** A logger that writes once a second fills this in a working day. */
    static final int MOST_READINGS = 50_000;

    private static final int LINES_NAMED = 5;

    private final String place;
    private final Sheet sheet;
    private final List<Block> parts = new ArrayList<>();
    private final List<String> others = new ArrayList<>();
    private final ImportOptions options;
    private final Tag facts;

    /** The first such table is read, with those that go on under the same headings. */
    private BenchRecord(Tables tables, Sheet sheet, Block first, ImportOptions options) {
        this.place = tables.place(sheet);
        this.sheet = sheet;
        this.options = options;
        this.facts =
                said(first).or(Tag.only(sheet.name()).filter(tag -> !tag.bare()).orElse(Tag.NONE));
        for (Block block : tables.blocks().get(sheet)) {
            if (block.titles().equals(first.titles())
                    && (block.line() == first.line() || block.above().isEmpty())) {
                parts.add(block);
            } else {
                others.add(name(
                        block.above().isEmpty()
                                ? Sheet.Row.typed(block.line(), block.titles())
                                : block.above().get(block.above().size() - 1)));
            }
        }
    }

    /** One for each sheet that has one. A table that also has a head is one of curves, unless it is said to be a record. */
    public static List<BenchRecord> among(Tables tables, ImportOptions options) throws FileProblem {
        Optional<String> kind = options.find(ImportOptions.KIND);
        boolean named = kind.equals(Optional.of("bench"));
        List<BenchRecord> found = new ArrayList<>();
        for (Sheet sheet : named || kind.isEmpty() ? tables.sheets() : List.<Sheet>of()) {
            tables.blocks().get(sheet).stream()
                    .filter(block -> isOne(block, named))
                    .findFirst()
                    .ifPresent(block -> found.add(new BenchRecord(tables, sheet, block, options)));
        }
        if (named && found.isEmpty()) {
            throw new FileProblem(
                    tables.file(),
                    0,
                    "no row names a flow and an outlet pressure, so it is no bench record. Name its columns with --columns, as in \"flow (m3/h), inlet pressure (kPa), outlet pressure (kPa), torque (Nm)\"");
        }
        return found;
    }

    /** A model of one pump, with a test for each record. */
    public static Model model(String name, List<BenchRecord> records, Consumer<Finding> findings) throws FileProblem {
        BenchRecord first = records.get(0);
        Part pump = Part.of("pump").with("name", first.facts.name().isEmpty() ? name : first.facts.name());
        Optional<Integer> stages = first.options
                .find(ImportOptions.STAGES)
                .or(() -> Optional.ofNullable(first.facts.conditions().get(Role.STAGES))
                        .map(Double::intValue));
        pump = stages.isPresent() ? pump.with("stages", stages.get()) : pump;
        pump = first.facts.conditions().containsKey(Role.SUCTION) ? pump.with("suction", "double") : pump;
        for (BenchRecord record : records) {
            Part test = record.test(findings);
            pump = Tests.with(pump, records.size() > 1 ? test.with("name", record.sheet.name()) : test);
        }
        Model model = PumpFile.newModel();
        PartMapping.add(model, pump);
        References.completeIds(model);
        return model;
    }

    /** The name of its sheet. */
    public String sheet() {
        return sheet.name();
    }

    /** What each column is taken to hold, in words; empty text for one that is not read. */
    public List<String> labels() {
        return new BenchColumns(place, parts.get(0)).labels();
    }

    /** As a {@code test}, with every reading as it was taken. */
    public Part test(Consumer<Finding> findings) throws FileProblem {
        if (parts.stream().mapToInt(part -> part.body().size()).sum() > MOST_READINGS) {
            throw new FileProblem(
                    place,
                    0,
                    "there are more than the limit of 50 000 readings. Keep every tenth, or the mean at each setting of the valve");
        }
        Optional<Double> density = options.find(ImportOptions.DENSITY)
                .or(() -> Optional.ofNullable(facts.conditions().get(Role.DENSITY)));
        BenchColumns columns = new BenchColumns(place, parts.get(0));
        columns.settle(
                new CellNumbers(parts.stream().flatMap(part -> part.body().stream()), options), density, findings);
        List<Part> readings = new ArrayList<>();
        List<String> left = new ArrayList<>(others);
        for (Block part : parts) {
            Optional<Double> speed =
                    said(part).speed().filter(own -> !facts.speed().equals(Optional.of(own)));
            if (!read(part, columns, speed, readings, left)) {
                break;
            }
        }
        if (readings.isEmpty()) {
            throw new FileProblem(place, parts.get(0).line(), "there are no readings below the header");
        }
        Part test = columns.describe(Part.of("test"), readings, findings);
        for (Map.Entry<String, Optional<Double>> fact : Map.of(
                        "density", density, "speed", facts.speed(), "diameter", facts.diameter())
                .entrySet()) {
            test = fact.getValue().isPresent()
                    ? test.with(fact.getKey(), fact.getValue().get())
                    : test;
        }
        account(left, findings);
        findings.accept(Finding.info(place + ": " + readings.size()
                + " bench readings. Bores, heights and the rated speed can be given on the tab Test, or as flags."));
        return test.withChildren("reading", readings);
    }

    /** Returns false where a table of another kind starts, which has no flow and so is no block of its own. */
    private static boolean read(
            Block part, BenchColumns columns, Optional<Double> speed, List<Part> readings, List<String> left)
            throws FileProblem {
        boolean reading = true;
        for (Sheet.Row row : part.body()) {
            boolean header = row.cells().stream().noneMatch(CellNumbers::looksNumeric)
                    && row.cells().stream()
                                    .filter(cell -> !CellNumbers.isEmpty(cell))
                                    .count()
                            > 1;
            if (reading && columns.isReading(row)) {
                Part taken = columns.reading(row);
                readings.add(
                        speed.isPresent() && taken.number("speed").isEmpty()
                                ? taken.with("speed", speed.get())
                                : taken);
            } else if (reading || row.cells().stream().noneMatch(CellNumbers::looksNumeric)) {
                left.add(name(row));
                reading &= !header || readings.isEmpty();
            }
        }
        return reading;
    }

    private void account(List<String> left, Consumer<Finding> findings) {
        if (!left.isEmpty()) {
            findings.accept(Finding.warning(
                    place + ": only the first table of bench readings is read. Left out: " + few(left) + "."));
        }
        List<String> unused = parts.stream()
                .flatMap(part -> part.above().stream())
                .filter(row -> Facts.in(row).equals(Tag.NONE)
                        && (Facts.matter(row) || Facts.text(row).matches(".*\\d.*")))
                .map(BenchRecord::name)
                .toList();
        if (!unused.isEmpty()) {
            findings.accept(Finding.warning(place + ": these lines above the readings are not read: " + few(unused)
                    + ". Give any bores or heights in them yourself."));
        }
    }

    /** A fan's table has a static and a dynamic pressure, Ps and Pd, beside its total one. */
    private static boolean isOne(Block block, boolean named) {
        OptionalInt outlet = block.find(Role.OUTLET_PRESSURE);
        return block.find(Role.FLOW).isPresent()
                && outlet.isPresent()
                && (named
                        || block.find(Role.HEAD).isEmpty()
                                && (block.lift().isEmpty()
                                        || !"Pa"
                                                .equals(block.columns()
                                                        .get(outlet.getAsInt())
                                                        .orElseThrow()
                                                        .unit())));
    }

    private static Tag said(Block block) {
        return block.above().stream().map(Facts::in).reduce(Tag.NONE, (earlier, later) -> later.or(earlier));
    }

    private static String name(Sheet.Row row) {
        return "\"" + Facts.text(row) + "\" at line " + row.line();
    }

    private static String few(List<String> lines) {
        return String.join(", ", lines.subList(0, Math.min(LINES_NAMED, lines.size())))
                + (lines.size() > LINES_NAMED ? ", and " + (lines.size() - LINES_NAMED) + " more" : "");
    }
}
