package org.pumpbench.io.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.io.table.Block;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.table.Facts;
import org.pumpbench.io.table.Heading;
import org.pumpbench.io.words.Hint;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Which attribute of a reading each column of a bench record gives, and in which unit. */
final class BenchColumns {
    /** Mains of up to so many volts have one phase. */
    private static final double ONE_PHASE = 250;

    private static final Map<Role, String> ATTRIBUTES = Map.ofEntries(
            Map.entry(Role.FLOW, "flow"),
            Map.entry(Role.SPEED, "speed"),
            Map.entry(Role.INLET_PRESSURE, "inletPressure"),
            Map.entry(Role.OUTLET_PRESSURE, "outletPressure"),
            Map.entry(Role.BAROMETER, "barometer"),
            Map.entry(Role.TORQUE, "torque"),
            Map.entry(Role.POWER, "shaftPower"),
            Map.entry(Role.ELECTRICAL_POWER, "electricalPower"),
            Map.entry(Role.VOLTAGE, "voltage"),
            Map.entry(Role.CURRENT, "current"),
            Map.entry(Role.POWER_FACTOR, "powerFactor"),
            Map.entry(Role.TEMPERATURE, "temperature"),
            Map.entry(Role.INLET_VELOCITY, "inletVelocity"),
            Map.entry(Role.OUTLET_VELOCITY, "outletVelocity"),
            Map.entry(Role.GAUGE_HEIGHT, "gaugeHeight"),
            Map.entry(Role.WATER_LEVEL, "gaugeHeight"));

    private final String place;
    private final Block block;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Map<Role, Unit> units = new EnumMap<>(Role.class);
    private final List<Optional<Heading>> headings = new ArrayList<>();
    private Optional<CellNumbers> numbers = Optional.empty();
    private Optional<Double> density = Optional.empty();
    private Optional<Double> barometer = Optional.empty();

    BenchColumns(String place, Block block) {
        this.place = place;
        this.block = block;
        for (int column = 0; column < block.columns().size(); column++) {
            String title = title(column);
            headings.add(block.columns()
                    .get(column)
                    .or(() -> Heading.guess(title)
                            .filter(guess -> guess.role() == Role.SPEED || guess.role() == Role.POWER)));
            Optional<Role> role = headings.get(column).flatMap(BenchColumns::role);
            if (role.isPresent()) {
                columns.putIfAbsent(role.get(), column);
            }
        }
    }

    List<String> labels() {
        List<String> labels = new ArrayList<>(Collections.nCopies(headings.size(), ""));
        columns.forEach((role, column) -> labels.set(
                column,
                (role == Role.POWER ? "shaft power" : role.word())
                        + (heading(role).unit().isEmpty()
                                ? ""
                                : ", " + heading(role).unit())));
        return labels;
    }

    /** Finds the units, and says what is doubtful or not used. */
    void settle(CellNumbers cells, Optional<Double> ofTheLiquid, Consumer<Finding> findings) throws FileProblem {
        numbers = Optional.of(cells);
        density = ofTheLiquid;
        Consumer<String> warn = words -> findings.accept(Finding.warning(place + ": " + words));
        for (Role role : columns.keySet()) {
            Heading heading = heading(role);
            String title = "\"" + heading.text() + "\" ";
            units.put(role, unit(heading, warn));
            heading.remarks().warnings().stream()
                    .filter(words -> !words.contains("not understood"))
                    .forEach(words -> warn.accept(title + words));
            if (role == Role.ELECTRICAL_POWER && heading.role() == Role.POWER) {
                warn.accept(
                        title
                                + "is taken as what the motor draws. If it is the power at the shaft, name it so with --columns.");
            } else if (heading.guessed()) {
                warn.accept(title + "was taken to be the " + role.word() + ".");
            } else if (role == Role.WATER_LEVEL) {
                warn.accept(
                        title
                                + "is taken as the depth of the water below the outlet gauge, and adds to the head. The friction in the riser pipe does not.");
            } else if (heading.isMassFlow()) {
                warn.accept(title + "is a mass flow, and was turned into volume "
                        + density.map(known -> "at " + UnitSystem.METRIC.format(Measure.DENSITY, known) + ".")
                                .orElse("as for water. If that is wrong, give the density (--file-density)."));
            }
        }
        List<String> unused = IntStream.range(0, headings.size())
                .filter(column -> !columns.containsValue(column)
                        && headings.get(column)
                                .filter(heading -> "-".equals(heading.text()))
                                .isEmpty())
                .mapToObj(this::title)
                .filter(title -> !title.matches("[-#]?") && !Hint.NUMBER.isIn(title))
                .map(title -> '"' + title + '"')
                .toList();
        if (!unused.isEmpty()) {
            warn.accept("not used: " + String.join(", ", unused) + ".");
        }
    }

