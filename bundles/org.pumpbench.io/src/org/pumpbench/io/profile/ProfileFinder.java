package org.pumpbench.io.profile;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.Block;
import org.pumpbench.io.table.Blocks;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.table.Heading;
import org.pumpbench.io.table.Role;
import org.pumpbench.io.table.Tag;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Finds the columns of a load profile, and reads it: hours at each flow, or a log. */
public final class ProfileFinder {
    /** A meter may read this share of its largest flow below zero. */
    private static final double NOISE = 0.02;

    private static final double YEAR = 8760 * 3600.0;

    /** A column of rising times with this many rows is a log's. */
    private static final int ROWS_OF_A_LOG = 20;

    /** A spreadsheet's day numbers of 1982, 1970 and 2064, and the Unix time of 2001. */
    private static final double SERIAL_FROM = 30_000;

    private static final double SERIAL_OF_1970 = 25_569;
    private static final double SERIAL_TO = 60_000;
    private static final double EPOCH_FROM = 1e9;
    private static final Unit PLAIN = UnitSystem.METRIC.unit(Measure.NUMBER);

    private final String file;
    private final Rows rows;
    private final Consumer<Finding> findings;
    private final Block block;
    private final CellNumbers numbers;
    private final int flowColumn;
    private final Unit flowUnit;
    private double greatest;
    private double least;
    private int lineOfLeast;

    private ProfileFinder(String file, Rows rows, ImportOptions options, Consumer<Finding> findings)
            throws FileProblem {
        this.file = file;
        this.rows = rows;
        this.findings = findings;
        List<Sheet.Row> head = new ArrayList<>();
        rows.visit(row -> row.isBlank() || head.add(row) && head.size() < Rows.HEAD);
        int header = IntStream.range(0, head.size())
                .filter(index -> namesFlow(head.get(index)))
                .findFirst()
                .orElseThrow(
                        () -> new FileProblem(
                                file,
                                0,
                                head.isEmpty()
                                        ? "the file is empty"
                                        : "no header row names a flow; start with \"Flow (m3/h),Hours\" or \"Time,Flow (m3/h)\""));
        List<Optional<Heading>> columns = new ArrayList<>(
                head.get(header).cells().stream().map(Heading::parse).toList());
        int body = header
                + (header + 1 < head.size() && Blocks.takeSecondLine(head.get(header), head.get(header + 1), columns)
                        ? 2
                        : 1);
        block = new Block(
                head.get(body - 1).line(),
                columns,
                head.get(header).cells(),
                head.subList(body, head.size()).stream()
                        .filter(row -> !namesFlow(row))
                        .toList(),
                Tag.NONE,
                false);
        flowColumn = block.find(Role.FLOW).orElseThrow();
        numbers = new CellNumbers(block.body().stream(), options);
        flowUnit = unit(flowColumn, Measure.FLOW);
        if (IntStream.range(0, columns.size())
                        .filter(index -> block.holds(index, Role.FLOW))
                        .count()
                > 1) {
            warn("of several columns of flow, the first was read.");
        }
    }

    /** The profile in some rows. */
    public static Profile read(String file, String name, Rows rows, ImportOptions options, Consumer<Finding> findings)
            throws FileProblem {
        ProfileFinder finder = new ProfileFinder(file, rows, options, findings);
        Profile profile = finder.read(name, options);
        if (finder.least < -NOISE * finder.greatest) {
            throw new FileProblem(
                    file,
                    finder.lineOfLeast,
                    "Flow must not be negative, but is " + UnitSystem.METRIC.format(Measure.FLOW, finder.least));
        }
        if (finder.least < 0) {
            finder.warn("slightly negative flows were read as zero.");
        }
        return profile;
    }

    static boolean namesFlow(Sheet.Row row) {
        return row.cells().size() > 1
                && row.cells().stream().noneMatch(CellNumbers::looksNumeric)
                && row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
                && row.cells().stream()
                        .flatMap(cell -> Heading.parse(cell).stream())
                        .anyMatch(heading -> heading.role() == Role.FLOW);
    }

