package org.pumpbench.io.table;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.words.Role;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Reads the cells of one block as SI numbers, and names the place and the cause of what it refuses. */
final class Cells {
    /** A digitised point may lie below an axis by this share of the largest value. */
    private static final double OFF_AXIS = 0.01;

    private final String file;
    private final Block block;
    private final CellNumbers numbers;
    private final Consumer<Finding> findings;
    private final Map<Heading, Scale> scales = new IdentityHashMap<>();

    private final Map<String, String> spellings = new HashMap<>();

    private record Scale(Measure measure, Unit unit) {}

    Cells(String file, Block block, CellNumbers numbers, Consumer<Finding> findings) {
        this.file = file;
        this.block = block;
        this.numbers = numbers;
        this.findings = findings;
    }

    /** The first spelling of a maker or a series stands for all that differ from it only in case or spacing. */
    String usualSpelling(String name) {
        String first =
                spellings.computeIfAbsent(name.toLowerCase(Locale.ROOT).replaceAll("[\\s.]", ""), absent -> name);
        if (!first.equals(name)) {
            warn("\"" + name + "\" was read as \"" + first + "\".");
        }
        return first;
    }

    Heading heading(int column) {
        return block.columns().get(column).orElseThrow();
    }

    double notNegative(Sheet.Row row, int column, Heading heading, String label) throws FileProblem {
        double value = number(row, column, heading);
        if (value >= 0) {
            return value;
        }
        double largest = 0;
        for (Sheet.Row other : block.body()) {
            largest = CellNumbers.looksNumeric(other.cell(column))
                    ? Math.max(largest, number(other, column, heading))
                    : largest;
        }
        if (value < -OFF_AXIS * largest || block.holds(column, Role.VALUE)) {
            throw problem(row, label + " must not be negative, but is " + row.cell(column));
        }
        warn("slightly negative values under \"" + heading.text() + "\" were read as zero.");
        return 0;
    }

    double number(Sheet.Row row, int column, Heading heading) throws FileProblem {
        if (row.cell(column).isEmpty()) {
            throw empty(row, column);
        }
        Scale scale = scales.get(heading);
        if (scale == null) {
            scale = scale(heading, row, column);
            scales.put(heading, scale);
        }
        try {
            return numbers.parse(row, column, scale.measure, scale.unit);
        } catch (NumberFormatException bad) {
            throw problem(row, "under \"" + heading(column).text() + "\", " + bad.getMessage());
        }
    }

    FileProblem empty(Sheet.Row row, int column) {
        return problem(row, "the cell under \"" + heading(column).text() + "\" is empty");
    }

    FileProblem problem(Sheet.Row row, String cause) {
        return new FileProblem(file, row.line(), cause);
    }

    void warn(String message) {
        findings.accept(Finding.warning(file + ": " + message));
    }

    private Scale scale(Heading heading, Sheet.Row row, int column) throws FileProblem {
        Measure measure = heading.measure().orElse(heading.role().measures().get(0));
        Unit usual = UnitSystem.METRIC.unit(measure);
        // Efficiency and power without a unit are settled later, from their values.
        if (heading.unit().isEmpty()
                && measure != Measure.NUMBER
                && heading.role() != Role.EFFICIENCY
                && heading.role() != Role.POWER
                && CellNumbers.unitIn(row.cell(column)).isEmpty()) {
            warn("the " + heading.role().word() + " has no unit and was read as " + usual
                    + ". If that is wrong, give it (--units).");
        }
        return new Scale(
                measure,
                heading.unit().isEmpty()
                        ? heading.scaled(usual)
                        : heading.isHertz()
                                ? Unit.of("Hz", 1)
                                : heading.knownUnit()
                                        .orElseThrow(() -> new FileProblem(
                                                file,
                                                block.holds(column, Role.VALUE) ? row.line() : block.line(),
                                                "\"%s\" has the unknown unit \"%s\"; give one of %s (--units)"
                                                        .formatted(heading.text(), heading.unit(), measure.units()))));
    }
}