    /** Whether a row has a number under a heading that is read, and is no sum of the others. */
    boolean isReading(Sheet.Row row) {
        return columns.values().stream().anyMatch(column -> CellNumbers.looksNumeric(row.cell(column)))
                && !Facts.isSummary(row.cell(0));
    }

    Part reading(Sheet.Row row) throws FileProblem {
        if (row.cells().stream().skip(headings.size()).anyMatch(CellNumbers::looksNumeric)) {
            throw new FileProblem(
                    place,
                    row.line(),
                    "the row has more cells than the header; with decimal commas, separate by semicolons");
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (Map.Entry<Role, Integer> column : columns.entrySet()) {
            if (!CellNumbers.isEmpty(row.cell(column.getValue()))) {
                values.merge(ATTRIBUTES.get(column.getKey()), cell(row, column.getKey()), Double::sum);
            }
        }
        barometer = Optional.ofNullable(values.remove("barometer")).or(() -> barometer);
        if (heading(Role.FLOW).isMassFlow()) {
            double own = density.orElseGet(() -> FluidState.water(values.getOrDefault("temperature", FluidState.ROOM))
                    .density());
            values.computeIfPresent("flow", (name, mass) -> mass / own);
        }
        Part reading = Part.of("reading");
        for (Map.Entry<String, Double> value : values.entrySet()) {
            reading = reading.with(value.getKey(), value.getValue());
        }
        return reading;
    }

    /** The test with what the columns say of the whole of it. */
    Part describe(Part plain, List<Part> readings, Consumer<Finding> findings) {
        Part test = barometer.map(value -> plain.with("barometer", value)).orElse(plain);
        for (Role role : List.of(Role.INLET_PRESSURE, Role.OUTLET_PRESSURE)) {
            if (columns.containsKey(role) && heading(role).remarks().has(Sense.ABSOLUTE)) {
                test = test.with(ATTRIBUTES.get(role).replace("Pressure", "Gauge"), "absolute");
            }
        }
        if (columns.containsKey(Role.VOLTAGE)
                && readings.stream()
                        .allMatch(reading -> reading.number("voltage").orElse(0.0) <= ONE_PHASE)) {
            findings.accept(Finding.info(place + ": at up to 250 V, the motor is taken to have one phase (--phases)."));
            return test.with("phases", "single");
        }
        return test;
    }

    /** On a bench, a plain "Power" is what the wattmeter reads. A power or a speed of something else is not read. */
    private static Optional<Role> role(Heading heading) {
        Role role = heading.role();
        if (role == Role.POWER && heading.remarks().has(Sense.HYDRAULIC) || heading.isHertz()) {
            return Optional.empty();
        }
        return Optional.of(role == Role.POWER && !Hint.SHAFT.isIn(heading.text()) ? Role.ELECTRICAL_POWER : role)
                .filter(ATTRIBUTES::containsKey);
    }

    private double cell(Sheet.Row row, Role role) throws FileProblem {
        Heading heading = heading(role);
        try {
            double value = numbers.orElseThrow()
                    .parse(row, columns.get(role), role.measures().get(0), units.get(role));
            boolean vacuum = heading.remarks().has(Sense.VACUUM);
            if (vacuum && value < 0) {
                throw new NumberFormatException(
                        "a vacuum is read as a positive number; if this is a gauge pressure, say so with --columns");
            }
            if (role == Role.WATER_LEVEL && value < 0) {
                throw new NumberFormatException(
                        "the level is read as a depth below the outlet gauge, which is a positive number");
            }
            return vacuum ? 0.0 - value : value;
        } catch (NumberFormatException bad) {
            throw new FileProblem(place, row.line(), heading.text() + ": " + bad.getMessage());
        }
    }

    private Unit unit(Heading heading, Consumer<String> warn) throws FileProblem {
        Measure measure = heading.role().measures().get(0);
        if (!heading.unit().isEmpty()) {
            return heading.knownUnit()
                    .orElseThrow(() -> new FileProblem(
                            place,
                            block.line(),
                            "\"" + heading.unit() + "\" of \"" + heading.text() + "\" is no unit of "
                                    + heading.role().word() + ". Give it with --units"));
        }
        if (measure == Measure.PRESSURE || measure == Measure.POWER) {
            throw new FileProblem(
                    place,
                    block.line(),
                    "\"" + heading.text()
                            + "\" has no unit. Give it with --units, as in \"pressure=MPa, power=kW, flow=m3/h\"");
        }
        if (measure != Measure.NUMBER) {
            warn.accept("\"" + heading.text() + "\" has no unit, and is taken in "
                    + UnitSystem.METRIC.unit(measure).symbol() + " (--units).");
        }
        return heading.scaled(UnitSystem.METRIC.unit(measure));
    }

    private Heading heading(Role role) {
        return headings.get(columns.get(role)).orElseThrow();
    }

    private String title(int column) {
        return column < block.titles().size() ? block.titles().get(column) : "";
    }
}