    private Profile read(String name, ImportOptions options) throws FileProblem {
        Sheet.Row first = block.body().stream()
                .filter(row -> CellNumbers.looksNumeric(row.cell(flowColumn)))
                .findFirst()
                .orElseThrow(
                        () -> new FileProblem(file, block.line(), "there are no rows with a flow below the header"));
        int[] stamps = IntStream.range(0, first.cells().size())
                .filter(index -> index != flowColumn
                        && !block.holds(index, Role.DURATION)
                        && Stamps.looksLikeOne(first.cell(index)))
                .limit(2)
                .toArray();
        if (stamps.length > 0 && block.find(Role.DURATION).isEmpty()) {
            boolean apart = stamps.length == 2
                    && !first.cell(stamps[0]).contains(":")
                    && first.cell(stamps[1]).contains(":");
            return dated(
                    name,
                    row -> apart ? row.cell(stamps[0]) + " " + row.cell(stamps[1]) : row.cell(stamps[0]),
                    options);
        }
        int column = Stream.of(Role.DURATION, Role.ELAPSED, Role.TIME)
                .flatMap(role -> block.find(role).stream().boxed())
                .findFirst()
                .orElseThrow(() -> new FileProblem(
                        file,
                        block.line(),
                        "there is no column of hours or of time stamps; name one \"Hours\" or \"Time\""));
        Heading heading = block.columns().get(column).orElseThrow();
        if (heading.role() == Role.TIME && heading.unit().isEmpty() && CellNumbers.looksNumeric(first.cell(column))) {
            double start = number(first, column, Measure.NUMBER, PLAIN);
            if (start >= SERIAL_FROM && start <= SERIAL_TO || start >= EPOCH_FROM) {
                return counted(name, column, start, options);
            }
        }
        boolean share = Measure.FRACTION.unit(heading.unit()).isPresent();
        Unit unit = share
                ? UnitSystem.METRIC.unit(Measure.FRACTION)
                : heading.unit().isEmpty() && heading.role() == Role.DURATION
                        ? UnitSystem.METRIC.unit(Measure.DURATION)
                        : unit(column, Measure.DURATION);
        if (share || !isElapsed(column, unit)) {
            return table(name, column, share, unit);
        }
        LogBuilder log = new LogBuilder();
        visitBody(row -> add(log, row, Math.round(number(row, column, Measure.DURATION, unit))));
        return build(log, name, seconds -> "its start", options);
    }

