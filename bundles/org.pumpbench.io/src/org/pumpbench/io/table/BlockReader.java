package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.io.words.Words;
import org.pumpbench.model.Fields;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Reads the points of one block: with a column for each quantity, with several of each, or with a row for each value. */
final class BlockReader {

    private final String file;
    private final Block block;
    private final Titles.Titled table;
    private final Cells cells;
    private final Columns columns;
    private final CurveCollector collector;
    private final Keys.Found keys;
    private final List<Values> values = new ArrayList<>();
    private final Map<String, Optional<Kind>> quantityCells = new HashMap<>();
    private final boolean titledPerStage;
    private Tag facts;
    private double lastFlow = Double.POSITIVE_INFINITY;

    /** What the numbers under a heading are. */
    private record Kind(Heading heading, Quantity quantity, boolean waterColumn) {
        Kind(Heading heading) {
            this(
                    heading,
                    heading.measure().equals(Optional.of(Measure.PRESSURE))
                            ? Quantity.PRESSURE
                            : heading.role().quantity().orElseThrow(),
                    UnitGrammar.isWaterColumn(heading.unit()));
        }
    }

    /** One column of values, with those that it goes with. */
    private final class Values {
        private final int column;
        private final int flowColumn;
        private final boolean byMass;
        private final Optional<Kind> kind;
        private final OptionalInt contour;
        private final OptionalInt fit;
        private final Places places;
        private List<Object> tagged = List.of();
        private Tag tag = Tag.NONE;

        Values(int column, ImportOptions options) throws FileProblem {
            this.column = column;
            flowColumn = block.before(column, Role.FLOW).orElseThrow();
            byMass = cells.heading(flowColumn).isMassFlow();
            kind = block.holds(column, Role.VALUE) ? Optional.empty() : Optional.of(new Kind(cells.heading(column)));
            contour = block.before(column, Role.CONTOUR);
            fit = block.before(column, Role.FIT);
            places = new Places(block, column, keys.column(), cells, options);
        }

        Tag tag(Heading heading) {
            if (tagged.isEmpty() || tagged.get(0) != heading || tagged.get(1) != facts) {
                tagged = List.of(heading, facts);
                tag = heading.tag().or(cells.heading(flowColumn).tag()).or(facts);
            }
            return tag;
        }
    }

    BlockReader(
            String file, Titles.Titled table, CellNumbers numbers, CurveCollector collector, Consumer<Finding> findings)
            throws FileProblem {
        this.file = file;
        this.table = table;
        this.block = ElectricalPower.marked(new Keys(file, table.block(), findings).withoutNotes());
        this.facts = table.facts();
        this.cells = new Cells(file, block, numbers, findings);
        this.columns = new Columns(file, block, findings);
        this.collector = collector;
        this.keys = new Keys(file, block, findings).find();
        this.titledPerStage = block.above().stream()
                .flatMap(row -> Words.in(Facts.text(row)).stream())
                .anyMatch(phrase -> phrase.senses().contains(Sense.PER_STAGE)
                        && phrase.roles().isEmpty()
                        && !phrase.text().matches("(single|one) stage|单级"));
    }

    void read(ImportOptions options) throws FileProblem {
        List<Integer> found = columns.values(keys.column());
        if (block.find(Role.FLOW).isEmpty() || found.isEmpty()) {
            throw new FileProblem(
                    file,
                    block.line(),
                    block.body().isEmpty()
                            ? "there are no rows below the header"
                            : "there is no column of "
                                    + (found.isEmpty() ? "head" + Lookalikes.inPlaceOfHead(block) : "flow"));
        }
        for (int column : found) {
            values.add(new Values(column, options));
        }
        int width = block.columns().size();
        int[] numeric = IntStream.range(0, width)
                .filter(index -> found.contains(index) || block.holds(index, Role.FLOW))
                .toArray();
        for (int index = 0; index < block.body().size(); index++) {
            Sheet.Row row = block.body().get(index);
            if (isText(row, numeric)) {
                Tag said = Facts.in(row);
                facts = said.or(facts);
                if (said.isEmpty() && !row.cells().stream().allMatch(CellNumbers::isEmpty)) {
                    cells.warn("line " + row.line() + ", \"" + Facts.text(row)
                            + "\", is no row of points and was left out.");
                } else if (!said.isEmpty()
                        && block.body().stream().skip(index).allMatch(later -> isText(later, numeric))) {
                    cells.warn("line " + row.line() + ", \"" + Facts.text(row)
                            + "\", stands below the last point and is not applied. Move it above the table.");
                }
            } else if (row.cells().size() > width
                    && row.cells().stream().skip(width).anyMatch(CellNumbers::looksNumeric)) {
                throw cells.problem(
                        row,
                        "the row has %d cells, but the header has %d; with decimal commas, separate by semicolons"
                                .formatted(row.cells().size(), width));
            } else {
                read(row, (table.key() + " " + keys.of(index)).strip());
            }
        }
    }

