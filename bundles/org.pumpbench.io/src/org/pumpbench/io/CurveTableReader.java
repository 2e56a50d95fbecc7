package org.pumpbench.io;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Fields;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Reads the plain layout, with a column for each quantity, and the long one, with a row for each value. */
final class CurveTableReader {
    private static final Set<String> NO_VALUE = Set.of("", "-", "–", "—", "n/a", "na", "#n/a");

    private final String file;
    private final String defaultName;
    private final Layout layout;
    private final CellNumbers numbers;
    private final Consumer<Finding> findings;
    private final Map<Heading, Unit> units = new HashMap<>();
    private final Map<String, Optional<Heading>> quantityCells = new HashMap<>();
    private final CurveCollector collector = new CurveCollector();
    private final Set<Role> filled = EnumSet.noneOf(Role.class);

    private CurveTableReader(String file, String defaultName, Layout layout, Consumer<Finding> findings) {
        this.file = file;
        this.defaultName = defaultName;
        this.layout = layout;
        this.numbers = layout.numbers();
        this.findings = findings;
    }

    /** @param defaultName the name of the machine, where no column gives one */
    static Model read(String file, String defaultName, String text, Consumer<Finding> findings) throws FileProblem {
        return new CurveTableReader(file, defaultName, Layout.find(file, text, findings), findings).read();
    }

    private Model read() throws FileProblem {
        for (Role role : Role.values()) {
            if (layout.body().stream().anyMatch(row -> !layout.cell(row, role).isEmpty())) {
                filled.add(role);
            }
        }
        for (Row row : layout.body()) {
            read(row);
        }
        return collector.model(file, findings);
    }

    private void read(Row row) throws FileProblem {
        double flow = number(row, Role.FLOW, layout.heading(Role.FLOW));
        if (flow < 0) {
            throw new FileProblem(file, row.line(), "Flow must not be negative, but is " + layout.cell(row, Role.FLOW));
        }
        Role naming = layout.has(Role.FAN) ? Role.FAN : Role.PUMP;
        CurveCollector.Place place = new CurveCollector.Place(
                layout.cell(row, Role.MAKER),
                filled.contains(naming) ? required(row, naming) : defaultName,
                naming == Role.FAN,
                positive(row, Role.DIAMETER),
                positive(row, Role.SPEED));
        if (layout.has(Role.QUANTITY) && layout.has(Role.VALUE)) {
            String name = required(row, Role.QUANTITY);
            Heading heading = quantityCells
                    .computeIfAbsent(name, Heading::parse)
                    .filter(known -> known.role().quantity().isPresent())
                    .orElseThrow(() -> new FileProblem(
                            file,
                            row.line(),
                            "the quantity \"" + name + "\" is none of "
                                    + Arrays.stream(Quantity.values())
                                            .map(Quantity::key)
                                            .collect(Collectors.joining(", "))));
            addPoint(row, place, flow, Role.VALUE, heading);
        }
        for (Role role : filled) {
            if (role.quantity().isPresent()) {
                addPoint(row, place, flow, role, layout.heading(role));
            }
        }
    }

    private void addPoint(Row row, CurveCollector.Place place, double flow, Role column, Heading heading)
            throws FileProblem {
        if (NO_VALUE.contains(layout.cell(row, column).toLowerCase(Locale.ROOT))) {
            return;
        }
        Quantity quantity = heading.role().quantity().orElseThrow();
        double value = number(row, column, heading);
        Optional<String> objection = Fields.objection(quantity, value, UnitSystem.METRIC);
        if (objection.isPresent()) {
            throw new FileProblem(file, row.line(), objection.get());
        }
        collector.add(place, quantity, new CurvePoint(flow, value), row.line());
    }

    private Optional<Double> positive(Row row, Role role) throws FileProblem {
        if (!filled.contains(role)) {
            return Optional.empty();
        }
        double value = number(row, role, layout.heading(role));
        if (value <= 0) {
            throw new FileProblem(
                    file, row.line(), "the " + role.word() + " must be above zero, but is " + layout.cell(row, role));
        }
        return Optional.of(value);
    }

    private String required(Row row, Role role) throws FileProblem {
        String cell = layout.cell(row, role);
        if (cell.isEmpty()) {
            throw new FileProblem(
                    file, row.line(), "the cell under \"" + layout.heading(role).text() + "\" is empty");
        }
        return cell;
    }

    private double number(Row row, Role column, Heading heading) throws FileProblem {
        Unit unit = unit(heading, column == Role.VALUE ? row.line() : layout.headerLine());
        String cell = required(row, column);
        try {
            return unit.toSi(numbers.parse(
                    cell.endsWith(unit.symbol())
                            ? cell.substring(0, cell.length() - unit.symbol().length())
                            : cell));
        } catch (NumberFormatException bad) {
            throw new FileProblem(
                    file, row.line(), "under \"" + layout.heading(column).text() + "\", " + bad.getMessage());
        }
    }

    private Unit unit(Heading heading, int line) throws FileProblem {
        if (!units.containsKey(heading)) {
            Measure measure = heading.role().measure().orElseThrow();
            if (heading.unit().isEmpty()) {
                Unit usual = UnitSystem.METRIC.unit(measure);
                findings.accept(Finding.warning(
                        "%s: \"%s\" has no unit and was read as %s. If that is wrong, add the unit in brackets."
                                .formatted(file, heading.text(), usual)));
                units.put(heading, usual);
            } else {
                units.put(
                        heading,
                        heading.knownUnit()
                                .orElseThrow(() -> new FileProblem(
                                        file,
                                        line,
                                        "\"%s\" has the unknown unit \"%s\"; use one of %s"
                                                .formatted(heading.text(), heading.unit(), measure.units()))));
            }
        }
        return units.get(heading);
    }
}
