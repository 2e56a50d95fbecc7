package org.pumpbench.io.profile;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.Block;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.table.Heading;
import org.pumpbench.io.table.Remarks;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.io.words.Words;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Finds how a load profile tells its time, and reads it: hours at each flow, or a log. */
public final class ProfileFinder {
    private static final double DAY = 86_400;
    private static final double YEAR = 365 * DAY;
    private static final Map<Sense, Double> PERIODS =
            new EnumMap<>(Map.of(Sense.PER_DAY, DAY, Sense.PER_WEEK, 7 * DAY, Sense.PER_MONTH, YEAR / 12));

    /** A column of rising times with this many rows is a log's. */
    private static final int ROWS_OF_A_LOG = 20;

    /** A spreadsheet's day numbers of 1982, 1970 and 2064, and the Unix time of 2001. */
    private static final double SERIAL_FROM = 30_000;

    private static final double SERIAL_OF_1970 = 25_569;
    private static final double SERIAL_TO = 60_000;
    private static final double EPOCH_FROM = 1e9;
    private static final Unit PLAIN = UnitSystem.METRIC.unit(Measure.NUMBER);

    private final ProfileTable table;
    private final Block block;
    private final String name;
    private final LogReader log;

    private ProfileFinder(ProfileTable table, String name, ImportOptions options) {
        this.table = table;
        this.block = table.block();
        this.name = name;
        this.log = new LogReader(table, name, options);
    }

    /** The profile in some rows. */
    public static Profile read(String file, String name, Rows rows, ImportOptions options, Consumer<Finding> findings)
            throws FileProblem {
        return new ProfileFinder(new ProfileTable(file, rows, options, findings), name, options).read();
    }

    private Profile read() throws FileProblem {
        Sheet.Row first = block.body().stream()
                .filter(row -> CellNumbers.looksNumeric(row.cell(table.flowColumn())))
                .findFirst()
                .orElseThrow(() -> table.problem(block.line(), "there are no rows with a flow below the header"));
        int[] stamps = IntStream.range(0, first.cells().size())
                .filter(index -> index != table.flowColumn()
                        && !block.holds(index, Role.ELAPSED)
                        && Stamps.looksLikeOne(first.cell(index)))
                .filter(index ->
                        block.body().stream().noneMatch(row -> row.cell(index).matches("(\\d{3,}|[3-9]\\d|2[5-9]):.*")))
                .limit(2)
                .toArray();
        if (stamps.length > 0 && block.find(Role.DURATION).isEmpty()) {
            boolean apart = stamps.length == 2
                    && first.cell(stamps[0]).contains(":")
                            != first.cell(stamps[1]).contains(":");
            return log.dated(row -> apart ? row.cell(stamps[0]) + " " + row.cell(stamps[1]) : row.cell(stamps[0]));
        }
        int column = Stream.of(Role.DURATION, Role.ELAPSED, Role.TIME)
                .flatMap(role -> block.find(role).stream().boxed())
                .findFirst()
                .orElseThrow(() -> table.problem(
                        block.line(), "there is no column of hours or of time stamps; name one \"Hours\" or \"Time\""));
        Heading heading = table.heading(column);
        if (heading.role() == Role.TIME && heading.unit().isEmpty() && CellNumbers.looksNumeric(first.cell(column))) {
            double start = table.number(first, column, Measure.NUMBER, PLAIN);
            if (start >= SERIAL_FROM && start <= SERIAL_TO || start >= EPOCH_FROM) {
                return counted(column, start);
            }
        }
        if (Measure.FRACTION.unit(heading.unit()).isPresent()) {
            table.note("the shares were taken of a year of 8760 h.");
            return hours(row ->
                    YEAR * table.number(row, column, Measure.FRACTION, UnitSystem.METRIC.unit(Measure.FRACTION)));
        }
        Unit unit = table.unit(column, Measure.DURATION);
        return isElapsed(column, unit)
                ? log.read(row -> Math.round(table.number(row, column, Measure.DURATION, unit)), seconds -> "its start")
                : ofPeriod(column, unit);
    }

