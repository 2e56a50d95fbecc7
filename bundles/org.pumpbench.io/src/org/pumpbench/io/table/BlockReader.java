package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Fields;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Reads the points of one block: with a column for each quantity, with several of each, or with a row for each value. */
final class BlockReader {
    /** A digitised point may lie below an axis by this share of the largest value. */
    private static final double OFF_AXIS = 0.01;

    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)(total|sum|summe|suma|razem|общо|soma|mean|average|mittel|min|max).{0,12}");

    private final String file;
    private final Block block;
    private final CellNumbers numbers;
    private final CurveCollector collector;
    private final Consumer<Finding> findings;
    private final Map<String, Optional<Heading>> quantityCells = new HashMap<>();
    private final Map<Heading, Unit> units = new HashMap<>();
    private final Map<List<Object>, Optional<Integer>> partners = new HashMap<>();
    private final Map<Integer, String> carried = new HashMap<>();
    private final Map<Integer, Boolean> filled = new HashMap<>();
    private final List<Integer> valueColumns;
    private Tag facts;
    private double lastFlow = Double.POSITIVE_INFINITY;

    /** @param facts what holds unless the block says otherwise */
    BlockReader(
            String file,
            Block block,
            Tag facts,
            CellNumbers numbers,
            CurveCollector collector,
            Consumer<Finding> findings) {
        this.file = file;
        this.block = block;
        this.facts = block.facts().or(facts);
        this.numbers = numbers;
        this.collector = collector;
        this.findings = findings;
        this.valueColumns = new Columns(file, block, findings).values();
    }

    void read() throws FileProblem {
        if (block.find(Role.FLOW).isEmpty() || valueColumns.isEmpty()) {
            throw new FileProblem(
                    file,
                    block.line(),
                    block.body().isEmpty()
                            ? "there are no rows below the header"
                            : "there is no column of "
                                    + (valueColumns.isEmpty() ? "head; name one \"Head (m)\"" : "flow"));
        }
        int width = block.columns().size();
        for (Sheet.Row row : block.body()) {
            if (isText(row)) {
                Tag said = Facts.in(row);
                facts = said.or(facts);
                if (said.isEmpty() && !row.cells().stream().allMatch(CellNumbers::isEmpty)) {
                    warn("line " + row.line() + ", \""
                            + row.cells().stream()
                                    .filter(cell -> !cell.isEmpty())
                                    .findFirst()
                                    .orElseThrow() + "\", is no row of points and was left out.");
                }
            } else if (row.cells().stream().skip(width).anyMatch(CellNumbers::looksNumeric)) {
                throw new FileProblem(
                        file,
                        row.line(),
                        "the row has %d cells, but the header has %d; with decimal commas, separate by semicolons"
                                .formatted(row.cells().size(), width));
            } else {
                read(row);
            }
        }
    }

    private boolean isText(Sheet.Row row) {
        long count = IntStream.range(0, block.columns().size())
                .filter(index -> (valueColumns.contains(index) || block.holds(index, Role.FLOW))
                        && CellNumbers.looksNumeric(row.cell(index)))
                .count();
        return count == 0
                || count < 2 && !Facts.in(row).isEmpty()
                || !CellNumbers.looksNumeric(row.cell(0))
                        && !block.holds(0, Role.PUMP)
                        && SUMMARY.matcher(row.cell(0)).matches()
                        && block.columns()
                                .get(0)
                                .filter(heading -> heading.role().measures().isEmpty())
                                .isEmpty();
    }

    private void read(Sheet.Row row) throws FileProblem {
        double flow = lastFlow;
        for (int column : valueColumns) {
            if (CellNumbers.isEmpty(row.cell(column))) {
                continue;
            }
            int flowColumn = partner(column, Role.FLOW).orElseThrow();
            flow = notNegative(row, flowColumn, heading(flowColumn), "Flow");
            Heading heading = block.holds(column, Role.VALUE) ? named(row, column) : heading(column);
            Tag tag = heading.tag().or(heading(flowColumn).tag());
            Quantity quantity = heading.measure().equals(Optional.of(Measure.PRESSURE))
                    ? Quantity.PRESSURE
                    : heading.role().quantity().orElseThrow();
            double value = notNegative(row, column, heading, quantity.label());
            Optional<String> objection = Fields.objection(quantity, value, UnitSystem.METRIC);
            if (quantity == Quantity.POWER && value == 0 && flow == 0) {
                warn("line " + row.line()
                        + " has no power at zero flow, which no machine does; that value was left out.");
            } else if (objection.isPresent()) {
                throw new FileProblem(file, row.line(), objection.get());
            } else {
                Place place = place(row, column, tag, flow);
                Optional<Integer> contour = partner(column, Role.CONTOUR);
                if (contour.isPresent()) {
                    collector.addContour(
                            place, number(row, contour.get(), heading(contour.get())), new CurvePoint(flow, value));
                } else {
                    RawCurve curve = collector.curve(place, tag.everyDiameter(), quantity, heading, row.line());
                    curve.points().add(new CurvePoint(flow, value));
                    partner(column, Role.FIT).map(row::cell).ifPresent(curve::askFor);
                }
            }
        }
        lastFlow = flow;
    }

    private Place place(Sheet.Row row, int column, Tag tag, double flow) throws FileProblem {
        Tag known = tag.or(facts);
        if (known.bare() && partner(column, Role.DIAMETER).isEmpty()) {
            warn("a number without a unit in a heading or a title was read as the impeller's diameter in mm.");
        }
        Optional<Integer> naming = partner(column, Role.FAN).or(() -> partner(column, Role.PUMP));
        String name = naming.isPresent() ? carried(row, naming.get(), flow).cell(naming.get()) : known.name();
        Optional<Double> diameter = optional(row, column, Role.DIAMETER, flow);
        Optional<Double> speed = optional(row, column, Role.SPEED, flow);
        return new Place(
                partner(column, Role.MAKER).map(row::cell).orElse(""),
                partner(column, Role.SERIES).map(row::cell).orElse(""),
                partner(column, Role.SUCTION).map(row::cell).orElse(""),
                name.replaceFirst("^'(?=[-+=@])", ""),
                partner(column, Role.FAN).isPresent(),
                optional(row, column, Role.STAGES, flow).orElse(1.0).intValue(),
                optional(row, column, Role.DENSITY, flow),
                diameter.or(known::diameter),
                speed.or(known::speed),
                optional(row, column, Role.VANE_ANGLE, flow),
                optional(row, column, Role.AIR_SHARE, flow),
                partner(column, Role.ORIGIN).map(row::cell).orElse(""));
    }

    private Optional<Double> optional(Sheet.Row row, int column, Role role, double flow) throws FileProblem {
        Optional<Integer> index = partner(column, role);
        boolean setting = role == Role.VANE_ANGLE || role == Role.AIR_SHARE;
        if (index.isEmpty()
                || "unknown".equals(row.cell(index.get()))
                || (setting || role == Role.DENSITY) && row.cell(index.get()).isEmpty()) {
            return Optional.empty();
        }
        double value = number(carried(row, index.get(), flow), index.get(), heading(index.get()));
        if (value < 0 || value == 0 && !setting) {
            throw new FileProblem(
                    file, row.line(), "the " + role.word() + " must be above zero, but is " + row.cell(index.get()));
        }
        return Optional.of(value).filter(known -> known > 0);
    }

    /** Below a merged cell the rows are empty. They go on with its value as long as their flow keeps rising. */
    private Sheet.Row carried(Sheet.Row row, int column, double flow) throws FileProblem {
        if (!row.cell(column).isEmpty()) {
            carried.put(column, row.cell(column));
            return row;
        }
        if (!carried.containsKey(column) || flow <= lastFlow) {
            throw empty(row, column);
        }
        warn("empty cells under \"" + heading(column).text() + "\" were given the value above them.");
        List<String> cells = new ArrayList<>(Collections.nCopies(column + 1, carried.get(column)));
        return new Sheet.Row(row.line(), cells, row.exact().isEmpty() ? Set.of() : Set.of(column));
    }

    private Heading named(Sheet.Row row, int column) throws FileProblem {
        String name = row.cell(partner(column, Role.QUANTITY).orElseThrow());
        return quantityCells
                .computeIfAbsent(name, Heading::parse)
                .filter(known -> known.role().quantity().isPresent())
                .orElseThrow(() -> new FileProblem(
                        file,
                        row.line(),
                        "the quantity \"" + name + "\" is none of "
                                + Stream.of(Quantity.values())
                                        .map(Quantity::key)
                                        .collect(Collectors.joining(", "))));
    }

    private double notNegative(Sheet.Row row, int column, Heading heading, String label) throws FileProblem {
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
            throw new FileProblem(file, row.line(), label + " must not be negative, but is " + row.cell(column));
        }
        warn("slightly negative values under \"" + heading.text() + "\" were read as zero.");
        return 0;
    }

    private double number(Sheet.Row row, int column, Heading heading) throws FileProblem {
        if (row.cell(column).isEmpty()) {
            throw empty(row, column);
        }
        Measure measure = heading.measure().orElse(heading.role().measures().get(0));
        try {
            return numbers.parse(row, column, measure, unit(heading, measure, row, column));
        } catch (NumberFormatException bad) {
            throw new FileProblem(file, row.line(), "under \"" + heading(column).text() + "\", " + bad.getMessage());
        }
    }

    private Unit unit(Heading heading, Measure measure, Sheet.Row row, int column) throws FileProblem {
        if (!units.containsKey(heading)) {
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
            units.put(
                    heading,
                    heading.unit().isEmpty()
                            ? usual
                            : heading.knownUnit()
                                    .orElseThrow(() -> new FileProblem(
                                            file,
                                            block.holds(column, Role.VALUE) ? row.line() : block.line(),
                                            "\"%s\" has the unknown unit \"%s\"; use one of %s"
                                                    .formatted(heading.text(), heading.unit(), measure.units()))));
        }
        return units.get(heading);
    }

    /** The column of a role that a column of values goes with, unless that is empty throughout. */
    private Optional<Integer> partner(int column, Role role) {
        return partners.computeIfAbsent(
                List.of(column, role),
                key -> block.before(column, role).stream()
                        .boxed()
                        .filter(index -> role == Role.FLOW
                                || role == Role.QUANTITY
                                || filled.computeIfAbsent(
                                        index,
                                        any -> block.body().stream()
                                                .anyMatch(
                                                        row -> !row.cell(index).isEmpty())))
                        .findFirst());
    }

    private Heading heading(int column) {
        return block.columns().get(column).orElseThrow();
    }

    private FileProblem empty(Sheet.Row row, int column) {
        return new FileProblem(
                file, row.line(), "the cell under \"" + heading(column).text() + "\" is empty");
    }

    private void warn(String message) {
        findings.accept(Finding.warning(file + ": " + message));
    }
}