    private boolean isText(Sheet.Row row, int[] numeric) {
        int count = 0;
        for (int column : numeric) {
            count += CellNumbers.looksNumeric(row.cell(column)) ? 1 : 0;
        }
        return count == 0
                || count < 2 && !Facts.in(row).isEmpty()
                || block.columns()
                                .get(0)
                                .filter(heading -> heading.role().measures().isEmpty())
                                .isEmpty()
                        && (keys.column() != 0
                                || row == block.body().get(block.body().size() - 1)
                                        && !row.cell(0)
                                                .equals(block.body()
                                                        .get(block.body().size() - 2)
                                                        .cell(0)))
                        && !CellNumbers.looksNumeric(row.cell(0))
                        && Facts.isSummary(row.cell(0));
    }

    private void read(Sheet.Row row, String key) throws FileProblem {
        double flow = lastFlow;
        for (Values each : values) {
            Optional<Kind> kind = CellNumbers.isEmpty(row.cell(each.column))
                    ? Optional.empty()
                    : each.kind.isPresent() ? each.kind : named(row, each.column);
            if (kind.isPresent()) {
                flow = cells.notNegative(row, each.flowColumn, cells.heading(each.flowColumn), "Flow");
                add(row, each, kind.get(), flow, key);
            }
        }
        lastFlow = flow;
    }

    private void add(Sheet.Row row, Values each, Kind kind, double flow, String key) throws FileProblem {
        Quantity quantity = kind.quantity;
        double value = cells.notNegative(row, each.column, kind.heading, quantity.label());
        if (quantity == Quantity.POWER && value == 0 && flow == 0) {
            cells.warn("line " + row.line()
                    + " has no power at zero flow, which no machine does; that value was left out.");
            return;
        }
        Optional<String> objection = Fields.objection(quantity, value, UnitSystem.METRIC);
        if (objection.isPresent()) {
            throw cells.problem(row, objection.get());
        }
        Tag tag = each.tag(kind.heading);
        Place place = each.places.of(row, tag, key, flow > lastFlow);
        CurvePoint point = new CurvePoint(
                each.byMass && each.contour.isPresent()
                        ? flow / place.number(Role.DENSITY).orElse(Physics.WATER_DENSITY)
                        : flow,
                value * factor(kind, place));
        if (each.contour.isPresent()) {
            collector.addContour(
                    place, cells.number(row, each.contour.getAsInt(), cells.heading(each.contour.getAsInt())), point);
        } else {
            RawCurve curve = collector.curve(place, tag.everyDiameter(), quantity, kind.heading, row.line());
            curve.points().add(point);
            if (each.byMass) {
                curve.byMassOf(block.name(each.flowColumn));
            }
            each.fit.ifPresent(column -> curve.askFor(row.cell(column)));
        }
    }

    /** From one stage to all, and from a column of water to one of the liquid. */
    private double factor(Kind kind, Place place) {
        double factor = 1;
        if ((titledPerStage || kind.heading.remarks().has(Sense.PER_STAGE))
                && kind.quantity != Quantity.EFFICIENCY
                && kind.quantity != Quantity.NPSHR) {
            Optional<Double> stages = place.number(Role.STAGES);
            factor = stages.orElse(1.0);
            if (stages.isEmpty() || titledPerStage) {
                cells.warn("\"" + kind.heading.text() + "\" is per stage"
                        + (stages.isEmpty()
                                ? ", and nothing tells how many there are, so one was taken. Give their number (--file-stages)."
                                : " by the title, and was multiplied by the stages."));
            }
        }
        Optional<Double> density = kind.waterColumn && kind.quantity == Quantity.HEAD
                ? place.number(Role.DENSITY).filter(own -> Math.abs(own / Physics.WATER_DENSITY - 1) > 0.01)
                : Optional.empty();
        density.ifPresent(
                own -> cells.warn(
                        "\"" + kind.heading.text()
                                + "\" is a column of water, and was turned into one of the liquid. If it is that already, say so (--units head=m)."));
        return factor * density.map(own -> 1000 / own).orElse(1.0);
    }

    /** Empty for a quantity that is understood, and is no curve of the machine. */
    private Optional<Kind> named(Sheet.Row row, int column) throws FileProblem {
        String name = row.cell(block.before(column, Role.QUANTITY).orElseThrow());
        if (!quantityCells.containsKey(name)) {
            Heading heading = Heading.parse(name)
                    .filter(known -> known.role().quantity().isPresent() || known.role() == Role.ELECTRICAL_POWER)
                    .orElseThrow(() -> cells.problem(
                            row,
                            "the quantity \"" + name + "\" is none of "
                                    + Stream.of(Quantity.values())
                                            .map(Quantity::key)
                                            .collect(Collectors.joining(", "))));
            quantityCells.put(
                    name,
                    Optional.of(heading)
                            .filter(known -> columns.accepts(known, "the quantity \"" + name + "\""))
                            .map(Kind::new));
        }
        return quantityCells.get(name);
    }
}