    /** Dates as a spreadsheet counts them, in days, or as Unix does, in s or ms. */
    private Profile counted(int column, double start) throws FileProblem {
        boolean serial = start <= SERIAL_TO;
        double scale = serial ? DAY : start >= 1000 * EPOCH_FROM ? 0.001 : 1;
        table.warn("\"" + block.titles().get(column) + "\" was read as "
                + (serial ? "a spreadsheet's dates" : "Unix time") + ". If that is wrong, add the unit in brackets.");
        return log.read(
                row -> Math.round(
                        scale * (table.number(row, column, Measure.NUMBER, PLAIN) - (serial ? SERIAL_OF_1970 : 0))),
                seconds ->
                        LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC).toString());
    }

    /** "Time" alone may be how long or when. Only a long column that always rises is taken as when. */
    private boolean isElapsed(int column, Unit unit) throws FileProblem {
        if (!block.holds(column, Role.TIME)
                || PERIODS.keySet().stream().anyMatch(table.heading(column).remarks()::has)) {
            return block.holds(column, Role.ELAPSED);
        }
        List<Double> times = new ArrayList<>();
        for (Sheet.Row row : block.body().stream()
                .filter(each -> each.cell(column).matches("\\d+:\\d.*") || CellNumbers.looksNumeric(each.cell(column)))
                .toList()) {
            times.add(table.number(row, column, Measure.DURATION, unit));
        }
        boolean rising = times.size() > 1
                && IntStream.range(1, times.size()).allMatch(index -> times.get(index) > times.get(index - 1));
        if (rising && times.size() < ROWS_OF_A_LOG && times.get(0) > 0) {
            throw table.problem(
                    block.line(),
                    "\"" + block.titles().get(column)
                            + "\" could be how long each flow lasts or when it starts; name the column \"Hours\" or \"Elapsed (h)\"");
        }
        table.note("\"" + block.titles().get(column) + "\" was read as "
                + (rising ? "the time since the start." : "how long each flow lasts."));
        return rising;
    }

    /** A profile is a year's, so the hours of a day, a week or a month are repeated. */
    private Profile ofPeriod(int column, Unit unit) throws FileProblem {
        Profile given = hours(row -> table.number(row, column, Measure.DURATION, unit));
        Remarks remarks = table.heading(column).remarks();
        Optional<Sense> period = PERIODS.keySet().stream()
                .filter(sense -> remarks.has(sense)
                        || !remarks.has(Sense.PER_YEAR)
                                && given.duration() <= 1.02 * PERIODS.get(sense)
                                && block.above().stream()
                                        .anyMatch(row -> Words.has(String.join(" ", row.cells()), sense)))
                .findFirst();
        if (period.isEmpty()) {
            if (!remarks.has(Sense.PER_YEAR)
                    && Stream.of(DAY, 7 * DAY).anyMatch(length -> Math.abs(given.duration() - length) < 60)) {
                table.warn(
                        "the hours add up to a " + (given.duration() < 2 * DAY ? "day" : "week")
                                + ", but count as all that the year has. If they repeat, head the column \"Hours per day\" or \"Hours per week\".");
            }
            return given;
        }
        double times = YEAR / PERIODS.get(period.get());
        String word = period.get().name().substring("PER_".length()).toLowerCase(Locale.ROOT);
        if (given.duration() > 1.02 * PERIODS.get(period.get())) {
            throw table.problem(
                    block.line(),
                    block.name(column) + " adds up to " + UnitSystem.METRIC.format(Measure.DURATION, given.duration())
                            + ", which is more than a " + word);
        }
        table.warn(block.name(column) + " holds the hours of a " + word + " and not of a year, so they were taken "
                + Numbers.rounded(times, 4) + " times.");
        return Profile.of(
                name,
                given.loads().stream()
                        .map(load -> new Profile.Load(load.flow(), times * load.duration()))
                        .toList());
    }

    /** How long the flow of a row lasts, in s. */
    private interface Lasting {
        double seconds(Sheet.Row row) throws FileProblem;
    }

    private Profile hours(Lasting lasting) throws FileProblem {
        Map<Double, Double> hours = new TreeMap<>();
        table.visit(row -> {
            if (CellNumbers.isEmpty(row.cell(table.flowColumn()))) {
                throw table.problem(row.line(), "the flow is missing");
            }
            double flow = table.flow(row);
            double duration = lasting.seconds(row);
            if (duration < 0 || flow < 0) {
                throw table.problem(
                        row.line(),
                        duration < 0
                                ? "the time must not be negative"
                                : "Flow must not be negative, but is " + UnitSystem.METRIC.format(Measure.FLOW, flow));
            }
            return hours.merge(flow, duration, Double::sum) >= 0;
        });
        return Profile.of(
                name,
                hours.entrySet().stream()
                        .map(entry -> new Profile.Load(entry.getKey(), entry.getValue()))
                        .toList());
    }
}
