package org.pumpbench.io.bench;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.io.words.Words;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.References;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.pump.bench.Tests;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** A table with flows and outlet pressures. */
public final class BenchRecord {
    private static final int HEADER_WITHIN = 30;
    private final String file;
    private final Sheet sheet;
    private final int header;
    private final int first;
    private final List<Heading> headings;
    private final ImportOptions options;

    private BenchRecord(String file, Sheet sheet, int header, ImportOptions options) {
        this.file = file;
        this.sheet = sheet;
        this.header = header;
        this.options = options;
        Sheet.Row top = sheet.rows().get(header);
        Sheet.Row next = sheet.rows().get(header + 1);
        boolean unitsBelow = next.cells().stream().noneMatch(CellNumbers::looksNumeric);
        first = header + (unitsBelow ? 2 : 1);
        List<String> assigned = options.columns(sheet.name());
        headings = IntStream.range(0, top.cells().size())
                .mapToObj(column -> column < assigned.size()
                                && !assigned.get(column).isEmpty()
                        ? assigned.get(column)
                        : unitsBelow && !next.cell(column).matches("-*")
                                ? top.cell(column) + " [" + next.cell(column).replaceAll("^[(\\[]|[)\\]]$", "") + "]"
                                : top.cell(column))
                .map(Heading::of)
                .toList();
    }

    /** The first in some sheets. One that also has a head is a file of curves, unless it is said to be a record. */
    public static Optional<BenchRecord> among(String file, List<Sheet> sheets, ImportOptions options)
            throws FileProblem {
        Optional<String> kind = options.find(ImportOptions.KIND);
        boolean named = kind.equals(Optional.of("bench"));
        Optional<BenchRecord> found = sheets.stream()
                .filter(sheet -> named || kind.isEmpty())
                .flatMap(sheet -> IntStream.range(
                                0, Math.min(HEADER_WITHIN, sheet.rows().size() - 1))
                        .filter(row -> sheet.rows().get(row).cells().stream()
                                        .filter(cell -> !cell.isEmpty() && !CellNumbers.looksNumeric(cell))
                                        .count()
                                >= 2)
                        .mapToObj(row -> new BenchRecord(file, sheet, row, options)))
                .filter(table -> table.has("flow") && table.has("outletPressure") && (named || !table.has("head")))
                .findFirst();
        if (named && found.isEmpty()) {
            throw new FileProblem(
                    file,
                    0,
                    "no row names a flow and an outlet pressure, so it is no bench record. Name its columns with --columns, as in \"flow (m3/h), inlet pressure (kPa), outlet pressure (kPa), torque (Nm)\"");
        }
        return found;
    }

    /** What each column is taken to hold, in words; empty text for one that is not read. */
    public List<String> labels() {
        return headings.stream()
                .map(heading -> Heading.MEASURES.containsKey(heading.attribute())
                        ? Words.plain(Words.spaced(heading.attribute()))
                                + (heading.unit().isEmpty() ? "" : ", " + heading.unit())
                        : "")
                .toList();
    }

    /** A model of one pump with this test. */
    public Model model(String name, Consumer<Finding> findings) throws FileProblem {
        Model model = PumpFile.newModel();
        PartMapping.add(model, Tests.with(Part.of("pump").with("name", name), test(findings)));
        References.completeIds(model);
        return model;
    }

    /** As a {@code test}, with every reading as it was taken. */
    public Part test(Consumer<Finding> findings) throws FileProblem {
        List<Sheet.Row> rows = sheet.rows().subList(first, sheet.rows().size());
        CellNumbers numbers = new CellNumbers(rows.stream(), options);
        Map<Integer, Unit> columns = columns(findings);
        Part test = Part.of("test");
        List<Part> readings = new ArrayList<>();
        for (Sheet.Row row : rows) {
            Part reading = Part.of("reading");
            for (Map.Entry<Integer, Unit> column : columns.entrySet()) {
                Heading heading = headings.get(column.getKey());
                if (CellNumbers.isEmpty(row.cell(column.getKey()))) {
                    continue;
                }
                double value = cell(numbers, row, column.getKey(), column.getValue());
                if ("barometer".equals(heading.attribute())) {
                    test = test.with("barometer", value);
                } else {
                    reading = reading.with(heading.attribute(), heading.vacuum() ? 0.0 - value : value);
                }
                test = heading.absolute() && heading.attribute().endsWith("Pressure")
                        ? test.with(heading.attribute().replace("Pressure", "Gauge"), "absolute")
                        : test;
            }
            readings.add(reading);
        }
        // Mains of up to 250 V have one phase.
        boolean single = has("voltage")
                && readings.stream()
                        .allMatch(reading -> reading.number("voltage").orElse(0.0) <= 250);
        if (single) {
            findings.accept(Finding.info(file + ": at up to 250 V, the motor is taken to have one phase (--phases)."));
        }
        if (header > 0) {
            findings.accept(
                    Finding.warning(
                            file
                                    + ": the lines above the header are not read. Give any bores, heights or speeds in them yourself."));
        }
        findings.accept(Finding.info(file + ": " + readings.size()
                + " bench readings. Bores, heights and the rated speed can be given on the tab Test, or as flags."));
        Optional<Double> density = options.find(ImportOptions.DENSITY);
        test = density.isPresent() ? test.with("density", density.get()) : test;
        return (single ? test.with("phases", "single") : test).withChildren("reading", readings);
    }

