package org.pumpbench.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.table.Facts;
import org.pumpbench.io.table.Heading;
import org.pumpbench.io.words.Hint;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** A table of measured axial thrusts, with the flow, the holes and the back seal of each. */
public final class ThrustTable {
    /** Five holes of 8 mm, as in "5 x 8" or "5×Ø8 mm". */
    private static final Pattern COUNT_AND_SIZE = Pattern.compile("(\\d{1,2})\\s*[x×X*]\\s*[Øø⌀]?\\s*(.+)");

    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]]|(?:[ _/]|, | in )(\\S+))\\s*");
    private static final Map<String, Measure> MEASURES = Map.of(
            "flow",
            Measure.FLOW,
            "holes",
            Measure.NUMBER,
            "holeDiameter",
            Measure.LENGTH,
            "backSeal",
            Measure.LENGTH,
            "thrust",
            Measure.FORCE,
            "speed",
            Measure.SPEED);

    /** The order of columns that have no header. */
    private static final List<String> PLAIN = List.of("Flow", "Holes", "Hole diameter", "Back seal", "Thrust");

    private final String place;
    private final UnitSystem units;
    private final Consumer<Finding> findings;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    private record Column(int index, String title, Unit unit) {}

    private ThrustTable(String place, UnitSystem units, Consumer<Finding> findings) {
        this.place = place;
        this.units = units;
        this.findings = findings;
    }

    /** The rows of a file, each as a {@code thrust}. A column without a unit is in these units. */
    public static List<Part> read(Path file, UnitSystem units, Consumer<Finding> findings) throws FileProblem {
        return new ThrustTable(file.toString(), units, findings)
                .read(SourceFile.of(file, ImportOptions.NONE, findings).sheets(SourceFile.importers()));
    }

    /** The same for cells that were copied. */
    public static List<Part> pasted(String text, UnitSystem units, Consumer<Finding> findings) throws FileProblem {
        return new ThrustTable(Pasting.SOURCE, units, findings).read(Pasting.sheets(text, findings));
    }

    private List<Part> read(List<Sheet> sheets) throws FileProblem {
        Sheet sheet = sheets.stream()
                .filter(each -> each.rows().stream().anyMatch(ThrustTable::isHeader))
                .findFirst()
                .orElse(sheets.isEmpty() ? new Sheet("", List.of()) : sheets.get(0));
        if (sheets.stream().filter(each -> !each.rows().isEmpty()).count() > 1) {
            findings.accept(Finding.warning(place + ": only the sheet " + sheet.name() + " is read."));
        }
        List<Sheet.Row> rows = new ArrayList<>(
                sheet.rows().stream().dropWhile(row -> !isHeader(row)).toList());
        if (rows.isEmpty()) {
            rows.addAll(withPlainHeader(sheet.rows()));
        }
        Sheet.Row header = rows.remove(0);
        boolean unitsBelow = !rows.isEmpty() && rows.get(0).cells().stream().noneMatch(CellNumbers::looksNumeric);
        Sheet.Row below = unitsBelow ? rows.remove(0) : Sheet.Row.typed(0, List.of());
        for (int index = 0; index < header.cells().size(); index++) {
            addColumn(header, index, below.cell(index).replaceAll("[()\\[\\]]|^[-–]$", ""));
        }
        CellNumbers numbers = new CellNumbers(rows.stream(), ImportOptions.NONE);
        List<Part> readings = new ArrayList<>();
        for (Sheet.Row row : rows) {
            if (CellNumbers.isEmpty(row.cell(columns.get("thrust").index())) || Facts.isSummary(row.cell(0))) {
                findings.accept(Finding.warning(
                        place + ", line " + row.line() + ": this row is no measured thrust, and is left out."));
            } else if (!row.cells().equals(header.cells())) {
                readings.add(reading(row, header, numbers));
            }
        }
        if (readings.isEmpty()) {
            throw new FileProblem(place, header.line(), "there are no thrusts below the header");
        }
        return readings;
    }

    private List<Sheet.Row> withPlainHeader(List<Sheet.Row> rows) throws FileProblem {
        if (rows.isEmpty()
                || rows.get(0).cells().size() != PLAIN.size()
                || !rows.get(0).cells().stream().allMatch(CellNumbers::looksNumeric)) {
            throw new FileProblem(
                    place,
                    0,
                    "no row names a thrust. Start with a header such as \"Flow (m3/h), Holes, Hole diameter (mm), Back seal (mm), Thrust (N)\"");
        }
        findings.accept(
                Finding.warning(place + " has no header. Its columns are taken as " + String.join(", ", PLAIN) + "."));
        return Stream.concat(Stream.of(Sheet.Row.typed(0, PLAIN)), rows.stream())
                .toList();
    }

    private static boolean isHeader(Sheet.Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
                && row.cells().stream().noneMatch(CellNumbers::looksNumeric)
                && row.cells().stream().anyMatch(cell -> attribute(cell, "").equals(Optional.of("thrust")));
    }

    private void addColumn(Sheet.Row header, int index, String unitBelow) throws FileProblem {
        String title = header.cell(index);
        Optional<String> attribute = attribute(title, unitBelow).filter(name -> !columns.containsKey(name));
        if (attribute.isEmpty()) {
            if (!title.isEmpty() && !Hint.NUMBER.isIn(title)) {
                findings.accept(Finding.warning(place + ": the column \"" + title + "\" is not used."));
            }
            return;
        }
        Measure measure = MEASURES.get(attribute.get());
        Measure written = measure == Measure.NUMBER ? Measure.LENGTH : measure;
        Optional<Unit> own = unit(title, unitBelow, written)
                .or(() -> Heading.parse(title)
                        .filter(heading -> heading.role().measures().contains(written) && !heading.isMassFlow())
                        .flatMap(Heading::knownUnit));
        if (own.isEmpty() && measure != Measure.NUMBER) {
            if (title.matches(".*[(\\[].+[)\\]]\\s*") || !unitBelow.isEmpty()) {
                throw new FileProblem(
                        place, header.line(), "the unit of \"" + (title + " " + unitBelow).strip() + "\" is not known");
            }
            findings.accept(Finding.warning(place + ": \"" + title + "\" has no unit, and is taken in "
                    + units.unit(measure).symbol() + "."));
        }
        columns.put(attribute.get(), new Column(index, title, own.orElse(units.unit(written))));
    }

    private static Optional<String> attribute(String title, String unitBelow) {
        boolean length = unit(title, unitBelow, Measure.LENGTH).isPresent();
        Optional<Role> role = Heading.parse(title).map(Heading::role);
        if (Hint.THRUST.isIn(title) || unit(title, unitBelow, Measure.FORCE).isPresent() && title.length() > 2) {
            return Optional.of("thrust");
        } else if (Hint.SEAL.isIn(title)) {
            return Optional.of("backSeal").filter(name -> !Hint.FRONT.isIn(title));
        } else if (Hint.HOLE.isIn(title)) {
            boolean size = length || Hint.SIZE.isIn(title);
            return Optional.of(size ? "holeDiameter" : "holes");
        }
        return role.filter(known -> known == Role.FLOW || known == Role.SPEED)
                .map(known -> known == Role.FLOW ? "flow" : "speed");
    }

    private static Optional<Unit> unit(String title, String below, Measure measure) {
        Matcher parts = WITH_UNIT.matcher(title);
        String written = !below.isEmpty()
                ? below
                : parts.matches() ? Objects.requireNonNullElse(parts.group(2), parts.group(3)) : "";
        return written.isEmpty()
                ? Optional.empty()
                : measure.unit(written).or(() -> UnitGrammar.unit(measure, written));
    }

    private Part reading(Sheet.Row row, Sheet.Row header, CellNumbers numbers) throws FileProblem {
        if (row.cells().stream().skip(header.cells().size()).anyMatch(CellNumbers::looksNumeric)) {
            throw new FileProblem(
                    place,
                    row.line(),
                    "the row has more cells than the header; with decimal commas, separate by semicolons");
        }
        Part reading = Part.of("thrust");
        for (Map.Entry<String, Column> entry : columns.entrySet()) {
            try {
                reading = CellNumbers.isEmpty(row.cell(entry.getValue().index()))
                        ? reading
                        : with(reading, entry.getKey(), row, numbers);
            } catch (NumberFormatException bad) {
                throw new FileProblem(place, row.line(), entry.getValue().title() + ": " + bad.getMessage());
            }
        }
        return reading;
    }

    private Part with(Part reading, String attribute, Sheet.Row row, CellNumbers numbers) {
        Column column = columns.get(attribute);
        Matcher both = COUNT_AND_SIZE.matcher(row.cell(column.index()));
        if (attribute.startsWith("hole") && both.matches()) {
            return reading.with("holes", Integer.valueOf(both.group(1)))
                    .with(
                            "holeDiameter",
                            numbers.parse(
                                    Sheet.Row.typed(row.line(), List.of(both.group(2))),
                                    0,
                                    Measure.LENGTH,
                                    column.unit()));
        }
        boolean count = "holes".equals(attribute);
        double value = numbers.parse(
                row,
                column.index(),
                MEASURES.get(attribute),
                count ? UnitSystem.METRIC.unit(Measure.NUMBER) : column.unit());
        if (count && value != Math.rint(value)
                || value < 0 && !"thrust".equals(attribute)
                || value == 0 && List.of("backSeal", "speed").contains(attribute)) {
            throw new NumberFormatException("\"" + row.cell(column.index()) + "\" must be "
                    + (count ? "a whole number of holes" : "above zero"));
        }
        return count ? reading.with(attribute, (int) value) : reading.with(attribute, value);
    }
}
