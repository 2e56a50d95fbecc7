package org.pumpbench.io.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.Block;
import org.pumpbench.io.table.Blocks;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.table.Heading;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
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
        int header = IntStream.range(0, head.size())
                .filter(index -> namesFlow(head.get(index))
                        && !(Blocks.isRowOfUnits(head.get(index))
                                && index + 1 < head.size()
                                && namesFlow(head.get(index + 1))))
                .findFirst()
                .orElseThrow(
                        () -> problem(
                                0,
                                head.isEmpty()
                                        ? "the file is empty"
                                        : "no header row names a flow; start with \"Flow (m3/h),Hours\" or \"Time,Flow (m3/h)\""));
        List<Optional<Heading>> columns = Heading.of(head.get(header));
        if (header > 0 && Blocks.isRowOfUnits(head.get(header - 1))) {
            Blocks.takeSecondLine(head.get(header), head.get(header - 1), columns);
        }
        int body = header
                + (header + 1 < head.size() && Blocks.takeSecondLine(head.get(header), head.get(header + 1), columns)
                        ? 2
                        : 1);
        block = new Block(
                head.get(body - 1).line(),
                columns,
                head.get(header).cells(),
                head.subList(body, head.size()).stream()
                        .filter(row -> CellNumbers.looksNumeric(row.cell(0)) || !namesFlow(row))
                        .toList(),
                head.subList(0, header),
                false);
        numbers = new CellNumbers(block.body().stream(), options);
        flowColumn = chooseFlow(options);
        Unit unit = unit(flowColumn, Measure.FLOW);
        if (heading(flowColumn).isMassFlow()) {
            warn(block.name(flowColumn) + " is a mass flow, and was turned into volume as for water at 20 °C.");
        }
        flowUnit =
                heading(flowColumn).isMassFlow() ? Unit.of(unit.symbol(), unit.toSi(1) / Physics.WATER_DENSITY) : unit;
    }

    static boolean namesFlow(Sheet.Row row) {
        return row.cells().size() > 1
                && row.cells().stream().noneMatch(CellNumbers::looksNumeric)
                && row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
                && Heading.of(row).stream().flatMap(Optional::stream).anyMatch(heading -> heading.role() == Role.FLOW);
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
                                    || namesFlow(row)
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
                        + ". If that is wrong, add the unit in brackets.");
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

    /** A measured flow comes before a plain one, and that before a set point. */
    private int chooseFlow(ImportOptions options) throws FileProblem {
        ToIntFunction<Integer> rank = column -> heading(column).remarks().has(Sense.SET_POINT)
                ? 2
                : heading(column).remarks().has(Sense.MEASURED) ? 0 : 1;
        List<Integer> flows = IntStream.range(0, block.columns().size())
                .filter(index -> block.holds(index, Role.FLOW))
                .boxed()
                .sorted(Comparator.comparingInt(rank))
                .toList();
        Optional<Integer> asked = options.find(ImportOptions.FLOW_COLUMN).map(number -> number - 1);
        if (asked.filter(column -> !flows.contains(column)).isPresent()) {
            throw problem(block.line(), "--flow-column: " + block.name(asked.get()) + " is no flow");
        }
        int chosen = asked.orElse(flows.get(0));
        String others = flows.stream()
                .skip(1)
                .map(block::name)
                .collect(Collectors.joining(" and "))
                .replaceFirst(",$", "");
        if (asked.isEmpty() && flows.size() > 1 && rank.applyAsInt(flows.get(1)) == 2 && rank.applyAsInt(chosen) < 2) {
            note(block.name(chosen) + " was read, and not the set point in " + others + ".");
        } else if (asked.isEmpty() && flows.size() > 1) {
            warn("of several flows, " + block.name(chosen) + " was read, and not " + others
                    + ". To read another, give its number (--flow-column).");
        } else if (asked.isEmpty()
                && (rank.applyAsInt(chosen) == 2 || heading(chosen).guessed())) {
            warn(block.name(chosen)
                    + (heading(chosen).guessed()
                            ? " was taken to be the flow."
                            : " seems to be a set point, and no measured flow."));
        }
        return chosen;
    }
}