    private double cell(CellNumbers numbers, Sheet.Row row, int column, Unit unit) throws FileProblem {
        Heading heading = headings.get(column);
        try {
            double value = numbers.parse(row, column, Heading.MEASURES.get(heading.attribute()), unit);
            if (heading.vacuum() && value < 0) {
                throw new NumberFormatException(
                        "a vacuum is read as a positive number; if this is a gauge pressure, say so with --columns");
            }
            return value;
        } catch (NumberFormatException bad) {
            throw new FileProblem(file, row.line(), heading.text() + ": " + bad.getMessage());
        }
    }

    /** Those that are read, with their units. */
    private Map<Integer, Unit> columns(Consumer<Finding> findings) throws FileProblem {
        Map<Integer, Unit> columns = new TreeMap<>();
        Set<String> taken = new HashSet<>();
        List<String> unused = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            if (Heading.MEASURES.containsKey(heading.attribute()) && taken.add(heading.attribute())) {
                columns.put(column, unit(heading, findings));
                if (heading.guessed()) {
                    findings.accept(
                            Finding.warning(
                                    file + ": \"" + heading.text()
                                            + "\" is taken as what the motor draws. If it is the power at the shaft, name it so with --columns."));
                }
            } else if (!List.of("", "-").contains(heading.text()) && !"number".equals(heading.attribute())) {
                unused.add('"' + heading.text() + '"');
            }
        }
        if (!unused.isEmpty()) {
            findings.accept(Finding.warning(file + ": not used: " + String.join(", ", unused) + "."));
        }
        return columns;
    }

    private Unit unit(Heading heading, Consumer<Finding> findings) throws FileProblem {
        Measure measure = Heading.MEASURES.get(heading.attribute());
        String kind = measure.name().toLowerCase(Locale.ROOT);
        Map<String, String> given = Stream.of(
                        options.find(ImportOptions.UNITS).orElse("").split(","))
                .map(pair -> pair.split("="))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(
                        pair -> Words.plain(pair[0]).replace(" ", ""),
                        pair -> pair[1].strip(),
                        (earlier, later) -> later));
        String written = given.getOrDefault(
                heading.attribute().toLowerCase(Locale.ROOT), given.getOrDefault(kind, heading.unit()));
        int line = sheet.rows().get(header).line();
        if (measure == Measure.NUMBER) {
            return "%".equals(written) ? Measure.FRACTION.unit("%").orElseThrow() : UnitSystem.SI.unit(measure);
        }
        if (written.isEmpty() && (measure == Measure.PRESSURE || measure == Measure.POWER)) {
            throw new FileProblem(
                    file,
                    line,
                    "\"" + heading.text()
                            + "\" has no unit. Give it with --units, as in \"pressure=MPa, power=kW, flow=m3/h\"");
        }
        if (written.isEmpty()) {
            findings.accept(Finding.warning(file + ": \"" + heading.text() + "\" has no unit, and is taken in "
                    + UnitSystem.METRIC.unit(measure).symbol() + " (--units)."));
            return UnitSystem.METRIC.unit(measure);
        }
        // A gauge that reads in metres shows a column of water.
        return UnitGrammar.unit(measure, written)
                .or(() -> UnitGrammar.unit(measure, written + "H2O").filter(column -> measure == Measure.PRESSURE))
                .orElseThrow(() -> new FileProblem(
                        file,
                        line,
                        "\"" + written + "\" of \"" + heading.text() + "\" is no unit of " + kind
                                + ". Give it with --units"));
    }

    private boolean has(String attribute) {
        return headings.stream().anyMatch(heading -> attribute.equals(heading.attribute()));
    }
}
