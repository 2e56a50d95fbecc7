package org.pumpbench.io.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.Block;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.table.Heading;
import org.pumpbench.io.table.SplitHeadings;
import org.pumpbench.io.words.Role;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The table of a load profile: its header, the column of its flow, and its rows. */
final class ProfileTable {
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d+)\\s?(?:d|days?),?\\s*)?(\\d+):([0-5]\\d)(?::([0-5]\\d))?");

    private final String file;
    private final Rows rows;
    private final Consumer<Finding> findings;
    private final Block block;
    private final CellNumbers numbers;
    private final int flowColumn;
    private final Unit flowUnit;

    ProfileTable(String file, Rows rows, ImportOptions options, Consumer<Finding> findings) throws FileProblem {
        this.file = file;
        this.rows = rows;
        this.findings = findings;
        List<Sheet.Row> head = new ArrayList<>();
        rows.visit(row -> row.isBlank() || head.add(row) && head.size() < Rows.HEAD);
        ProfileHeader header = new ProfileHeader(file, options, findings);
        block = header.in(SplitHeadings.joined(head));
        numbers = new CellNumbers(block.body().stream(), options);
        flowColumn = header.flowColumn(block);
        Optional<Heading> given = header.givenUnit(heading(flowColumn));
        Unit unit = given.isPresent() ? given.get().knownUnit().orElseThrow() : unit(flowColumn, Measure.FLOW);
        boolean byMass = given.orElse(heading(flowColumn)).isMassFlow();
        if (byMass) {
            warn(block.name(flowColumn) + " is a mass flow, and was turned into volume as for water at 20 °C.");
        }
        flowUnit = byMass ? Unit.of(unit.symbol(), unit.toSi(1) / Physics.WATER_DENSITY) : unit;
    }

    Block block() {
        return block;
    }

    int flowColumn() {
        return flowColumn;
    }

    Heading heading(int column) {
        return block.columns().get(column).orElseThrow();
    }

    /** Leaves out repeated headers, and with a warning lines of text such as a total. */
    void visit(Rows.Visitor visitor) throws FileProblem {
        rows.visit(row -> {
            String first = row.cell(0);
            boolean plain = !first.isEmpty() && Character.isDigit(first.charAt(0));
            if (row.line() <= block.line()
                    || !plain
                            && (row.isBlank()
                                    || row.cells().equals(block.titles())
                                    || ProfileHeader.namesFlow(row)
                                    || String.join("", row.cells()).matches("[-:|=`#\u001A ]*"))) {
                return true;
            }
            if (!plain
                    && (first.matches("(?iu)(#|total|sum|razem|общо|soma).*")
                            || row.cells().stream()
                                    .noneMatch(cell -> CellNumbers.looksNumeric(cell) || Stamps.looksLikeOne(cell)))) {
                warn("line " + row.line() + " is no row of the profile and was left out.");
                return true;
            }
            if (row.cells().size() > block.columns().size()
                    && CellNumbers.looksNumeric(row.cell(block.columns().size()))) {
                throw problem(
                        row.line(),
                        "the row has more cells than the header; with decimal commas, separate by semicolons");
            }
            return visitor.take(row);
        });
    }

    double flow(Sheet.Row row) throws FileProblem {
        return number(row, flowColumn, Measure.FLOW, flowUnit);
    }

    /** A duration may be written as hours, minutes and seconds too. */
    double number(Sheet.Row row, int column, Measure measure, Unit unit) throws FileProblem {
        if (measure == Measure.DURATION && row.cell(column).indexOf(':') > 0) {
            Matcher clock = CLOCK.matcher(row.cell(column));
            IntToDoubleFunction part = group -> clock.group(group) == null ? 0 : Double.parseDouble(clock.group(group));
            if (clock.matches()) {
                return 86_400 * part.applyAsDouble(1)
                        + 3600 * part.applyAsDouble(2)
                        + 60 * part.applyAsDouble(3)
                        + part.applyAsDouble(4);
            }
        }
        try {
            return numbers.parse(row, column, measure, unit);
        } catch (NumberFormatException bad) {
            throw problem(row.line(), "under \"" + block.titles().get(column) + "\", " + bad.getMessage());
        }
    }

    /** Also says what of the heading is not understood. */
    Unit unit(int column, Measure measure) throws FileProblem {
        Heading heading = heading(column);
        heading.remarks()
                .warnings()
                .forEach(warning -> warn(block.name(column) + " " + warning.replaceFirst(" If .*", "")));
        if (heading.unit().isEmpty()) {
            if (heading.role() != Role.DURATION
                    && block.body().stream().noneMatch(row -> row.cell(column).contains(":"))) {
                warn("\"" + heading.text() + "\" has no unit and was read as " + UnitSystem.METRIC.unit(measure)
                        + ". If that is wrong, "
                        + (column == flowColumn ? "give it (--flow-unit)." : "add the unit in brackets."));
            }
            return heading.scaled(UnitSystem.METRIC.unit(measure));
        }
        return heading.knownUnit()
                .orElseThrow(() -> problem(
                        block.line(),
                        "\"%s\" has the unknown unit \"%s\"; use one of %s"
                                .formatted(heading.text(), heading.unit(), measure.units())));
    }

    FileProblem problem(int line, String cause) {
        return new FileProblem(file, line, cause);
    }

    void warn(String message) {
        findings.accept(Finding.warning(file + ": " + message));
    }

    void note(String message) {
        findings.accept(Finding.info(file + ": " + message));
    }
}