    /** Dates as a spreadsheet counts them, in days, or as Unix does, in s or ms. */
    private Profile counted(String name, int column, double start, ImportOptions options) throws FileProblem {
        boolean serial = start <= SERIAL_TO;
        double scale = serial ? 86_400 : start >= 1000 * EPOCH_FROM ? 0.001 : 1;
        warn("\"" + block.titles().get(column) + "\" was read as " + (serial ? "a spreadsheet's dates" : "Unix time")
                + ". If that is wrong, add the unit in brackets.");
        LogBuilder log = new LogBuilder();
        visitBody(row -> add(
                log,
                row,
                Math.round(scale * (number(row, column, Measure.NUMBER, PLAIN) - (serial ? SERIAL_OF_1970 : 0)))));
        return build(
                log,
                name,
                seconds ->
                        LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC).toString(),
                options);
    }

    /** "Time" alone may be how long or when. Only a long column that always rises is taken as when. */
    private boolean isElapsed(int column, Unit unit) throws FileProblem {
        if (!block.holds(column, Role.TIME)) {
            return block.holds(column, Role.ELAPSED);
        }
        List<Double> times = new ArrayList<>();
        for (Sheet.Row row : block.body().stream()
                .filter(each -> CellNumbers.looksNumeric(each.cell(column)))
                .toList()) {
            times.add(number(row, column, Measure.DURATION, unit));
        }
        boolean rising = times.size() > 1
                && IntStream.range(1, times.size()).allMatch(index -> times.get(index) > times.get(index - 1));
        if (rising && times.size() < ROWS_OF_A_LOG && times.get(0) > 0) {
            throw new FileProblem(
                    file,
                    block.line(),
                    "\"" + block.titles().get(column)
                            + "\" could be how long each flow lasts or when it starts; name the column \"Hours\" or \"Elapsed (h)\"");
        }
        findings.accept(Finding.info(file + ": \"" + block.titles().get(column) + "\" was read as "
                + (rising ? "the time since the start." : "how long each flow lasts.")));
        return rising;
    }

    private Profile table(String name, int column, boolean share, Unit unit) throws FileProblem {
        Map<Double, Double> hours = new TreeMap<>();
        visitBody(row -> {
            double flow = flow(row);
            double duration =
                    number(row, column, share ? Measure.FRACTION : Measure.DURATION, unit) * (share ? YEAR : 1);
            if (duration < 0 || flow == LogBuilder.MISSING) {
                throw new FileProblem(
                        file, row.line(), duration < 0 ? "the time must not be negative" : "the flow is missing");
            }
            return hours.merge(flow, duration, Double::sum) >= 0;
        });
        if (share) {
            findings.accept(Finding.info(file + ": the shares were taken of a year of 8760 h."));
        }
        return Profile.of(
                name,
                hours.entrySet().stream()
                        .map(entry -> new Profile.Load(entry.getKey(), entry.getValue()))
                        .toList());
    }

    /** Where dates read both ways, one way must fail, or both must give the same hours. */
    private Profile dated(String name, Function<Sheet.Row, String> stamp, ImportOptions options) throws FileProblem {
        Optional<Boolean> dayFirst = options.find(ImportOptions.DATE_ORDER).map("dmy"::equals);
        List<Profile> readings = new ArrayList<>();
        List<FileProblem> failures = new ArrayList<>();
        for (boolean order : dayFirst.map(List::of).orElse(List.of(true, false))) {
            Stamps stamps = new Stamps(order);
            LogBuilder log = new LogBuilder();
            try {
                visitBody(row -> add(log, row, seconds(stamps, stamp.apply(row), row)));
                readings.add(build(
                        log,
                        name,
                        seconds -> stamps.isDated()
                                ? LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC)
                                        .toString()
                                : LocalTime.ofSecondOfDay(Math.floorMod(seconds, 86_400))
                                        .toString(),
                        options));
            } catch (FileProblem problem) {
                failures.add(problem);
            }
            if (!stamps.orderMatters()) {
                break;
            }
        }
        if (readings.isEmpty()) {
            throw Collections.max(failures, Comparator.comparingInt(FileProblem::line));
        }
        if (readings.size() == 2
                && !readings.get(0).loads().equals(readings.get(1).loads())) {
            throw new FileProblem(
                    file,
                    block.line() + 1,
                    "the dates can be read with the day or the month first; say which (--date-order dmy or mdy)");
        }
        if (readings.size() == 2) {
            warn(
                    "the dates can be read with the day or the month first, which gives the same hours. The reading without long gaps was taken.");
        }
        return Collections.min(
                readings,
                Comparator.comparingDouble(
                        reading -> reading.log().orElseThrow().span()));
    }

    private long seconds(Stamps stamps, String text, Sheet.Row row) throws FileProblem {
        try {
            return stamps.seconds(text);
        } catch (DateTimeException none) {
            throw new FileProblem(file, row.line(), "\"" + text + "\" is no date or time");
        }
    }

    private boolean add(LogBuilder log, Sheet.Row row, long seconds) throws FileProblem {
        if (!log.add(seconds, flow(row))) {
            throw new FileProblem(file, row.line(), "this time is decades from the first");
        }
        return true;
    }

    private Profile build(LogBuilder log, String name, LongFunction<String> start, ImportOptions options)
            throws FileProblem {
        return log.build(name, start, options.find(ImportOptions.GAP), this::warn)
                .orElseThrow(() -> new FileProblem(file, 0, "a log needs two different times or more"));
    }

    /** Leaves out repeated headers, and with a warning lines of text such as a total. */
    private void visitBody(Rows.Visitor visitor) throws FileProblem {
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
                throw new FileProblem(
                        file,
                        row.line(),
                        "the row has more cells than the header; with decimal commas, separate by semicolons");
            }
            return visitor.take(row);
        });
    }

    private double flow(Sheet.Row row) throws FileProblem {
        if (CellNumbers.isEmpty(row.cell(flowColumn)) || "nan".equalsIgnoreCase(row.cell(flowColumn))) {
            return LogBuilder.MISSING;
        }
        double flow = number(row, flowColumn, Measure.FLOW, flowUnit);
        greatest = Math.max(greatest, flow);
        if (flow < least) {
            least = flow;
            lineOfLeast = row.line();
        }
        return Math.max(0, flow);
    }

    private double number(Sheet.Row row, int column, Measure measure, Unit unit) throws FileProblem {
        try {
            return numbers.parse(row, column, measure, unit);
        } catch (NumberFormatException bad) {
            throw new FileProblem(
                    file, row.line(), "under \"" + block.titles().get(column) + "\", " + bad.getMessage());
        }
    }

    private Unit unit(int column, Measure measure) throws FileProblem {
        Heading heading = block.columns().get(column).orElseThrow();
        if (heading.unit().isEmpty()) {
            warn("\"" + heading.text() + "\" has no unit and was read as " + UnitSystem.METRIC.unit(measure)
                    + ". If that is wrong, add the unit in brackets.");
            return UnitSystem.METRIC.unit(measure);
        }
        return heading.knownUnit()
                .orElseThrow(() -> new FileProblem(
                        file,
                        block.line(),
                        "\"%s\" has the unknown unit \"%s\"; use one of %s"
                                .formatted(heading.text(), heading.unit(), measure.units())));
    }

    private void warn(String message) {
        findings.accept(Finding.warning(file + ": " + message));
    }
}
